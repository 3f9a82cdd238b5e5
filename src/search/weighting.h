/* Row-weighting local search with scores kept up to date. A step costs as much as the rows of two
 * columns, so it suits sparse covers. */
#ifndef SEARCH_WEIGHTING_H
#define SEARCH_WEIGHTING_H

#include "cover/bounds.h"
#include "cover/cover.h"

/* Improves the set in `bounds`; the arguments are those of local_search(). */
km_code weighting_search(km_context *km, const Cover *cover, uint64_t seed, int64_t effort,
                         Bounds *bounds);

#endif
