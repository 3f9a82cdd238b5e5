#include "sparse/descent.h"

#include "sparse/branch.h"
#include "sparse/dominance.h"

/* Of lines in use by one thread, beyond those of the root. */
static const int64_t MOST_BYTES = 128 << 20;

typedef struct Descent {
    Solver *solver;
    Frontier *frontier;
    int64_t share_after, end; /* amounts of work */
    bool yielding;            /* the open nodes are going back to the frontier */
} Descent;

/* How a node came from its parent. */
typedef struct Step {
    int column;
    Fixing side;
    double value, objective; /* at the parent */
    Cost bound;
} Step;

static Tableau *level_at(Solver *solver, int depth) {
    if (depth == solver->levels) {
        Tableau *tableau = NEW(&solver->pool, Tableau, 1);
        if (!tableau || !RESERVE(&solver->pool, solver->level, (size_t)depth + 1))
            return NULL;
        tableau_init(tableau, &solver->shop);
        solver->level[solver->levels++] = tableau;
    }
    return solver->pool.failed ? NULL : solver->level[depth];
}

static Tableau *open_level(Solver *solver, int depth, const Tableau *parent) {
    Tableau *child = level_at(solver, depth);
    if (child)
        tableau_branch(child, parent);
    return solver->pool.failed ? NULL : child;
}

static bool should_yield(const Descent *descent, int depth) {
    const Solver *solver = descent->solver;
    const Workshop *shop = &solver->shop;
    int64_t work = solver_work(solver);
    int64_t lines = shop->line_count - shop->spare_count - solver->root.height + 4 * depth;
    return work > descent->end || (work > descent->share_after && descent->frontier->idle > 0) ||
           lines * shop->columns * (int64_t)sizeof(double) > MOST_BYTES;
}

/* Recurses where a column is taken, and goes on in place where it is refused. */
static void explore(Descent *descent, int depth, Step step) {
    Solver *solver = descent->solver;
    Tableau *node = solver->level[depth];
    while (!solver_halts(solver)) {
        if (descent->yielding) {
            frontier_add(descent->frontier, step.bound, step.objective, node->fixing);
            return;
        }
        bool open = solver_relax(solver, node, false);
        if (step.column != KM_NONE)
            record_branch(solver, step.column, step.side, step.value,
                          node->objective - step.objective);
        if (!open || solver_fix(solver, node) == 0)
            return;
        step.bound = MAX(step.bound, cost_at_least(&solver->prices, solver->proof.bound));
        step.objective = node->objective;
        tableau_tidy(node, .1);
        step.column = choose_branch(solver, node);
        if (step.column == KM_NONE)
            continue;

        descent->yielding = should_yield(descent, depth);
        step.value = solver->x[step.column];
        Tableau *child = open_level(solver, depth + 1, node);
        if (!child)
            return;
        tableau_fix(child, step.column, step.side = FIXED_ONE);
        explore(descent, depth + 1, step);
        tableau_clear(child);
        tableau_fix(node, step.column, step.side = FIXED_ZERO);
        refuse_dominated(solver, node, step.column);
    }
}

/* False if the root has since fixed a column the other way, which leaves the task nothing. */
static bool apply_fixings(Tableau *node, const uint8_t *fixing, int columns) {
    for (int column = 0; column < columns; column++) {
        if (fixing[column] == UNFIXED || fixing[column] == node->fixing[column])
            continue;
        if (node->fixing[column] != UNFIXED)
            return false;
        tableau_fix(node, column, fixing[column]);
    }
    return true;
}

static void run_task(Solver *solver, Frontier *frontier, const Task *task, int64_t pause) {
    Tableau *node = open_level(solver, 0, &solver->root);
    if (!node)
        return;
    int64_t start = solver_work(solver);
    if (apply_fixings(node, task->fixing, solver->cover->columns) &&
        solver_relax(solver, node, false)) {
        /* Every node that is handed back must be solved again from the root, as this one was. */
        int64_t now = solver_work(solver), restart = now - start + 20000;
        Descent descent = {solver, frontier, now + 10 * restart,
                           MIN(pause, now + 500 * restart + now / 20), false};
        explore(&descent, 0,
                (Step){.column = KM_NONE, .objective = task->estimate, .bound = task->bound});
    }
    tableau_clear(node);
}

void descend(Solver *solver, Frontier *frontier, int worker, int64_t pause) {
    Task task = {.fixing = NEW(&solver->pool, uint8_t, solver->cover->columns)};
    while (!solver_halts(solver) && solver_work(solver) < pause &&
           frontier_take(frontier, worker, &task)) {
        run_task(solver, frontier, &task, pause);
        if (!solver_halts(solver))
            frontier_finish(frontier, worker);
    }
    if (solver->halted)
        frontier_abandon(frontier);
    pool_release(&solver->pool, task.fixing);
}
