/* {0, 1/2}-cuts: sums of rows with an odd need, in which the columns that matter weigh evenly. */
#ifndef SPARSE_PARITY_H
#define SPARSE_PARITY_H

#include "sparse/rounding.h"

/* Proposes such cuts against the solver's x, from the rows that have little slack there. */
void propose_parity_cuts(Cuts *cuts);

#endif
