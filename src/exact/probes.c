#include "exact/probes.h"

#include "base/numbers.h"
#include "graph/distances.h"

/* Ties go by a hash, which spreads the probes over the graph. */
static int heaviest(const int64_t *weight, const bool *used, int vertices) {
    int best = KM_NONE;
    for (int v = 0; v < vertices; v++)
        if (!used[v] && weight[v] > 0 &&
            (best == KM_NONE || weight[v] > weight[best] ||
             (weight[v] == weight[best] && hash_mix(v) > hash_mix(best))))
            best = v;
    return best;
}

Probes probes_new(Pool *pool, const km_problem *problem, const int64_t *weight) {
    const km_graph *graph = problem->graph;
    Probes probes = {.reading = NEW(pool, uint8_t, (size_t)problem->items * MOST_PROBES)};
    Walker walker = walker_new(pool, graph);
    Distance *distance = NEW(pool, Distance, graph->vertices);
    bool *used = NEW(pool, bool, graph->vertices);
    if (pool->failed || problem->variant == VARIANT_STRONG)
        return probes;
    for (int v; probes.count < MOST_PROBES && (v = heaviest(weight, used, graph->vertices)) >= 0;) {
        used[v] = true;
        walk_distances(&walker, &graph->out, v, distance);
        for (int i = 0; i < problem->items; i++) {
            km_item item = problem_item(problem, i);
            Distance nearer = MIN(distance[item.u], distance[item.v == KM_NONE ? item.u : item.v]);
            probes.reading[(size_t)i * MOST_PROBES + probes.count] =
                (uint8_t)MIN(nearer, problem->horizon);
        }
        probes.weight[probes.count++] = weight[v];
    }
    return probes;
}
