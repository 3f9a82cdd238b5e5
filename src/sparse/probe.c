#include "sparse/probe.h"

#include <math.h>

/* A guess at how the size of a subtree grows with its gap. A bad one adds noise, but no bias. */
static const double GROWTH = 4;

typedef struct Side {
    Tableau *node;
    double weight; /* 0 if the node is closed */
    int column;    /* to branch on next */
} Side;

static Side try_side(Solver *solver, int depth, const Tableau *parent, int column, Fixing fixing) {
    Side side = {.node = solver_branch(solver, depth, parent)};
    if (!side.node)
        return side;
    tableau_fix(side.node, column, fixing);
    if (solver_relax(solver, side.node, false) && solver_fix(solver, side.node) > 0) {
        side.weight = exp(-GROWTH * MIN(MAX(side.node->objective - parent->objective, 0), 10));
        side.column = solver_choose(solver, side.node);
    }
    return side;
}

double probe_tree(Solver *solver, Random *random, double enough) {
    Side at = {&solver->root, 1, solver_choose(solver, &solver->root)};
    double total = 0, stands_for = 1;
    int depth = 0;
    for (; at.weight > 0 && total < enough && !solver_halts(solver); depth += 2) {
        int64_t before = solver_work(solver);
        Side taken = try_side(solver, depth, at.node, at.column, FIXED_ONE);
        Side refused = try_side(solver, depth + 1, at.node, at.column, FIXED_ZERO);
        total += stands_for * (double)(solver_work(solver) - before);
        double both = taken.weight + refused.weight;
        at = random_unit(random) * both < taken.weight ? taken : refused;
        stands_for *= at.weight > 0 ? both / at.weight : 0;
    }
    while (depth-- > 0)
        if (depth < solver->levels)
            tableau_clear(solver->level[depth]);
    return total;
}
