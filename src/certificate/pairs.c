/* The row of each listed pair, straight from the definitions. An item is the edge uv, or the
 * vertex u where v is u again. */
#include "base/numbers.h"
#include "certificate/checker.h"
#include "graph/distances.h"

typedef struct Gauge {
    Walker walker;
    Distance *to_x, *to_y, *to_end;
} Gauge;

static bool is_item(const km_problem *problem, km_item item) {
    if (item.u == item.v)
        return problem->variant != VARIANT_EDGE;
    return (problem->variant == VARIANT_EDGE || problem->variant == VARIANT_MIXED) &&
           checker_find_arc(&problem->graph->out, item.u, item.v) != KM_NONE;
}

static bool must_be_told_apart(const km_problem *problem, km_item x, km_item y) {
    const Arcs *arcs = &problem->graph->out;
    if (!is_item(problem, x) || !is_item(problem, y))
        return false;
    if (MIN(x.u, x.v) == MIN(y.u, y.v) && MAX(x.u, x.v) == MAX(y.u, y.v))
        return false;
    return problem->variant != VARIANT_LOCAL || checker_find_arc(arcs, x.u, y.u) != KM_NONE ||
           checker_find_arc(arcs, y.u, x.u) != KM_NONE;
}

static km_code scan_pair(Scanner *scanner, km_pair *pair) {
    int a, b;
    TRY(scan_keyword(scanner, "pair"));
    TRY(scan_vertex(scanner, &a));
    TRY(scan_vertex(scanner, &b));
    *pair = (km_pair){{a, a}, {b, b}};
    if (scan_more(scanner)) {
        pair->x.v = b;
        TRY(scan_vertex(scanner, &pair->y.u));
        TRY(scan_vertex(scanner, &pair->y.v));
    }
    return scan_newline(scanner);
}

/* The distance from every vertex to the item's nearer end. */
static void measure(const Gauge *gauge, km_item item, Distance *distance) {
    const km_graph *graph = gauge->walker.graph;
    walk_distances(&gauge->walker, &graph->in, item.u, distance);
    if (item.v == item.u)
        return;
    walk_distances(&gauge->walker, &graph->in, item.v, gauge->to_end);
    for (int w = 0; w < graph->vertices; w++)
        distance[w] = MIN(distance[w], gauge->to_end[w]);
}

static void write_row(const km_problem *problem, const Gauge *gauge, km_pair pair, Word *row) {
    measure(gauge, pair.x, gauge->to_x);
    measure(gauge, pair.y, gauge->to_y);
    Distance between = gauge->to_x[pair.y.u];
    for (int w = 0; w < problem->graph->vertices; w++) {
        Distance x = MIN(gauge->to_x[w], problem->horizon);
        Distance y = MIN(gauge->to_y[w], problem->horizon);
        if (problem->variant == VARIANT_STRONG ? x + between == y || y + between == x : x != y)
            bit_set(row, w);
    }
}

km_code check_pairs(Checker *checker) {
    const km_graph *graph = checker->problem->graph;
    SCOPED_POOL(pool);
    Gauge gauge = {walker_new(&pool, graph), NEW(&pool, Distance, graph->vertices),
                   NEW(&pool, Distance, graph->vertices), NEW(&pool, Distance, graph->vertices)};
    if (pool.failed)
        return out_of_memory(checker->km);
    for (; scan_is(checker->scanner, "pair"); checker->pairs++) {
        km_pair pair;
        TRY(scan_pair(checker->scanner, &pair));
        if (!must_be_told_apart(checker->problem, pair.x, pair.y))
            return flaw(checker->scanner, "the problem does not ask to tell this pair apart");
        if (should_stop(checker->km))
            return stopped(checker->km);
        if (checker->pairs == INT32_MAX - WORD_BITS ||
            !RESERVE(&checker->pool, checker->rows, (checker->pairs + 1) * checker->words))
            return out_of_memory(checker->km);
        Word *row = checker->rows + checker->pairs * checker->words;
        bits_clear(row, checker->words);
        write_row(checker->problem, &gauge, pair, row);
    }
    checker->forgotten = NEW(&checker->pool, Word, words_for((int)checker->pairs));
    return checker->forgotten ? KM_OK : out_of_memory(checker->km);
}
