#include "sparse/sparse.h"

#include "base/threads.h"
#include "search/local.h"
#include "sparse/cuts.h"
#include "sparse/descent.h"

/* Less work than this is not worth starting threads for. */
enum { THREADS_AFTER = 3000000 };

#define SCOPED_SOLVER(name) __attribute__((cleanup(solver_free))) Solver name = {0}

typedef struct Search {
    Solver solver;
    Frontier frontier;
    Cutting cutting;
    double planted_gap; /* between the root's bound and the cutoff, when the tree began */
    int64_t turn;       /* the work that each method gets before the next takes over */
} Search;

static void search_free(Search *search) {
    solver_free(&search->solver);
    frontier_free(&search->frontier);
}

static bool is_over(Search *search) {
    return solver_halts(&search->solver) || search->frontier.abandoned;
}

/* Begins the tree anew once the gap has narrowed so far that its first branches are out of date. */
static void replant(Search *search) {
    Solver *solver = &search->solver;
    double gap = solver_cutoff(solver) - solver->root.objective;
    Cost bound = cost_at_least(&solver->prices, solver->proof.bound);
    bounds_raise(solver->bounds, MIN(bound, bounds_budget(solver->bounds) + 1));
    tableau_tidy(&solver->root, .1);
    if (search->frontier.count > 0 && !(gap < .7 * search->planted_gap))
        return;
    search->planted_gap = gap;
    frontier_clear(&search->frontier);
    frontier_add(&search->frontier, bound, 0, solver->root.fixing);
}

/* Solves the root under the latest budget, and cuts it for this much work. */
static void tend_root(Search *search, int64_t work) {
    Solver *solver = &search->solver;
    if (solver_relax(solver, &solver->root, true) && solver_fix(solver, &solver->root) > 0 &&
        cut_root(solver, &search->cutting, solver_work(solver) + work))
        replant(search);
    else
        bounds_raise(solver->bounds, bounds_budget(solver->bounds) + 1);
}

static km_code help(km_context *km, void *shared, int worker) {
    Search *search = shared;
    SCOPED_SOLVER(solver);
    TRY(solver_init(&solver, km, search->solver.cover, search->solver.bounds));
    solver_copy(&solver, &search->solver);
    if (solver_relax(&solver, &solver.root, true))
        tableau_tidy(&solver.root, .1);
    descend(&solver, &search->frontier, worker, solver_work(&solver) + search->turn);
    return solver.pool.failed ? out_of_memory(km) : KM_OK;
}

static km_code grow_tree(Search *search) {
    Solver *solver = &search->solver;
    int threads = solver->km->settings.threads;
    if (threads == 1 || search->turn < THREADS_AFTER) {
        descend(solver, &search->frontier, 0, solver_work(solver) + search->turn);
        return KM_OK;
    }
    solver->shop.work += search->turn;
    return run_workers(solver->km, threads, help, search);
}

km_code sparse_solve(km_context *km, const Cover *cover, int64_t effort, Bounds *bounds) {
    __attribute__((cleanup(search_free))) Search search = {0};
    Solver *solver = &search.solver;
    TRY(solver_init(solver, km, cover, bounds));
    frontier_init(&search.frontier, bounds, cover->columns, km->settings.threads);
    if (search.frontier.pool.failed)
        return out_of_memory(km);
    if (effort > 0)
        solver->most_work = effort;
    if (!rule_on(km, RULE_CUTS) || !50)
        search.cutting.stalls = MOST_STALLS;

    tend_root(&search, 0);
    for (search.turn = 1 * solver_work(solver) + 20000; !is_over(&search); search.turn *= 2) {
        TRY(grow_tree(&search));
        if (!is_over(&search))
            tend_root(&search, search.turn * 1);
    }
    return solver->pool.failed || search.frontier.pool.failed ? out_of_memory(km) : KM_OK;
}
