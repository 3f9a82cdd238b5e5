#include "graph/builder.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

static km_builder *start_graph(int vertices) {
    km_builder *builder;
    ASSERT_OK(km_builder_new(km, &builder));
    ASSERT_OK(builder_numbered_vertices(builder, vertices, 0));
    return builder;
}

static km_graph *finish_graph(km_builder *builder) {
    km_graph *graph;
    ASSERT_OK(km_builder_finish(builder, &graph));
    return graph;
}

km_graph *graph_from_edges(int vertices, const char *edges) {
    SCOPED_POOL(pool);
    km_builder *builder = start_graph(vertices);
    char *rest, *text = pool_text(&pool, edges);
    for (char *edge = strtok_r(text, " ", &rest); edge; edge = strtok_r(NULL, " ", &rest)) {
        int from = (int)strtol(edge, &edge, 10), to = (int)strtol(edge + 1, &edge, 10);
        ASSERT_OK(km_builder_edge(builder, from, to, *edge == ':' ? edge + 1 : NULL));
    }
    return finish_graph(builder);
}

km_graph *random_graph(Random *random, int vertices, double density) {
    static const char *const lengths[] = {"0.1", "0.2", "0.3"};
    km_builder *builder = start_graph(vertices);
    km_code code = KM_OK;
    for (int u = 0; u < vertices; u++)
        for (int v = km->settings.directed ? 0 : u + 1; v < vertices && code == KM_OK; v++)
            if (random_unit(random) < density)
                code = km_builder_edge(builder, u, v, lengths[random_below(random, 3)]);
    ASSERT_OK(code);
    return finish_graph(builder);
}

km_problem *problem_of(const km_graph *graph) {
    km_problem *problem;
    ASSERT_OK(km_problem_new(km, graph, &problem));
    return problem;
}
