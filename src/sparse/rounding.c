#include "sparse/rounding.h"

#include <math.h>

enum { MOST_NEED = 1000 };

void cuts_init(Cuts *cuts, Solver *solver) {
    *cuts = (Cuts){.solver = solver};
    cuts->sum = NEW(&cuts->pool, int64_t, solver->cover->columns);
    cuts->touched = NEW(&cuts->pool, Word, solver->cover->words);
}

/* Adds a multiple of a row's terms to the sum, and returns that multiple of its need. */
static int64_t add_row(Cuts *cuts, int row, int64_t times) {
    Rows *rows = &cuts->solver->rows;
    const Term *terms = row_terms(rows, row);
    for (int i = 0; i < rows->row[row].length; i++) {
        cuts->sum[terms[i].column] += times * terms[i].weight;
        bit_set(cuts->touched, terms[i].column);
    }
    rows->work += 10 + 2 * rows->row[row].length;
    return times * rows->row[row].need;
}

static int64_t floor_divide(int64_t a, int64_t divisor) {
    return a / divisor - (a % divisor < 0);
}

/* For whole z >= 0, sum(a z) >= b implies sum(rounded(a) z) >= rounded(b), where `rest` is b modulo
 * the divisor: this function is subadditive, never falls, and is 0 at 0. */
static int64_t rounded(int64_t a, int64_t divisor, int64_t rest) {
    int64_t whole = floor_divide(a, divisor);
    return whole * rest + MIN(a - whole * divisor, rest);
}

/* Such a column enters the rounding as 1 - x, which is whole and not negative too. */
static bool is_flipped(const Solver *solver, int column) {
    Fixing fixing = solver->root.fixing[column];
    return fixing == UNFIXED ? solver->x[column] > 0.5 : fixing == FIXED_ONE;
}

/* Rounds the sum, in which each row is an equation with a whole slack. Returns the new need. */
static int64_t round_sum(Cuts *cuts, const Share *shares, int count, int divisor) {
    const Solver *solver = cuts->solver;
    int words = solver->cover->words;
    int64_t need = 0;
    for (int i = 0; i < count; i++)
        need += add_row(cuts, shares[i].row, shares[i].times);
    FOR_EACH_BIT (column, cuts->touched, words)
        need -= is_flipped(solver, column) ? cuts->sum[column] : 0;

    int64_t rest = need - floor_divide(need, divisor) * divisor;
    need = rounded(need, divisor, rest);
    FOR_EACH_BIT (column, cuts->touched, words) {
        int64_t *sum = &cuts->sum[column];
        bool flipped = is_flipped(solver, column);
        *sum = flipped ? -rounded(-*sum, divisor, rest) : rounded(*sum, divisor, rest);
        need += flipped ? *sum : 0;
    }
    for (int i = 0; i < count; i++) {
        int64_t slack_weight = rounded(-shares[i].times, divisor, rest);
        if (slack_weight != 0)
            need += add_row(cuts, shares[i].row, slack_weight);
    }
    return need;
}

/* Takes out the columns that the root has fixed, and those of negative weight: a feasible set stays
 * feasible when such a column joins it, so the cut holds with that column at 1. */
static int64_t drop_settled(Cuts *cuts, int64_t need) {
    const Solver *solver = cuts->solver;
    FOR_EACH_BIT (column, cuts->touched, solver->cover->words) {
        Fixing fixing = solver->root.fixing[column];
        if (fixing == UNFIXED && cuts->sum[column] > 0)
            continue;
        need -= fixing == FIXED_ZERO ? 0 : cuts->sum[column];
        cuts->sum[column] = 0;
        bit_clear(cuts->touched, column);
    }
    return need;
}

/* No weight need exceed the need, and dividing through may round both up. */
static void propose(Cuts *cuts, int64_t need) {
    const Solver *solver = cuts->solver;
    int64_t common = 0;
    FOR_EACH_BIT (column, cuts->touched, solver->cover->words)
        if (common != 1 && cuts->sum[column] < need)
            common = common_divisor(cuts->sum[column], common);
    common = MAX(common ? common : need, (need + MOST_NEED - 1) / MOST_NEED);

    Cut cut = {.first = cuts->term_count, .need = (int)((need + common - 1) / common)};
    double shortfall = cut.need;
    FOR_EACH_BIT (column, cuts->touched, solver->cover->words) {
        int64_t weight =
            cuts->sum[column] >= need ? cut.need : (cuts->sum[column] + common - 1) / common;
        cuts->terms[cut.first + cut.length++] = (Term){column, (int)weight};
        shortfall -= (double)weight * solver->x[column];
        cut.norm += (double)(weight * weight);
    }
    cut.norm = sqrt(cut.norm);
    if (cut.length == 0 || shortfall < .005 * cut.norm || cut.need > 30)
        return;
    cut.depth = shortfall / cut.norm;
    cuts->cut[cuts->count++] = cut;
    cuts->term_count += cut.length;
}

void cuts_round(Cuts *cuts, const Share *shares, int count, int divisor) {
    const Cover *cover = cuts->solver->cover;
    if (!RESERVE(&cuts->pool, cuts->cut, (size_t)cuts->count + 1) ||
        !RESERVE(&cuts->pool, cuts->terms, cuts->term_count + cover->columns))
        return;
    int64_t need = drop_settled(cuts, round_sum(cuts, shares, count, divisor));
    if (need > 0)
        propose(cuts, need);
    FOR_EACH_BIT (column, cuts->touched, cover->words) {
        cuts->sum[column] = 0;
        cuts->solver->rows.work += 40;
    }
    bits_clear(cuts->touched, cover->words);
}
