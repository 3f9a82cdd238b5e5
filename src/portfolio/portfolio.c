#include "portfolio/portfolio.h"

#include "ilp/ilp.h"
#include "search/local.h"

km_code portfolio_solve(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        Bounds *bounds, Engine *used) {
    Engine engine = km->settings.engine;
    *used = engine == ENGINE_ILP ? ENGINE_ILP : ENGINE_SEARCH;
    if (bounds_closed(bounds))
        return KM_OK;
    TRY(local_search(km, cover, km->settings.seed, 20 * (int64_t)cover->rows * cover->columns,
                     bounds));
    if (engine != ENGINE_ILP && !cover->cost)
        TRY(search_solve(km, cover, symmetry, engine == ENGINE_AUTO ? 200000000 : 0, bounds));
    if (bounds_closed(bounds) || should_stop(km))
        return KM_OK;
    *used = ENGINE_ILP;
    return ilp_solve(km, cover, bounds);
}
