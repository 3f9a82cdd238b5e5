/* Columns that need no branch of their own, because a better one has had it. */
#ifndef SPARSE_DOMINANCE_H
#define SPARSE_DOMINANCE_H

#include "sparse/solver.h"

/* Call this on the side of a branch that refuses `column`. It refuses too each free column that
 * costs no less, and whose unmet rows all hold `column`. A set that takes such a one can swap it
 * for `column`, and so the other side of the branch holds a set as cheap. That is so for any needs.
 */
void refuse_dominated(Solver *solver, Tableau *node, int column);

#endif
