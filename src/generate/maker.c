#include "generate/maker.h"

enum { EDGES_BETWEEN_CHECKS = 1 << 16 };

static km_code too_large(const Maker *maker, int limit, const char *things) {
    return fail(maker->km, KM_ERROR_LIMIT, "this %s graph would have more than %d %s, the limit",
                maker->family, limit, things);
}

km_code maker_start(Maker *maker, double vertices, double edges) {
    if (vertices > MOST_VERTICES)
        return too_large(maker, MOST_VERTICES, "vertices");
    if (edges > MOST_EDGES)
        return too_large(maker, MOST_EDGES, "edges");
    return builder_numbered_vertices(maker->builder, (int)vertices, 1);
}

km_code maker_join(Maker *maker, int u, int v) {
    if ((maker->builder->edge_count + 1) % EDGES_BETWEEN_CHECKS == 0 && should_stop(maker->km))
        return stopped(maker->km);
    return km_builder_edge(maker->builder, u, v, NULL);
}

Point *maker_positions(Maker *maker) {
    km_graph *graph = maker->builder->graph;
    return graph->position = NEW(&graph->pool, Point, graph->vertices);
}

km_code maker_refuse(const Maker *maker, const char *condition) {
    return fail(maker->km, KM_ERROR_ARGUMENT, "%s needs %s", maker->family, condition);
}
