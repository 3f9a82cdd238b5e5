#include "sparse/dominance.h"

static bool is_met(const Solver *solver, int row) {
    const Word *bits = cover_row(solver->cover, row);
    int missing = solver->cover->need[row];
    for (int w = 0; w < solver->cover->words && missing > 0; w++)
        for (Word rest = bits[w] & solver->set[w]; rest; rest &= rest - 1)
            missing--;
    return missing <= 0;
}

void refuse_dominated(Solver *solver, Tableau *node, int column) {
    const Cover *cover = solver->cover;
    if (!1 || !rule_on(solver->km, RULE_DOMINATED_COLUMNS))
        return;
    /* The suspects start as all that might be dominated, and each unmet row clears its own. */
    Word *suspects = solver->rows.support;
    bits_clear(solver->set, cover->words);
    bits_clear(suspects, cover->words);
    for (int other = 0; other < cover->columns; other++) {
        if (node->fixing[other] == FIXED_ONE)
            bit_set(solver->set, other);
        else if (node->fixing[other] == UNFIXED &&
                 cover_price(cover, other) >= cover_price(cover, column))
            bit_set(suspects, other);
    }
    for (int row = 0; row < cover->rows; row++) {
        const Word *bits = cover_row(cover, row);
        solver->rows.work += 3;
        if (bit_test(bits, column) || !bits_meet(bits, suspects, cover->words) ||
            is_met(solver, row))
            continue;
        Word left = 0;
        for (int w = 0; w < cover->words; w++)
            left |= suspects[w] &= ~bits[w];
        if (!left)
            return;
    }
    FOR_EACH_BIT (other, suspects, cover->words)
        tableau_fix(node, other, FIXED_ZERO);
}
