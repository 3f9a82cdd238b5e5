/* Cuts by mixed-integer rounding of a sum of rows, done in integers. Whatever proposes the sum
 * need not be trusted: any multipliers give a valid cut. */
#ifndef SPARSE_ROUNDING_H
#define SPARSE_ROUNDING_H

#include "sparse/solver.h"

/* A row, taken times / divisor times. */
typedef struct Share {
    int row, times;
} Share;

typedef struct Cut {
    double depth; /* the distance by which it cuts off the solver's x */
    double norm;
    size_t first; /* term */
    int length, need;
} Cut;

/* The cuts that have been proposed in one round. */
typedef struct Cuts {
    Pool pool;
    Solver *solver;
    int64_t *sum; /* by column; all 0 between calls */
    Word *touched;
    Cut *cut;
    int count;
    Term *terms;
    size_t term_count;
} Cuts;

void cuts_init(Cuts *cuts, Solver *solver);

/* Proposes the rounding of this sum, if it cuts off x. Each `times` is from 1 to divisor - 1. The
 * cut holds for every feasible set that keeps to the fixings of the root. */
void cuts_round(Cuts *cuts, const Share *shares, int count, int divisor);

#endif
