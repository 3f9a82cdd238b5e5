/* Branch-and-cut on the linear relaxation. It is at its best where rows are short or the optimum
 * is large. Floating point only guides it: every bound that prunes is recomputed in integers. */
#ifndef SPARSE_SPARSE_H
#define SPARSE_SPARSE_H

#include "search/search.h"

/* Searches a feasible cover, with or without costs, until the bounds close or `km` stops; both are
 * KM_OK. `effort` is as for search_solve(). */
km_code sparse_solve(km_context *km, const Cover *cover, int64_t effort, Bounds *bounds);

#endif
