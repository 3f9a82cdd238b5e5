#include "graph/builder.h"
#include "support/support.h"

/* Whether the arcs are exactly the nonzero entries, in rising order; `step` picks rows or columns.
 */
static bool arcs_match(const Arcs *arcs, int order, const uint8_t *shortest, int row_step,
                       int step) {
    for (int u = 0; u < order; u++) {
        int arc = arcs->first[u];
        for (int v = 0; v < order; v++) {
            int length = shortest[u * row_step + v * step];
            if (length &&
                (arc == arcs->first[u + 1] || arcs->end[arc] != v || arcs->length[arc++] != length))
                return false;
        }
        if (arc != arcs->first[u + 1])
            return false;
    }
    return true;
}

START_TEST(arcs_are_sorted_and_keep_the_shortest_of_their_repeats) {
    static const int sizes[][2] = {{1, 3}, {2, 3}, {9, 40}, {3, 70000}, {600, 70000}};
    Random random = {3};
    km->settings.weighted = true;
    for (int i = 0; i < 2 * COUNT_OF(sizes); i++) {
        SCOPED_POOL(pool);
        int order = sizes[i / 2][0];
        bool directed = km->settings.directed = i % 2;
        uint8_t *shortest = NEW(&pool, uint8_t, order * order);
        km_builder *builder;
        ASSERT_OK(km_builder_new(km, &builder));
        km_code code = builder_numbered_vertices(builder, order, 0);
        for (int e = 0; e < sizes[i / 2][1] && code == KM_OK; e++) {
            int u = random_below(&random, order), v = random_below(&random, order);
            int length = 1 + random_below(&random, 9);
            code = km_builder_edge(builder, u, v, (char[]){(char)('0' + length), '\0'});
            if (u == v || (shortest[u * order + v] && shortest[u * order + v] < length))
                continue;
            shortest[u * order + v] = shortest[directed ? u * order + v : v * order + u] = length;
        }
        km_graph *graph;
        ASSERT_OK(code);
        ASSERT_OK(km_builder_finish(builder, &graph));
        ck_assert(arcs_match(&graph->out, order, shortest, order, 1));
        ck_assert(arcs_match(&graph->in, order, shortest, 1, order));
        km_graph_free(graph);
    }
}

START_TEST(names_that_differ_in_any_byte_are_different_vertices) {
    static const char *const names[] = {"1",          "01",         "1.0",      "",
                                        "999999999",  "1000000000", "eight by", "eight byt",
                                        "eight byte", "eight bytf"};
    km_builder *builder;
    ASSERT_OK(km_builder_new(km, &builder));
    ASSERT_OK(builder_numbered_vertices(builder, 1, 1));
    for (int i = 0, vertex; i < 2 * COUNT_OF(names); i++) {
        ASSERT_OK(km_builder_vertex(builder, names[i % COUNT_OF(names)], &vertex));
        ck_assert_int_eq(vertex, i % COUNT_OF(names));
    }
    ck_assert_int_eq(km_graph_find(builder->graph, "0"), KM_NONE);
    km_builder_free(builder);
}

START_TEST(the_largest_component_keeps_its_names_lengths_and_positions) {
    km_builder *builder;
    km_graph *graph;
    km->settings.largest_component = km->settings.weighted = true;
    ASSERT_OK(km_builder_new(km, &builder));
    ASSERT_OK(builder_numbered_vertices(builder, 6, 0));
    ASSERT_OK(km_builder_edge(builder, 0, 2, "9"));
    ASSERT_OK(km_builder_edge(builder, 1, 3, "2"));
    ASSERT_OK(km_builder_edge(builder, 4, 3, "5"));
    for (int v = 1; v < 5; v++)
        ASSERT_OK(builder_position(builder, v, (Point){v, 0}));
    ASSERT_OK(km_builder_finish(builder, &graph));
    ck_assert_int_eq(graph->vertices, 3);
    ck_assert_int_eq(graph->components, 1);
    ck_assert_str_eq(km_graph_name(graph, 2), "4");
    ck_assert_int_eq(km_graph_find(graph, "2"), KM_NONE);
    ck_assert_int_eq(graph->out.length[graph->out.first[2]], 5);
    ck_assert_double_eq(graph->position[1].x, 3);
    km_graph_free(graph);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, arcs_are_sorted_and_keep_the_shortest_of_their_repeats);
    tcase_add_test(tests, names_that_differ_in_any_byte_are_different_vertices);
    tcase_add_test(tests, the_largest_component_keeps_its_names_lengths_and_positions);
}
