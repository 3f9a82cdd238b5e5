#include "search/search.h"

#include "base/threads.h"
#include "heuristic/greedy.h"
#include "heuristic/local.h"
#include "search/crew.h"
#include "search/estimate.h"

#include <math.h>

enum {
    FIRST_TURN = 20000,
    PROOF_PER_TURN = 24,       /* the proof starts once it looks this few turns long */
    TURN_FOR_LOWER = 20000000, /* shorter runs end before anyone looks at the lower bound */
    EFFORT_PER_THREAD = 200000,
    FORECAST_ERROR = 10, /* forecasts of short proofs run about this much too low */
    TASKS_PER_PART = 256,
    MOST_TASKS = 2000000
};
static const int64_t LONGEST_TURN = (int64_t)1 << 45, LONGEST_TURN_OF_A_PART = (int64_t)1 << 33;

/* A tree for one more pick is about ten times larger, so it pays to have the best set before the
 * proof begins. The hunt for it gets turns that double, until the proof looks short beside them. */
typedef struct Campaign {
    km_context *km;
    const Cover *cover;
    const Symmetry *symmetry;
    Bounds *bounds;
    Plan plan;       /* for the budget that the bounds had when it was made */
    double estimate; /* of that plan */
    Effort turn, allowance;
    Random random;
} Campaign;

static Campaign campaign_new(km_context *km, const Cover *cover, const Symmetry *symmetry,
                             Effort effort, Bounds *bounds) {
    return (Campaign){.km = km,
                      .cover = cover,
                      .symmetry = symmetry,
                      .bounds = bounds,
                      .allowance = effort,
                      .random = {km->settings.seed}};
}

#define SCOPED_CAMPAIGN(name) __attribute__((cleanup(campaign_free))) Campaign name

static void campaign_free(Campaign *campaign) {
    plan_free(&campaign->plan);
}

static int budget_of(const Campaign *campaign) {
    return (int)bounds_budget(campaign->bounds);
}

static bool is_over(const Campaign *campaign) {
    return bounds_closed(campaign->bounds) || campaign->allowance <= 0 || should_stop(campaign->km);
}

static int threads_for(const km_context *km, double effort) {
    return (int)MIN(km->settings.threads, 1 + effort / EFFORT_PER_THREAD);
}

static km_code draw_up(Campaign *campaign, int budget, Plan *plan, double *estimate) {
    plan_free(plan);
    TRY(plan_make(campaign->km, campaign->cover, campaign->symmetry, campaign->bounds, budget,
                  plan));
    TRY(plan_estimate(campaign->km, plan, estimate));
    campaign->allowance -= plan->effort;
    return KM_OK;
}

static km_code prove(Campaign *campaign, const Plan *plan, double estimate, Effort effort) {
    int threads = threads_for(campaign->km, FORECAST_ERROR * estimate);
    Shift shift = {.step = 1, .threads = threads, .effort = effort / threads};
    TRY(crew_run(campaign->km, plan, &shift));
    campaign->allowance -= shift.effort;
    if (shift.finished)
        bounds_raise(campaign->bounds, MIN(plan->budget, budget_of(campaign)) + 1);
    return KM_OK;
}

/* Refutes the sizes from the lower bound up, for as long as each looks within this effort. */
static km_code raise_lower_bound(Campaign *campaign, Effort effort) {
    SCOPED_PLAN(plan);
    for (int size = 0; size < campaign->bounds->lower && !is_over(campaign);) {
        double estimate;
        size = (int)campaign->bounds->lower;
        TRY(draw_up(campaign, size, &plan, &estimate));
        if (estimate > (double)effort)
            break;
        TRY(prove(campaign, &plan, estimate, MIN(campaign->allowance, 4 * effort)));
    }
    return KM_OK;
}

static km_code search_locally(km_context *km, void *shared, int worker) {
    const Campaign *campaign = shared;
    return local_search(km, campaign->cover, hash_add(campaign->random.state, worker),
                        MIN(campaign->turn / 2, campaign->allowance), campaign->bounds);
}

/* The tree tries its best columns first, and where rows are many and long its start often reaches
 * a set sooner than local search does. So each gets half of the turn. */
static km_code seek_better_set(Campaign *campaign) {
    int threads = threads_for(campaign->km, (double)campaign->turn);
    random_next(&campaign->random);
    TRY(run_workers(campaign->km, threads, search_locally, campaign));
    campaign->allowance -= campaign->turn / 2;
    if (is_over(campaign) || campaign->plan.budget != budget_of(campaign))
        return KM_OK;
    Effort effort = MIN(campaign->turn / 2 * threads, campaign->allowance);
    return prove(campaign, &campaign->plan, (double)effort / FORECAST_ERROR, effort);
}

