/* The `search` engine: our own methods, sharing one pair of bounds and taking turns that double.
 * The dense search cannot be resumed, so it gets its turn only when it is forecast to win. */
#ifndef PORTFOLIO_RACE_H
#define PORTFOLIO_RACE_H

#include "search/search.h"

/* As portfolio_solve(), and it gives up after about `effort`. */
km_code race_searches(km_context *km, const Cover *cover, const Symmetry *symmetry, int64_t effort,
                      Bounds *bounds);

#endif
