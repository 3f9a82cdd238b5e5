/* The loop: a set is mended until it misses no row, which makes it a generator, and the rows found
 * on the way are solved exactly, which gives a lower bound or a cheaper set to mend. */
#include "network/network.h"

#include "base/numbers.h"
#include "cover/twins.h"
#include "network/blend.h"
#include "network/finder.h"
#include "network/mend.h"
#include "network/relax.h"
#include "network/shrink.h"

enum { FIRST_MEMBERS = 12 };

typedef struct Network {
    Pool pool;
    km_context *km;
    const km_problem *problem;
    int k;
    Bounds *bounds;
    Finder *finder;
    RowSet rows;
    size_t tidy_entries; /* how long the rows were together when last shrunk */
    Word *fixed;         /* vertices that some basis holds */
    Word *set, *trial;   /* both hold those */
    Relaxation relaxation;
    Random random;
    int steps;
} Network;

static void network_free(Network *network) {
    relaxation_free(&network->relaxation);
    rowset_free(&network->rows);
    pool_free(&network->pool);
}

static Cost cost_now(const Network *network) {
    return set_cost(network->problem, network->set);
}

static km_code mend(Network *network, Word *set, int steps, bool everywhere) {
    Mending how = {.fixed = network->fixed,
                   .enough = MAX(network->bounds->lower, network->bounds->enough),
                   .steps = rule_on(network->km, RULE_LOCAL_SEARCH) ? steps : 0,
                   .everywhere = everywhere,
                   .seed = random_next(&network->random)};
    return mend_set(network->km, &network->rows, how, set);
}

static km_code tidy_rows(Network *network) {
    if (lists_entries(&network->rows.rows) < network->tidy_entries * 3 / 2)
        return KM_OK;
    TRY(shrink_rows(network->km, &network->rows, network->fixed));
    network->tidy_entries = lists_entries(&network->rows.rows);
    for (int w = 0; w < network->bounds->words; w++)
        network->set[w] |= network->fixed[w];
    bounds_raise(network->bounds, set_cost(network->problem, network->fixed));
    return KM_OK;
}

/* Adds rows and mends the set until it is a generator. */
static km_code complete(Network *network, int steps) {
    for (int runs = 1;; runs++) {
        int known = network->rows.rows.count;
        TRY(finder_run(network->km, network->finder, network->set, &network->rows));
        if (network->rows.rows.count == known) {
            break;
        }
        TRY(tidy_rows(network));
        TRY(mend(network, network->set, steps, false));
    }
    bounds_offer(network->bounds, network->set, cost_now(network));
    return KM_OK;
}

/* A few vertices from anywhere tell most pairs apart, so the first rows found are short ones. */
static void scatter_members(Network *network) {
    int vertices = network->problem->graph->vertices;
    bits_copy(network->set, network->fixed, network->bounds->words);
    for (int64_t i = 0; i < (int64_t)FIRST_MEMBERS * network->k; i++) {
        int vertex = random_below(&network->random, vertices);
        if (network->problem->placement[vertex] != PLACE_FORBIDDEN)
            bit_set(network->set, vertex);
    }
}

static km_code improve_set(Network *network) {
    Cost before = cost_now(network);
    TRY(mend(network, network->set, network->steps, true));
    return cost_now(network) < before ? complete(network, 50) : KM_OK;
}

static km_code raise_bound(Network *network, Allowance allowance) {
    km_context *km = network->km;
    Cost before = cost_now(network);
    bits_copy(network->trial, network->set, network->bounds->words);
    TRY(relaxation_solve(km, &network->relaxation, &network->rows, network->fixed, allowance,
                         network->bounds, network->trial));
    if (bounds_closed(network->bounds) || should_stop(km))
        return KM_OK;
    if (network->relaxation.left_out > 0)
        TRY(mend(network, network->trial, 50, false));
    TRY(blend_sets(km, &network->rows, network->set, network->trial));
    return cost_now(network) < before ? complete(network, 50) : KM_OK;
}

static km_code run_rounds(Network *network) {
    km_context *km = network->km;
    Bounds *bounds = network->bounds;
    TRY(twins_take(km, network->problem, network->k, network->fixed));
    bounds_raise(bounds, set_cost(network->problem, network->fixed));
    scatter_members(network);
    TRY(complete(network, 0));
    Allowance allowance = {500, 1e7};
    network->steps = 20;
    while (!bounds_closed(bounds) && !should_stop(km)) {
        TRY(improve_set(network));
        if (bounds_closed(bounds))
            break;
        TRY(raise_bound(network, allowance));
        if (network->relaxation.unsolved > 0)
            allowance.effort = MIN(allowance.effort * 3, INT64_MAX / 1024);
        if (network->relaxation.left_out > 0)
            allowance.columns = MIN(allowance.columns * 2, MOST_VERTICES);
        if (network->relaxation.unsolved > 0 || network->relaxation.left_out > 0)
            network->steps = MIN(network->steps * 2, 1 << 20);
    }
    return KM_OK;
}

km_code network_solve(km_context *km, const km_problem *problem, int k, Bounds *bounds,
                      Engine *used) {
    __attribute__((cleanup(network_free))) Network network = {
        .km = km,
        .problem = problem,
        .k = k,
        .bounds = bounds,
        .rows = {.problem = problem},
        .relaxation = {.engine = km->settings.engine == ENGINE_ILP ? ENGINE_ILP : ENGINE_SEARCH},
        .random = {km->settings.seed}};
    network.fixed = NEW(&network.pool, Word, bounds->words);
    network.set = NEW(&network.pool, Word, bounds->words);
    network.trial = NEW(&network.pool, Word, bounds->words);
    network.finder = finder_new(&network.pool, problem, k, network.fixed);
    km_code code = network.pool.failed ? out_of_memory(km) : run_rounds(&network);
    *used = network.relaxation.engine;
    return code == KM_STOPPED ? KM_OK : code;
}
