#include "graph/graph.h"

void km_graph_free(km_graph *graph) {
    if (graph)
        pool_free(&graph->pool);
}

int km_graph_vertices(const km_graph *graph) {
    return graph->vertices;
}

int64_t km_graph_edges(const km_graph *graph) {
    return graph->edges;
}

int km_graph_components(const km_graph *graph) {
    return graph->components;
}

const char *km_graph_name(const km_graph *graph, int vertex) {
    return vertex >= 0 && vertex < graph->vertices ? names_get(&graph->names, vertex) : NULL;
}

int km_graph_find(const km_graph *graph, const char *name) {
    return names_find(&graph->names, name);
}

int arcs_find(const Arcs *arcs, int from, int to) {
    int low = arcs->first[from], high = arcs->first[from + 1];
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (arcs->end[middle] == to)
            return middle;
        if (arcs->end[middle] < to)
            low = middle + 1;
        else
            high = middle;
    }
    return KM_NONE;
}
