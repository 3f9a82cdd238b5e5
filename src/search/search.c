#include "search/search.h"

#include "base/numbers.h"

#include <math.h>

typedef struct Search {
    km_context *km;
    const Cover *cover;
    Bounds *bounds;
    Word *set, *opens;
    int64_t effort, limit;
    bool cut_short;
} Search;

/* The unmet row with the least slack, KM_NONE if all are met, or cover->rows at a dead end. */
static int tightest_row(const Search *search, Word *open, Word *used, Cost left) {
    const Cover *cover = search->cover;
    int best = KM_NONE, least = INT32_MAX, packed = 0;
    bits_clear(used, cover->words);
    for (int r = 0; r < cover->rows; r++) {
        const Word *row = cover_row(cover, r);
        int need = cover->need[r] - bits_count_common(row, search->set, cover->words);
        if (need <= 0)
            continue;
        bool disjoint = !bits_meet(row, used, cover->words);
        for (int w = 0; w < cover->words; w++) {
            open[w] &= need == left ? row[w] : ~(Word)0;
            used[w] |= disjoint ? row[w] & open[w] : 0;
        }
        int slack = bits_count_common(row, open, cover->words) - need;
        packed += disjoint * need;
        if (slack < 0 || need > left || packed > left)
            return cover->rows;
        if (slack < least) {
            least = slack;
            best = r;
        }
    }
    return best;
}

static void descend(Search *search, int depth) {
    const Cover *cover = search->cover;
    Word *open = search->opens + (size_t)depth * cover->words, *next = open + cover->words;
    search->effort += 4 * cover->rows * cover->words;
    search->cut_short |= search->effort > search->limit || should_stop(search->km);
    if (search->cut_short)
        return;
    int row = tightest_row(search, open, next, bounds_budget(search->bounds) - depth);
    if (row == KM_NONE)
        bounds_offer(search->bounds, search->set, depth);
    if (row == KM_NONE || row == cover->rows)
        return;
    FOR_EACH_BIT (column, cover_row(cover, row), cover->words) {
        if (!bit_test(open, column) || bounds_closed(search->bounds))
            continue;
        bit_clear(open, column);
        bits_copy(next, open, cover->words);
        bit_set(search->set, column);
        descend(search, depth + 1);
        bit_clear(search->set, column);
    }
}

km_code search_solve(km_context *km, const Cover *cover, const Symmetry *symmetry, int64_t effort,
                     Bounds *bounds) {
    (void)symmetry;
    SCOPED_POOL(pool);
    Search search = {.km = km,
                     .cover = cover,
                     .bounds = bounds,
                     .set = NEW(&pool, Word, cover->words),
                     .opens = NEW(&pool, Word, (size_t)(cover->columns + 2) * cover->words),
                     .limit = effort > 0 ? effort : INT64_MAX};
    if (pool.failed)
        return out_of_memory(km);
    bits_fill(search.opens, cover->columns);
    descend(&search, 0);
    if (!search.cut_short && !bounds_closed(bounds))
        bounds_raise(bounds, bounds_budget(bounds) + 1);
    return KM_OK;
}

km_code search_estimate(km_context *km, const Cover *cover, const Symmetry *symmetry,
                        const Bounds *bounds, double *effort) {
    (void)km, (void)symmetry;
    *effort = cover->rows * pow(cover->columns / 12.0 + 1, (double)bounds_budget(bounds) - 1);
    return KM_OK;
}
