#include "portfolio/portfolio.h"

#include "ilp/ilp.h"
#include "search/local.h"
#include "sparse/sparse.h"

/* Finds the faster search by giving each a turn, with turns that grow. */
static km_code search_in_turns(km_context *km, const Cover *cover, const Symmetry *symmetry,
                               Bounds *bounds) {
    for (int64_t turn = 100000; !bounds_closed(bounds) && !should_stop(km); turn *= 4) {
        double estimate = 0;
        TRY(search_solve(km, cover, symmetry, turn, bounds));
        if (!bounds_closed(bounds))
            TRY(sparse_solve(km, cover, turn, bounds));
        if (!bounds_closed(bounds))
            TRY(search_estimate(km, cover, symmetry, bounds, &estimate));
        if (!bounds_closed(bounds) && estimate < 30.0 * (double)turn)
            TRY(search_solve(km, cover, symmetry, 300 * turn, bounds));
    }
    return KM_OK;
}

km_code portfolio_solve(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        Bounds *bounds, Engine *used) {
    *used = km->settings.engine == ENGINE_ILP ? ENGINE_ILP : ENGINE_SEARCH;
    if (bounds_closed(bounds))
        return KM_OK;
    TRY(local_search(km, cover, km->settings.seed, 20 * (int64_t)cover->rows * cover->columns,
                     bounds));
    if (*used == ENGINE_ILP)
        return ilp_solve(km, cover, bounds);
    return cover->cost ? sparse_solve(km, cover, 0, bounds)
                       : search_in_turns(km, cover, symmetry, bounds);
}
