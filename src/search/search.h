/* The bitset branch-and-bound. It is at its best where rows are long and the optimum is small. */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H

#include "cover/bounds.h"
#include "symmetry/symmetry.h"

/* Searches a feasible cover without costs until the bounds close or `km` stops; both are KM_OK.
 * With a positive `effort`, in units of about a nanosecond of one core, it gives up after that
 * much work, at the same point in every run on one thread. */
km_code search_solve(km_context *km, const Cover *cover, const Symmetry *symmetry, Effort effort,
                     Bounds *bounds);

/* Predicts the effort that search_solve() needs to close these bounds, from random paths down its
 * tree. It costs a few milliseconds at most. Up to a dozen picks it is right to within a factor of
 * ten or so; on deeper trees it is far too low. */
km_code search_estimate(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        const Bounds *bounds, double *effort);

typedef struct Share {
    uint64_t cut;  /* a hash of how the search was shared out */
    bool finished; /* this share holds no set within the budget that the bounds now have */
} Share;

/* Searches the share that the setting `part` names. It returns KM_STOPPED only if it was stopped
 * before the shares were known. */
km_code search_share(km_context *km, const Cover *cover, const Symmetry *symmetry, Bounds *bounds,
                     Share *share);

#endif
