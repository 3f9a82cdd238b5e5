/* Tightening the relaxation at the root with rounds of cuts. */
#ifndef SPARSE_CUTS_H
#define SPARSE_CUTS_H

#include "sparse/solver.h"

enum { MOST_STALLS = 3 };

typedef struct Cutting {
    int stalls; /* rounds since the bound last rose by much */
} Cutting;

static inline bool cutting_is_spent(const Cutting *cutting) {
    return cutting->stalls >= MOST_STALLS;
}

/* Takes a root that has just been relaxed, and cuts it until that stops paying or the solver's work
 * passes `pause`. Returns as solver_relax() does. */
bool cut_root(Solver *solver, Cutting *cutting, int64_t pause);

#endif
