#include "portfolio/portfolio.h"

#include "ilp/ilp.h"
#include "portfolio/race.h"
#include "search/local.h"

static km_code run_engine(km_context *km, const Cover *cover, const Symmetry *symmetry,
                          int64_t effort, Bounds *bounds, Engine *used) {
    /* GLPK takes a millisecond for almost anything, and is much helped by a good start. */
    enum { START_EFFORT_PER_ENTRY = 50 };
    *used = km->settings.engine == ENGINE_ILP ? ENGINE_ILP : ENGINE_SEARCH;
    if (bounds_closed(bounds))
        return KM_OK;
    if (*used == ENGINE_SEARCH)
        return race_searches(km, cover, symmetry, effort, bounds);
    int64_t entries = (int64_t)cover->rows * cover->columns;
    TRY(local_search(km, cover, km->settings.seed, START_EFFORT_PER_ENTRY * entries, bounds));
    return ilp_solve(km, cover, bounds);
}

km_code portfolio_solve(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        Bounds *bounds, Engine *used) {
    return run_engine(km, cover, symmetry, INT64_MAX, bounds, used);
}

km_code portfolio_try(km_context *km, const Cover *cover, int64_t effort, Bounds *bounds,
                      Engine *used) {
    return run_engine(km, cover, NULL, effort, bounds, used);
}
