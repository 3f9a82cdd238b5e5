/* The distance from every vertex to every item, and from that the row D(x,y) of any pair. Each
 * variant of the dimension is one way to make these rows. */
#ifndef COVER_METRIC_H
#define COVER_METRIC_H

#include "base/bitset.h"
#include "problem/problem.h"

/* Starts as {0}. */
typedef struct Metric {
    Pool pool;
    const km_problem *problem;
    int words; /* in a row */
    /* Plane p holds, for each item, the vertices whose encoded distance to it has bit p set. So a
     * row is an OR of exclusive ORs. */
    int planes;
    Word *plane[WORD_BITS];
    Distance *table; /* instead, for the strong variant: the distance matrix */
} Metric;

#define SCOPED_METRIC(name) __attribute__((cleanup(metric_free))) Metric name = {0}

/* One search for each vertex; O(items * n * log diameter) bits. It may return KM_STOPPED. */
km_code metric_build(km_context *km, const km_problem *problem, Metric *metric);
void metric_free(Metric *metric);

/* Writes the vertices that tell the pair apart, forbidden ones included. */
void metric_row(const Metric *metric, Pair pair, Word *row);

/* The pairs that a problem asks about, each once:
 *     for (PairWalk walk = pairs_of(problem); pairs_next(&walk);) ... walk.pair ... */
typedef struct PairWalk {
    const km_problem *problem;
    Pair pair;
    int arc, end; /* for all pairs of items, the walk ends when x gets to `end` */
} PairWalk;

PairWalk pairs_of(const km_problem *problem);
/* One of some runs of about equal length that together make that walk. Not for the local variant,
 * unless there is just one. */
PairWalk pairs_in_stripe(const km_problem *problem, int stripe, int stripes);
bool pairs_next(PairWalk *walk);
int64_t pairs_count(const km_problem *problem);

#endif
