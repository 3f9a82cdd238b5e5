#include "graph/arcs.h"

static bool allocate_arcs(Arcs *arcs, Pool *pool, const km_graph *graph, int count) {
    arcs->first = NEW(pool, int, graph->vertices + 2);
    arcs->end = NEW(pool, int, count);
    arcs->length = graph->weighted ? NEW(pool, Distance, count) : NULL;
    return !pool->failed;
}

/* Arcs are placed by counting sort: count each at first[from + 2], sum, then put_arc(). */
static void sum_counts(Arcs *arcs, int vertices) {
    for (int v = 0; v < vertices; v++)
        arcs->first[v + 2] += arcs->first[v + 1];
}

static void put_arc(Arcs *arcs, int from, int to, Distance length) {
    int arc = arcs->first[from + 1]++;
    arcs->end[arc] = to;
    if (arcs->length)
        arcs->length[arc] = length;
}

/* The arcs into each vertex, in no order and with repeats. */
static km_code gather_arcs(km_builder *builder, Arcs *arcs) {
    const km_graph *graph = builder->graph;
    if (!allocate_arcs(arcs, &builder->pool, graph, builder->edge_count * (2 - graph->directed)))
        return out_of_memory(builder->km);
    for (int e = 0; e < builder->edge_count; e++) {
        arcs->first[builder->edges[e].to + 2]++;
        arcs->first[builder->edges[e].from + 2] += !graph->directed;
    }
    sum_counts(arcs, graph->vertices);
    Distance total = 0;
    for (int e = 0; e < builder->edge_count; e++) {
        if (asked_to_stop(builder->km, e))
            return stopped(builder->km);
        Distance length = 1;
        if (graph->weighted &&
            (!decimal_rescale(builder->lengths[e], graph->length_scale, &length) ||
             length >= UNREACHABLE - total))
            return fail(builder->km, KM_ERROR_LIMIT,
                        "the lengths add up to more than 18 digits; round them");
        total += length;
        put_arc(arcs, builder->edges[e].to, builder->edges[e].from, length);
        if (!graph->directed)
            put_arc(arcs, builder->edges[e].from, builder->edges[e].to, length);
    }
    return KM_OK;
}

/* Reversing arcs vertex by vertex also sorts them. */
static km_code reverse_arcs(km_context *km, const Arcs *arcs, km_graph *graph, Arcs *reversed) {
    int count = arcs->first[graph->vertices];
    if (!allocate_arcs(reversed, &graph->pool, graph, count))
        return out_of_memory(km);
    for (int arc = 0; arc < count; arc++)
        reversed->first[arcs->end[arc] + 2]++;
    sum_counts(reversed, graph->vertices);
    for (int v = 0; v < graph->vertices; v++) {
        if (asked_to_stop(km, v))
            return stopped(km);
        FOR_EACH_ARC (arc, arcs, v)
            put_arc(reversed, arcs->end[arc], v, arcs->length ? arcs->length[arc] : 1);
    }
    return KM_OK;
}

static void drop_repeats(Arcs *arcs, int vertices) {
    int kept = 0;
    for (int v = 0, arc = 0; v < vertices; v++) {
        int last = arcs->first[v + 1];
        for (arcs->first[v] = kept; arc < last; arc++) {
            bool repeat = kept > arcs->first[v] && arcs->end[kept - 1] == arcs->end[arc];
            kept += !repeat;
            arcs->end[kept - 1] = arcs->end[arc];
            if (arcs->length && (!repeat || arcs->length[arc] < arcs->length[kept - 1]))
                arcs->length[kept - 1] = arcs->length[arc];
        }
    }
    arcs->first[vertices] = kept;
}

km_code assemble_arcs(km_builder *builder) {
    km_graph *graph = builder->graph;
    Arcs incoming;
    TRY(gather_arcs(builder, &incoming));
    pool_release(&builder->pool, builder->edges);
    builder->edges = NULL;
    TRY(reverse_arcs(builder->km, &incoming, graph, &graph->out));
    drop_repeats(&graph->out, graph->vertices);
    graph->edges = graph->out.first[graph->vertices] / (2 - graph->directed);
    graph->in = graph->out;
    return graph->directed ? reverse_arcs(builder->km, &graph->out, graph, &graph->in) : KM_OK;
}
