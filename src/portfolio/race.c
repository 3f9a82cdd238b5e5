#include "portfolio/race.h"

#include "base/numbers.h"
#include "base/threads.h"
#include "diagram/diagram.h"
#include "search/local.h"
#include "sparse/sparse.h"

#include <math.h>

/* Amounts of effort. */
enum {
    GLANCE = 20000, /* settles the tiny covers before anything is set up */
    FIRST_TURN = 100000,
    FORECAST_COST = 1000000, /* of asking the dense search for its estimate */
    WORTH_THREADS = 1000000,
    PREPARING_TURN = 100000000
};
static const int64_t LONGEST_TURN = (int64_t)1 << 40;

enum {
    SHARE_BEFORE_DENSE = 24, /* the others first get this fraction of the dense search's forecast */
    FORECAST_ERROR = 16,     /* a search that overruns its forecast by this factor is called off */
    SPARSE_BUDGET = 24       /* with this many members to choose, the dense search seldom wins */
};

typedef struct Race {
    km_context *km;
    const Cover *cover;
    const Symmetry *symmetry;
    Bounds *bounds;
    Sparse *sparse;
    int64_t turn, spent, most;
    int round;

    /* Forecasts of the effort that each search needs. */
    double dense_effort, sparse_effort;
    Cost forecast_budget; /* for which they were made */
} Race;

static bool is_over(const Race *race) {
    return bounds_closed(race->bounds) || race->spent >= race->most || should_stop(race->km);
}

static int threads_for(const Race *race, int64_t effort) {
    return effort < WORTH_THREADS ? 1 : race->km->settings.threads;
}

typedef struct Improvement {
    const Race *race;
    int64_t effort;
} Improvement;

static km_code improve_on_thread(km_context *km, void *shared, int worker) {
    const Improvement *improvement = shared;
    const Race *race = improvement->race;
    uint64_t seed = hash_add(hash_add(km->settings.seed, race->round), worker);
    return local_search(km, race->cover, seed, improvement->effort, race->bounds);
}

static km_code improve_set(Race *race, int64_t effort) {
    Improvement improvement = {race, effort};
    int threads = threads_for(race, effort);
    race->spent += effort * threads;
    return threads == 1 ? improve_on_thread(race->km, &improvement, 0)
                        : run_workers(race->km, threads, improve_on_thread, &improvement);
}

static km_code advance_sparse(Race *race, int64_t effort) {
    if (!race->sparse)
        TRY(sparse_new(race->km, race->cover, race->symmetry, race->bounds, &race->sparse));
    race->spent += effort * threads_for(race, effort);
    return sparse_advance(race->sparse, effort);
}

static bool looks_sparse(const Race *race) {
    return bounds_budget(race->bounds) >= SPARSE_BUDGET ||
           race->cover->rows <= 2 * race->cover->columns;
}

static km_code forecast_dense(Race *race) {
    Cost budget = bounds_budget(race->bounds);
    if (race->cover->cost || budget == race->forecast_budget ||
        (looks_sparse(race) && race->spent < 2 * FORECAST_COST))
        return KM_OK;
    race->forecast_budget = budget;
    race->sparse_effort = 0;
    return search_estimate(race->km, race->cover, race->symmetry, race->bounds,
                           &race->dense_effort);
}

/* The sparse forecast is made only where it could change something, and stays 0 until then. */
static km_code forecast_sparse(Race *race) {
    if (!race->sparse || race->cover->cost || race->spent < FORECAST_COST ||
        isinf(race->dense_effort))
        return KM_OK;
    race->spent += race->turn / 8;
    return sparse_estimate(race->sparse, race->turn / 8, race->dense_effort, &race->sparse_effort);
}

/* Once the sparse search has overrun the dense forecast, its own counts for nothing. */
static bool dense_is_due(const Race *race) {
    double spent = (double)race->spent, next = spent + (double)race->turn;
    bool sparse_leads = race->sparse_effort > 0 && race->sparse_effort < race->dense_effort;
    return race->dense_effort < (sparse_leads ? spent / 2 : next * SHARE_BEFORE_DENSE) &&
           race->dense_effort < 4 * (double)(race->most - race->spent);
}

static km_code run_dense(Race *race) {
    double limit = FORECAST_ERROR * (race->dense_effort + FIRST_TURN);
    if (race->sparse_effort > limit) /* then there is little to fall back on */
        limit = MIN(race->sparse_effort, FORECAST_ERROR * limit);
    int64_t effort = (int64_t)MIN(limit, (double)MIN(race->most - race->spent, LONGEST_TURN << 10));
    race->dense_effort = FORECAST_ERROR * (double)effort;
    race->spent += effort;
    return search_solve(race->km, race->cover, race->symmetry, effort, race->bounds);
}

/* Too short for its proof, such a turn goes to better sets and to refuting the smallest sizes. */
static km_code prepare_dense(Race *race, int64_t effort) {
    if (effort < PREPARING_TURN)
        return improve_set(race, effort);
    km_context reseeded;
    context_fork(&reseeded, race->km);
    reseeded.settings.seed = hash_add(race->km->settings.seed, race->round);
    race->spent += effort * threads_for(race, effort);
    return context_join(race->km, &reseeded,
                        search_solve(&reseeded, race->cover, race->symmetry, effort, race->bounds));
}

static km_code take_turns(Race *race) {
    int64_t turn = race->turn;
    bool dense_leads = race->sparse_effort > 4 * race->dense_effort;
    TRY(dense_leads ? prepare_dense(race, turn) : improve_set(race, turn / 4));
    if (!is_over(race))
        TRY(advance_sparse(race, dense_leads ? turn / 8 : turn));
    if (!is_over(race) && !dense_leads)
        TRY(diagram_solve(race->km, race->cover, 2 * turn, race->bounds));
    return KM_OK;
}

static km_code run_rounds(Race *race) {
    for (; !is_over(race); race->round++) {
        TRY(forecast_dense(race));
        if (dense_is_due(race)) {
            TRY(run_dense(race));
            continue;
        }
        TRY(take_turns(race));
        if (!is_over(race))
            TRY(forecast_sparse(race));
        race->turn = MIN(MIN(2 * race->turn, LONGEST_TURN), race->most - race->spent);
    }
    return KM_OK;
}

km_code race_searches(km_context *km, const Cover *cover, const Symmetry *symmetry, int64_t effort,
                      Bounds *bounds) {
    int64_t pass = (int64_t)cover->rows * cover->words; /* about the effort of reading the cover */
    Race race = {.km = km,
                 .cover = cover,
                 .symmetry = symmetry,
                 .bounds = bounds,
                 .turn = MIN(FIRST_TURN + 20 * pass, effort),
                 .most = effort,
                 .dense_effort = INFINITY,
                 .forecast_budget = KM_NONE};
    TRY(local_search(km, cover, km->settings.seed, 0, bounds));
    if (!cover->cost && !rule_on(km, RULE_RELAXATION) && !is_over(&race))
        return search_solve(km, cover, symmetry, effort, bounds);
    if (!cover->cost && !is_over(&race) && bounds_budget(bounds) < SPARSE_BUDGET) {
        int64_t glance = looks_sparse(&race) ? GLANCE : MIN(GLANCE + 2000 * pass, 10000000);
        TRY(search_solve(km, cover, symmetry, MIN(glance, effort), bounds));
    }
    km_code code = run_rounds(&race);
    sparse_free(&race.sparse);
    return code;
}
