/* Solving the rows found so far, piece by piece. They are only some of the rows, so their optimum
 * is a lower bound. */
#ifndef NETWORK_RELAX_H
#define NETWORK_RELAX_H

#include "cover/bounds.h"
#include "cover/reduce.h"
#include "network/lists.h"

/* The pieces of the latest round, and what is known of each. Starts as {0}. */
typedef struct Relaxation {
    Pool pool;
    Pieces pieces;
    struct Task *task;
    int left_out; /* rows, to keep the pieces narrow */
    int unsolved; /* pieces */
    Engine engine;
} Relaxation;

void relaxation_free(Relaxation *relaxation);

typedef struct Allowance {
    int columns;    /* of a piece */
    int64_t effort; /* for a piece, as for portfolio_try() */
} Allowance;

/* Raises the lower bound of `total`. `set` holds `fixed` and meets the rows; it becomes a set that
 * is no dearer, and meets them apart from those left out. A piece that the last round had keeps
 * what was learnt of it. */
km_code relaxation_solve(km_context *km, Relaxation *relaxation, const RowSet *rows,
                         const Word *fixed, Allowance allowance, Bounds *total, Word *set);

#endif
