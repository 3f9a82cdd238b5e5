/* Choosing the engine for a cover, and running it. */
#ifndef PORTFOLIO_PORTFOLIO_H
#define PORTFOLIO_PORTFOLIO_H

#include "search/search.h"

/* Solves one feasible cover, already reduced and split, with the engine and threads in the
 * settings, until the bounds close or `km` stops; both are KM_OK. The bounds may arrive with a set
 * and a lower bound, and they leave with a set unless they arrived closed. `symmetry` may be NULL.
 * `used` gets ENGINE_SEARCH or ENGINE_ILP. Choices rest on counted work and never on the clock, so
 * one thread and one seed always give one result. */
km_code portfolio_solve(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        Bounds *bounds, Engine *used);

/* The same without symmetry, but it gives up after about this much effort (as in search.h), keeping
 * the bounds that it has reached. GLPK's work cannot be counted, so the `ilp` engine never does. */
km_code portfolio_try(km_context *km, const Cover *cover, int64_t effort, Bounds *bounds,
                      Engine *used);

#endif
