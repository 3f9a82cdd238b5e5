/* Random covers, and their optima by brute force, for the suites of the engines. */
#ifndef TESTS_COVERS_H
#define TESTS_COVERS_H

#include "cover/bounds.h"
#include "cover/cover.h"
#include "support/support.h"

typedef struct Shape {
    int columns, rows;
    int longest;    /* row */
    int most_need;  /* of a row */
    Cost most_cost; /* 0: no costs */
    int reach;      /* a row lies within this many consecutive columns; 0: anywhere */
} Shape;

static inline void random_cover(Random *random, Shape shape, Cover *cover) {
    ASSERT_OK(cover_init(km, cover, shape.columns, shape.most_cost > 0));
    for (int column = 0; cover->cost && column < shape.columns; column++)
        cover->cost[column] = (Cost)(random_next(random) % (uint64_t)(shape.most_cost + 1));
    int reach = shape.reach ? shape.reach : shape.columns;
    for (int row = 0; row < shape.rows; row++) {
        Word *bits = cover_add_row(cover, 1, (Pair){0, 0});
        int first = random_below(random, shape.columns);
        for (int left = 2 + random_below(random, shape.longest); left > 0; left--)
            bit_set(bits, (first + random_below(random, reach)) % shape.columns);
        int spare = MAX(1, bits_count(bits, cover->words) - 1);
        cover->need[row] = 1 + random_below(random, MIN(shape.most_need, spare));
    }
}

/* Up to 12 columns, with every mix of needs and costs. */
static inline Shape small_shape(Random *random) {
    static const Cost most_costs[] = {0, 0, 3, 1000};
    return (Shape){.columns = 2 + random_below(random, 11),
                   .rows = 1 + random_below(random, 40),
                   .longest = 1 + random_below(random, 8),
                   .most_need = 1 + random_below(random, 3),
                   .most_cost = most_costs[random_below(random, COUNT_OF(most_costs))]};
}

static inline Cost brute_cover(const Cover *cover) {
    Cost best = NO_COST;
    for (Word set = 0; set < (Word)1 << cover->columns; set++)
        if (cover_is_met(cover, &set))
            best = MIN(best, cover_cost(cover, &set));
    return best;
}

/* Whether the bounds hold a set that meets the cover at this cost, and the proof of it. */
static inline bool proves(const Bounds *bounds, const Cover *cover, Cost optimum) {
    return bounds->lower == optimum && bounds->upper == optimum &&
           cover_is_met(cover, bounds->best) && cover_cost(cover, bounds->best) == optimum;
}

#endif
