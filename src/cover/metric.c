#include "cover/metric.h"

#include "base/numbers.h"
#include "graph/distances.h"

#include <stdlib.h>

typedef Word TwoWords __attribute__((vector_size(2 * sizeof(Word)), aligned(8), may_alias));

/* Stores one item's distances, with 0 for unreachable so that it needs no plane of its own. */
static bool store_planes(Metric *metric, int item, Distance *distance) {
    const km_problem *problem = metric->problem;
    int vertices = problem->graph->vertices;
    Distance used = 0;
    for (int w = 0; w < vertices; w++) {
        Distance seen = MIN(distance[w], problem->horizon);
        used |= distance[w] = seen == UNREACHABLE ? 0 : seen + 1;
    }
    for (int p = 0; used >> p; p++) {
        if (p == metric->planes)
            metric->plane[metric->planes++] =
                NEW(&metric->pool, Word, (size_t)problem->items * metric->words);
        if (metric->pool.failed)
            return false;
        Word *bits = metric->plane[p] + (size_t)item * metric->words;
        for (int first = 0; first < vertices; first += WORD_BITS) {
            Word word = 0;
            for (int w = MIN(vertices, first + WORD_BITS) - 1; w >= first; w--)
                word = 2 * word + (Word)(distance[w] >> p & 1);
            *bits++ = word;
        }
    }
    return true;
}

km_code metric_build(km_context *km, const km_problem *problem, Metric *metric) {
    const km_graph *graph = problem->graph;
    size_t vertices = graph->vertices;
    *metric = (Metric){.problem = problem, .words = words_for(graph->vertices)};
    if (problem->variant == VARIANT_STRONG)
        metric->table = NEW(&metric->pool, Distance, vertices * vertices);
    SCOPED_POOL(pool);
    Walker walker = walker_new(&pool, graph);
    Distance *distance = NEW(&pool, Distance, vertices), *other = NEW(&pool, Distance, vertices);
    if (pool.failed || metric->pool.failed)
        return out_of_memory(km);

    for (int item = 0; item < problem->items; item++) {
        if (should_stop(km))
            return stopped(km);
        km_item ends = problem_item(problem, item);
        walk_distances(&walker, &graph->in, ends.u, distance);
        if (ends.v != KM_NONE) {
            walk_distances(&walker, &graph->in, ends.v, other);
            for (size_t w = 0; w < vertices; w++)
                distance[w] = MIN(distance[w], other[w]);
        }
        if (metric->table)
            memcpy(metric->table + item * vertices, distance, vertices * sizeof *distance);
        else if (!store_planes(metric, item, distance))
            return out_of_memory(km);
    }
    return KM_OK;
}

void metric_free(Metric *metric) {
    pool_free(&metric->pool);
}

/* One of x and y lies on a shortest path from w to the other exactly when their distances from w
 * differ by their distance from each other. */
static void strong_row(const Metric *metric, Pair pair, Word *row) {
    size_t vertices = metric->problem->graph->vertices;
    const Distance *x = metric->table + pair.x * vertices, *y = metric->table + pair.y * vertices;
    for (size_t w = 0; w < vertices; w++)
        if (llabs(x[w] - y[w]) == x[pair.y])
            bit_set(row, (int)w);
}

void metric_row(const Metric *metric, Pair pair, Word *row) {
    size_t words = metric->words, x = pair.x * words, y = pair.y * words;
    size_t w = 0;
    for (; w + 4 <= words; w += 4) {
        TwoWords low = {0}, high = {0};
        for (int p = 0; p < metric->planes; p++) {
            const TwoWords *a = (const TwoWords *)(metric->plane[p] + x + w);
            const TwoWords *b = (const TwoWords *)(metric->plane[p] + y + w);
            low |= a[0] ^ b[0];
            high |= a[1] ^ b[1];
        }
        *(TwoWords *)(row + w) = low;
        *(TwoWords *)(row + w + 2) = high;
    }
    for (; w < words; w++) {
        Word differ = 0;
        for (int p = 0; p < metric->planes; p++)
            differ |= metric->plane[p][x + w] ^ metric->plane[p][y + w];
        row[w] = differ;
    }
    if (metric->table)
        strong_row(metric, pair, row);
}

PairWalk pairs_of(const km_problem *problem) {
    return (PairWalk){.problem = problem};
}

static bool has_arc(const Arcs *arcs, int from, int to) {
    FOR_EACH_ARC (arc, arcs, from)
        if (arcs->end[arc] == to)
            return true;
    return false;
}

static bool next_adjacent_pair(PairWalk *walk) {
    const km_graph *graph = walk->problem->graph;
    const Arcs *arcs = &graph->out;
    Pair *pair = &walk->pair;
    while (walk->arc < arcs->first[graph->vertices]) {
        while (walk->arc >= arcs->first[pair->x + 1])
            pair->x++;
        pair->y = arcs->end[walk->arc++];
        if (pair->x < pair->y || (graph->directed && !has_arc(arcs, pair->y, pair->x)))
            return true;
    }
    return false;
}

bool pairs_next(PairWalk *walk) {
    if (walk->problem->variant == VARIANT_LOCAL)
        return next_adjacent_pair(walk);
    Pair *pair = &walk->pair;
    if (++pair->y >= walk->problem->items) {
        pair->x++;
        pair->y = pair->x + 1;
    }
    return pair->y < walk->problem->items;
}

int64_t pairs_count(const km_problem *problem) {
    if (problem->variant != VARIANT_LOCAL)
        return (int64_t)problem->items * (problem->items - 1) / 2;
    int64_t count = 0;
    for (PairWalk walk = pairs_of(problem); pairs_next(&walk);)
        count++;
    return count;
}