/* A proof that the time limit is sure to cut short would only waste the time for better bounds. */
static bool is_time_to_prove(const Campaign *campaign, double proof_per_turn) {
    const Settings *settings = &campaign->km->settings;
    double effort = campaign->estimate / settings->threads;
    if (effort > 1e9 && effort > 3e9 * seconds_left(campaign->km) && !settings->parts)
        return false;
    return effort <= proof_per_turn * (double)campaign->turn;
}

/* Leaves a plan for the current budget, unless the campaign is over. */
static km_code take_turns(Campaign *campaign, double proof_per_turn, int64_t longest_turn) {
    km_context *km = campaign->km;
    TRY(greedy_bounds(km, campaign->cover, campaign->bounds));
    campaign->turn = FIRST_TURN + 4 * (int64_t)campaign->cover->rows * campaign->cover->words;
    while (!is_over(campaign)) {
        if (campaign->plan.budget != budget_of(campaign)) {
            TRY(draw_up(campaign, budget_of(campaign), &campaign->plan, &campaign->estimate));
            continue;
        }
        if (is_time_to_prove(campaign, proof_per_turn) || campaign->turn > longest_turn)
            break;
        TRY(seek_better_set(campaign));
        if (campaign->turn >= TURN_FOR_LOWER) /* every part repeats this, so parts do less */
            TRY(raise_lower_bound(campaign, km->settings.parts
                                                ? campaign->turn / 8
                                                : campaign->turn * km->settings.threads));
        if (campaign->plan.budget == budget_of(campaign))
            campaign->turn *= 2;
    }
    return KM_OK;
}

km_code search_solve(km_context *km, const Cover *cover, const Symmetry *symmetry, Effort effort,
                     Bounds *bounds) {
    SCOPED_CAMPAIGN(campaign) =
        campaign_new(km, cover, symmetry, effort > 0 ? effort : INT64_MAX, bounds);
    km_code code = take_turns(&campaign, PROOF_PER_TURN, LONGEST_TURN);
    /* A proof cannot be resumed, so one that is cut short is lost. */
    bool affordable = effort <= 0 || campaign.estimate < (double)campaign.allowance;
    if (code == KM_OK && !is_over(&campaign) && affordable)
        code = prove(&campaign, &campaign.plan, campaign.estimate, campaign.allowance);
    return code == KM_STOPPED ? KM_OK : code;
}

km_code search_estimate(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        const Bounds *bounds, double *effort) {
    SCOPED_POOL(pool);
    Bounds own;
    bounds_init(&own, &pool, cover->columns);
    if (pool.failed)
        return out_of_memory(km);
    SCOPED_CAMPAIGN(campaign) = campaign_new(km, cover, symmetry, INT64_MAX, &own);
    *effort = INFINITY;
    int budget = (int)MAX(MIN(bounds_budget(bounds), cover->columns), 0);
    km_code code = draw_up(&campaign, budget, &campaign.plan, effort);
    return code == KM_STOPPED ? KM_OK : code;
}

static uint64_t hash_plan(const Plan *plan) {
    const Cover *cover = plan->terrain.cover;
    uint64_t hash = hash_add(0, plan->budget);
    for (int column = 0; column < cover->columns; column++)
        hash = hash_add(hash, cover->vertex[column]);
    for (const Task *task = plan->tasks.task; task < plan->tasks.task + plan->tasks.count; task++) {
        for (int i = 0; i < task->depth; i++)
            hash = hash_add(hash, task->picks[i]);
        for (int w = 0; w < cover->words; w++)
            hash = hash_add(hash, task->open[w]);
    }
    return hash;
}

/* Every part repeats the same turns, alone and with one seed, and so arrives at the same plan. */
km_code search_share(km_context *km, const Cover *cover, const Symmetry *symmetry, Bounds *bounds,
                     Share *share) {
    int parts = km->settings.parts;
    km_context alone;
    context_fork(&alone, km);
    alone.settings.threads = 1;
    alone.settings.seed = 0;
    SCOPED_CAMPAIGN(campaign) = campaign_new(&alone, cover, symmetry, INT64_MAX, bounds);
    TRY(context_join(
        km, &alone,
        take_turns(&campaign, (double)PROOF_PER_TURN / 2 * parts, LONGEST_TURN_OF_A_PART)));
    *share = (Share){.finished = true};
    if (bounds_closed(bounds))
        return KM_OK;
    if (should_stop(km))
        return stopped(km);
    TRY(plan_refine(km, &campaign.plan, MIN(TASKS_PER_PART * parts, MOST_TASKS)));
    Shift shift = {km->settings.part, parts, threads_for(km, campaign.estimate / parts), INT64_MAX,
                   false};
    TRY(crew_run(km, &campaign.plan, &shift));
    *share = (Share){hash_plan(&campaign.plan), shift.finished};
    return KM_OK;
}
