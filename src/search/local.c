#include "search/local.h"

#include "search/greedy.h"
#include "search/weighting.h"

km_code local_search(km_context *km, const Cover *cover, uint64_t seed, int64_t effort,
                     Bounds *bounds) {
    TRY(greedy_bounds(km, cover, bounds));
    if (!rule_on(km, RULE_LOCAL_SEARCH) || effort <= 0 || bounds_closed(bounds))
        return KM_OK;
    return weighting_search(km, cover, seed, effort, bounds);
}
