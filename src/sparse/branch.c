#include "sparse/branch.h"

#include <math.h>

static double distance_to(Fixing side, double value) {
    return side == FIXED_ONE ? 1 - value : value;
}

static void learn(History *history, Fixing side, double gain) {
    history->trials[side] += 1;
    history->gain[side] += (gain - history->gain[side]) / MIN(history->trials[side], 50);
}

void record_branch(Solver *solver, int column, Fixing side, double value, double gain) {
    if (!is_fractional(value) || !isfinite(gain))
        return;
    gain = MAX(gain, 0) / pow(distance_to(side, value), 1);
    learn(&solver->history[column], side, gain);
    learn(&solver->overall, side, gain);
}

static double expected_gain(const Solver *solver, int column, Fixing side, double value) {
    const History *history = &solver->history[column];
    return (history->trials[side] > 0 ? history : &solver->overall)->gain[side] *
           pow(distance_to(side, value), 1);
}

static double score_of(double down, double up) {
    return (down + 1e-4) * (up + 1e-4);
}

static double trial_gain(Solver *solver, Tableau *node, int column, Fixing side, bool *useless) {
    Tableau *trial = &solver->trial;
    double cutoff = solver_cutoff(solver);
    tableau_branch(trial, node);
    if (solver->pool.failed)
        return 0;
    tableau_fix(trial, column, side);
    SimplexEnd end = tableau_solve(trial, cutoff, 12);
    *useless = end == SIMPLEX_CUTOFF && solver_refutes(solver, trial);
    double gain = (end == SIMPLEX_STUCK ? MIN(cutoff, node->objective + 1) : trial->objective) -
                  node->objective;
    tableau_clear(trial);
    return gain;
}

static int list_candidates(Solver *solver, const Tableau *node) {
    int count = 0;
    for (int line = 0; line < node->height; line++) {
        int column = node->basic[line].variable;
        double value = node->basic[line].value;
        if (column >= solver->cover->columns || node->fixing[column] != UNFIXED ||
            !is_fractional(value))
            continue;
        double score = score_of(expected_gain(solver, column, FIXED_ZERO, value),
                                expected_gain(solver, column, FIXED_ONE, value));
        solver->candidates[count++] = (Candidate){score + 1e-12 * value, value, column};
    }
    solver->shop.work += 20 * count;
    return count;
}

static Candidate take_best(Candidate *candidates, int *count) {
    int best = 0;
    for (int i = 1; i < *count; i++)
        if (candidates[i].score > candidates[best].score)
            best = i;
    Candidate taken = candidates[best];
    candidates[best] = candidates[--*count];
    return taken;
}

static int any_free_column(const Solver *solver, const Tableau *node) {
    int best = KM_NONE;
    for (int column = 0; column < solver->cover->columns; column++)
        if (node->fixing[column] == UNFIXED &&
            (best == KM_NONE || solver->x[column] > solver->x[best]))
            best = column;
    return best;
}

int choose_branch(Solver *solver, Tableau *node) {
    int count = list_candidates(solver, node);
    if (count == 0)
        return any_free_column(solver, node);
    Candidate best = {.score = -1};
    double gap = solver_cutoff(solver) - node->objective;
    for (int patience = 4; count > 0 && patience > 0; patience--) {
        Candidate candidate = take_best(solver->candidates, &count);
        const History *history = &solver->history[candidate.column];
        if ((MIN(history->trials[0], history->trials[1]) < 2 || gap > 100) &&
            !solver_halts(solver)) {
            double gain[2];
            for (int side = FIXED_ONE; side >= FIXED_ZERO; side--) {
                bool useless = false;
                gain[side] = trial_gain(solver, node, candidate.column, side, &useless);
                record_branch(solver, candidate.column, side, candidate.value, gain[side]);
                if (useless) {
                    tableau_fix(node, candidate.column, !side);
                    return KM_NONE;
                }
            }
            candidate.score = score_of(gain[FIXED_ZERO], gain[FIXED_ONE]);
        }
        if (best.score < 0 || candidate.score > best.score) {
            best = candidate;
            patience = 4;
        }
    }
    return best.column;
}
