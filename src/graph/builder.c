#include "graph/builder.h"

#include "base/numbers.h"

km_code km_builder_new(km_context *km, km_builder **builder) {
    Pool own = {0}, graphs = {0};
    km_builder *made = NEW(&own, km_builder, 1);
    km_graph *graph = NEW(&graphs, km_graph, 1);
    if (!made || !graph) {
        pool_free(&own);
        pool_free(&graphs);
        return out_of_memory(km);
    }
    *graph = (km_graph){
        .pool = graphs, .directed = km->settings.directed, .weighted = km->settings.weighted};
    *made = (km_builder){.pool = own, .km = km, .graph = graph};
    *builder = made;
    return KM_OK;
}

void km_builder_free(km_builder *builder) {
    if (!builder)
        return;
    km_graph_free(builder->graph);
    pool_free(&builder->pool);
}

km_code km_builder_vertex(km_builder *builder, const char *name, int *vertex) {
    km_graph *graph = builder->graph;
    *vertex = names_add(&graph->names, &graph->pool, name);
    if (*vertex == KM_NONE)
        return out_of_memory(builder->km);
    if (*vertex >= MOST_VERTICES)
        return fail(builder->km, KM_ERROR_LIMIT, "more than %d vertices", MOST_VERTICES);
    graph->vertices = graph->names.count;
    return KM_OK;
}

km_code builder_numbered_vertices(km_builder *builder, int count, int first) {
    for (int i = 0, vertex; i < count; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d", first + i);
        TRY(km_builder_vertex(builder, name, &vertex));
    }
    return KM_OK;
}

km_code km_builder_edge(km_builder *builder, int from, int to, const char *length) {
    km_context *km = builder->km;
    km_graph *graph = builder->graph;
    if (from < 0 || to < 0 || from >= graph->vertices || to >= graph->vertices)
        return fail(km, KM_ERROR_ARGUMENT, "the edge %d-%d has an end that is no vertex", from, to);
    if (from == to)
        return KM_OK;
    if (builder->edge_count == MOST_EDGES)
        return fail(km, KM_ERROR_LIMIT, "more than %d edges", MOST_EDGES);
    if (graph->weighted) {
        Decimal number = {1, 0};
        if (length && (!decimal_parse(length, &number) || number.units <= 0))
            return fail(km, KM_ERROR_INPUT,
                        "the length '%s' is not a decimal above zero of at most 18 digits", length);
        if (!RESERVE(&builder->pool, builder->lengths, builder->edge_count + 1))
            return out_of_memory(km);
        builder->lengths[builder->edge_count] = number;
        graph->length_scale = MAX(graph->length_scale, number.scale);
    }
    if (!RESERVE(&builder->pool, builder->edges, builder->edge_count + 1))
        return out_of_memory(km);
    builder->edges[builder->edge_count++] = (Edge){from, to};
    return KM_OK;
}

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
static bool reverse_arcs(const Arcs *arcs, km_graph *graph, Arcs *reversed) {
    int count = arcs->first[graph->vertices];
    if (!allocate_arcs(reversed, &graph->pool, graph, count))
        return false;
    for (int arc = 0; arc < count; arc++)
        reversed->first[arcs->end[arc] + 2]++;
    sum_counts(reversed, graph->vertices);
    for (int v = 0; v < graph->vertices; v++)
        FOR_EACH_ARC (arc, arcs, v)
            put_arc(reversed, arcs->end[arc], v, arcs->length ? arcs->length[arc] : 1);
    return true;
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

static int find_root(int *parent, int vertex) {
    while (parent[vertex] != vertex)
        vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
}

static bool label_components(km_builder *builder) {
    km_graph *graph = builder->graph;
    int *label = graph->component = NEW(&graph->pool, int, graph->vertices);
    if (!label)
        return false;
    for (int v = 0; v < graph->vertices; v++)
        label[v] = v;
    for (int e = 0; e < builder->edge_count; e++) {
        int a = find_root(label, builder->edges[e].from),
            b = find_root(label, builder->edges[e].to);
        label[MAX(a, b)] = MIN(a, b);
    }
    /* A parent is always the smaller vertex, so it has its label already. */
    for (int v = 0; v < graph->vertices; v++)
        label[v] = label[v] == v ? graph->components++ : label[label[v]];
    return true;
}

static km_code assemble(km_builder *builder) {
    km_graph *graph = builder->graph;
    if (graph->vertices == 0)
        return fail(builder->km, KM_ERROR_INPUT, "the graph has no vertices");
    Arcs incoming;
    TRY(gather_arcs(builder, &incoming));
    if (!label_components(builder) || !reverse_arcs(&incoming, graph, &graph->out))
        return out_of_memory(builder->km);
    drop_repeats(&graph->out, graph->vertices);
    graph->edges = graph->out.first[graph->vertices] / (2 - graph->directed);
    graph->in = graph->out;
    if (graph->directed && !reverse_arcs(&graph->out, graph, &graph->in))
        return out_of_memory(builder->km);
    return KM_OK;
}

km_code km_builder_finish(km_builder *builder, km_graph **graph) {
    km_code code = assemble(builder);
    if (code == KM_OK) {
        *graph = builder->graph;
        builder->graph = NULL;
    }
    km_builder_free(builder);
    return code;
}
