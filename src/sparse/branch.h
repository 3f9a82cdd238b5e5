/* Choosing the column to branch on: by its history, or by trying it while that is short. */
#ifndef SPARSE_BRANCH_H
#define SPARSE_BRANCH_H

#include "sparse/solver.h"

/* Returns a free column of a relaxed node. It may instead find that one side of a column is
 * useless: it then fixes the column to the other, and returns KM_NONE. */
int choose_branch(Solver *solver, Tableau *node);

/* Notes that fixing a column that stood at `value` raised the objective by `gain`. */
void record_branch(Solver *solver, int column, Fixing side, double value, double gain);

#endif
