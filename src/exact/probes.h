/* A few heavy vertices are enough to meet nearly every pair of a large graph, and asking them costs
 * far less than making the pair's row. */
#ifndef EXACT_PROBES_H
#define EXACT_PROBES_H

#include "problem/problem.h"

enum { MOST_PROBES = 64 };

typedef struct Probes {
    int count;
    int64_t weight[MOST_PROBES];
    uint8_t *reading; /* item after item, the low byte of each probe's distance to it */
} Probes;

/* Picks the heaviest vertices, or none for the strong variant. Sets pool->failed when out of
 * memory. */
Probes probes_new(Pool *pool, const km_problem *problem, const int64_t *weight);

/* Whether probes of this total weight tell the pair apart. Bytes that differ come from distances
 * that differ, so a yes is certain. */
static inline bool probes_meet(const Probes *probes, Pair pair, int64_t total) {
    const uint8_t *x = probes->reading + (size_t)pair.x * MOST_PROBES;
    const uint8_t *y = probes->reading + (size_t)pair.y * MOST_PROBES;
    for (int i = 0; i < probes->count && total > 0; i++)
        total -= x[i] != y[i] ? probes->weight[i] : 0;
    return total <= 0;
}

#endif
