#include "graph/distances.h"

typedef struct HeapEntry {
    Distance distance;
    int vertex;
} HeapEntry;

Walker walker_new(Pool *pool, const km_graph *graph) {
    Walker walker = {.graph = graph};
    if (graph->weighted)
        walker.heap = NEW(pool, HeapEntry, graph->out.first[graph->vertices] + 1);
    else
        walker.queue = NEW(pool, int, graph->vertices);
    return walker;
}

static void breadth_first(int *queue, const Arcs *arcs, int source, Distance *distance) {
    int tail = 0;
    queue[tail++] = source;
    for (int head = 0; head < tail; head++) {
        int v = queue[head];
        FOR_EACH_ARC (arc, arcs, v) {
            if (distance[arcs->end[arc]] != UNREACHABLE)
                continue;
            distance[arcs->end[arc]] = distance[v] + 1;
            queue[tail++] = arcs->end[arc];
        }
    }
}

static void heap_push(HeapEntry *heap, size_t *size, HeapEntry entry) {
    size_t at = (*size)++;
    for (; at > 0 && heap[(at - 1) / 2].distance > entry.distance; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = entry;
}

static HeapEntry heap_pop(HeapEntry *heap, size_t *size) {
    HeapEntry top = heap[0], last = heap[--*size];
    size_t at = 0;
    for (size_t child = 1; child < *size; at = child, child = 2 * at + 1) {
        child += child + 1 < *size && heap[child + 1].distance < heap[child].distance;
        if (heap[child].distance >= last.distance)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
}

static void dijkstra(HeapEntry *heap, const Arcs *arcs, int source, Distance *distance) {
    size_t size = 0;
    heap_push(heap, &size, (HeapEntry){0, source});
    while (size > 0) {
        HeapEntry nearest = heap_pop(heap, &size);
        if (nearest.distance > distance[nearest.vertex])
            continue;
        FOR_EACH_ARC (arc, arcs, nearest.vertex) {
            HeapEntry next = {nearest.distance + arcs->length[arc], arcs->end[arc]};
            if (next.distance >= distance[next.vertex])
                continue;
            distance[next.vertex] = next.distance;
            heap_push(heap, &size, next);
        }
    }
}

void walk_distances(const Walker *walker, const Arcs *arcs, int source, Distance *distance) {
    for (int v = 0; v < walker->graph->vertices; v++)
        distance[v] = UNREACHABLE;
    distance[source] = 0;
    if (arcs->length)
        dijkstra(walker->heap, arcs, source, distance);
    else
        breadth_first(walker->queue, arcs, source, distance);
}
