/* The bottom of the search tree, on a window of the 64 hardest rows.
 *
 * Each open column becomes one word: the window's rows that it misses. A set that meets all rows
 * meets these, so whatever fails here fails. What survives goes back to the full list. */
#ifndef SEARCH_KERNEL_WINDOW_H
#define SEARCH_KERNEL_WINDOW_H

#include "search/kernel/rows.h"

/* With fewer rows of low slack than these, a window, or its bound by averaging, is too weak. */
enum { FEWEST_ROWS = 4, FEWEST_TO_AVERAGE = 3 };

/* Open columns, in the explorer's stack at some depth. After them comes a vector's worth of
 * columns that miss every row. */
typedef struct Candidates {
    Word *misses;
    int *column;
    int count;
} Candidates;

/* The window's rows that have exactly this much slack. */
typedef struct Slack {
    Word one, two, three;
} Slack;

static Slack slack_after(Slack slack, Word misses) {
    return (Slack){(slack.one & ~misses) | (slack.two & misses),
                   (slack.two & ~misses) | (slack.three & misses), slack.three & ~misses};
}

static Candidates candidates_here(const Explorer *explorer) {
    size_t start = explorer->depth * window_room(explorer->words);
    return (Candidates){explorer->misses + start, explorer->columns + start, 0};
}

static void seal(Candidates candidates) {
    *(Vector *)(candidates.misses + candidates.count) = vector_of(~(Word)0);
}

SPECIALISED bool fits_tight_rows(Explorer *explorer, int words, Word *open) {
    const RowList *list = explorer->list;
    int left = picks_left(explorer);
    for (int i = explorer->past_window; i < list->count; i++) {
        int need = need_now(explorer, list->unmet[i]);
        if (need >= MAX(left, 1) &&
            (need > left || !narrow_to_row(open, unmet_bits(explorer, list->unmet[i]), words))) {
            explorer->effort += 2 * (i - explorer->past_window);
            return false;
        }
    }
    return true;
}

/* Hands a node that the window cannot settle back to the full list. */
static void leave_window(Explorer *explorer, Candidates candidates) {
    Level *level = &explorer->level[explorer->depth];
    bits_clear(level->open, explorer->words);
    for (int i = 0; i < candidates.count; i++)
        bit_set(level->open, candidates.column[i]);
    explorer->effort += 20;
    if (!BY_WORDS(fits_tight_rows, explorer, level->open))
        return;
    for (Level *above = &explorer->level[explorer->list->depth + 1]; above < level; above++) {
        above->group.trivial = true;
        above->next = above->end = 0;
    }
    int past_window = explorer->past_window;
    explore_node(explorer);
    explorer->past_window = past_window;
}

static inline bool any_fits(Candidates candidates, Word tight) {
    unsigned any = 0;
    for (int i = 0; i < candidates.count; i += LANES)
        any |= lanes_zero(vector_at(candidates.misses + i) & tight);
    return any;
}

/* A bit for each of the 64 candidates from `first` that misses at most `most` of these rows. */
SPECIALISED Word those_missing_few(Candidates candidates, int first, Word rows, int most) {
    int count = MIN(candidates.count - first, WORD_BITS);
    Word chosen = 0;
    for (int i = 0; i < count; i += LANES) {
        Vector missed = vector_at(candidates.misses + first + i) & rows;
        chosen |= (Word)(most == 0 ? lanes_zero(missed)
                                   : lanes_below(lane_counts(missed), vector_of(most + 1)))
                  << i;
    }
    return chosen & ~(Word)0 >> (WORD_BITS - count);
}

/* Candidates up to `last` that miss at most `most` of `rows` have had their turn. */
typedef struct Tried {
    int last, most;
    Word rows;
} Tried;

/* Copies to this depth the candidates that miss none of the rows whose slack is used up. */
static Candidates those_that_fit(const Explorer *explorer, Candidates from, Word tight,
                                 Tried tried) {
    Candidates fit = candidates_here(explorer);
    for (int first = 0; first < from.count; first += WORD_BITS)
        for (Word rest = those_missing_few(from, first, tight, 0); rest; rest &= rest - 1) {
            int i = first + __builtin_ctzll(rest);
            fit.misses[fit.count] = from.misses[i];
            fit.column[fit.count] = from.column[i];
            fit.count += (i > tried.last) | (count_bits(from.misses[i] & tried.rows) > tried.most);
        }
    seal(fit);
    return fit;
}

static void branch_on_few_misses(Explorer *explorer, Candidates candidates, Slack slack);

/* Searches below the pick just made, which has these misses. */
SPECIALISED void follow_pick(Explorer *explorer, Candidates candidates, Slack slack, Word misses) {
    int left = picks_left(explorer);
    if (slack.one & misses && candidates.count < left)
        return;
    slack = slack_after(slack, misses);
    if (left >= 2 && slack.one)
        branch_on_few_misses(explorer, candidates, slack);
    else
        leave_window(explorer, candidates);
}

/* No two picks may miss the same row of slack one. So the misses of all the picks add up to at
 * most the number of those rows, and some pick has no more than the average. */
static void branch_on_few_misses(Explorer *explorer, Candidates candidates, Slack slack) {
    int most = explorer->averaging ? count_bits(slack.one) / picks_left(explorer) : WORD_BITS;
    int scans = 3;
    for (int first = 0; first < candidates.count; first += WORD_BITS)
        for (Word rest = those_missing_few(candidates, first, slack.one, most); rest;
             rest &= rest - 1, scans++) {
            int i = first + __builtin_ctzll(rest);
            Word misses = candidates.misses[i];
            if (!any_fits(candidates, slack.one & misses))
                continue;
            explorer->picks[explorer->depth++] = candidates.column[i];
            Tried tried = {i, most, slack.one};
            if (picks_left(explorer) >= 0 && !explorer->halted)
                follow_pick(explorer,
                            those_that_fit(explorer, candidates, slack.one & misses, tried), slack,
                            misses);
            explorer->depth--;
            scans += 4;
        }
    explorer->effort += 15 + scans * candidates.count / 12;
}

/* Puts the columns of `row` after the others, those with the fewest misses last. Returns how many
 * others there are. */
static int arrange_children(Candidates *candidates, const Word *misses, const Word *open,
                            const Word *row, int words, Word rows, int *keys) {
    int others = 0, children = 0;
    for (int w = 0; w < words; w++) {
        for (Word rest = open[w] & ~row[w]; rest; rest &= rest - 1) {
            int column = w * WORD_BITS + __builtin_ctzll(rest);
            candidates->column[others] = column;
            candidates->misses[others++] = misses[column];
        }
        for (Word rest = open[w] & row[w]; rest; rest &= rest - 1) {
            int column = w * WORD_BITS + __builtin_ctzll(rest);
            keys[children++] = count_bits(misses[column] & rows) << 24 | column;
        }
    }
    for (int i = 0; i < MOST_LANES; i++)
        keys[children + i] = 0;
    for (int i = 0; i < children; i++) {
        int place = others, column = keys[i] & 0xffffff;
        for (int j = 0; j < children; j += 8)
            for (int lane = 0; lane < 8; lane++)
                place += keys[j + lane] > keys[i];
        candidates->column[place] = column;
        candidates->misses[place] = misses[column];
    }
    candidates->count = others + children;
    return others;
}

/* Some `need` of the picks lie among the candidates from `others` on. */
static void branch_on_row(Explorer *explorer, Candidates candidates, Slack slack, int others,
                          int need) {
    while (candidates.count - others >= need && !explorer->halted) {
        Word misses = candidates.misses[--candidates.count], tight = slack.one & misses;
        explorer->picks[explorer->depth++] = candidates.column[candidates.count];
        seal(candidates);
        follow_pick(explorer,
                    tight ? those_that_fit(explorer, candidates, tight, (Tried){.last = KM_NONE})
                          : candidates,
                    slack, misses);
        explorer->depth--;
    }
}

/* Takes from the list the first rows that have a slack from `least` to `most` after the latest
 * pick, until the window is full, and returns how far it looked. */
SPECIALISED int gather_rows(const Explorer *explorer, int words, int least, int most, Unmet *window,
                            int *count) {
    const RowList list = *explorer->list;
    const Word *bits = explorer->terrain->cover->bits;
    int pick = explorer->picks[list.depth], left = picks_left(explorer);
    unsigned least_need = MAX(left - most, 1), span = left - least - least_need;
    int i = 0, taken = *count;
    for (; i < list.count && taken < WORD_BITS; i++) {
        Unmet unmet = list.unmet[i];
        unmet.need -= bit_test(bits + (size_t)unmet.row * words, pick);
        window[taken] = unmet;
        taken += (unsigned)unmet.need - least_need <= span;
    }
    *count = taken;
    return i;
}

SPECIALISED void search_window(Explorer *explorer, int words, Word *open) {
    Unmet window[WORD_BITS];
    int count = 0, left = picks_left(explorer);
    int looked = gather_rows(explorer, words, 0, WINDOW_SLACK, window, &count);
    int low_slack = count;
    explorer->past_window = count < WORD_BITS ? 0 : looked;
    if (count < WORD_BITS && left > WINDOW_SLACK + 1)
        gather_rows(explorer, words, WINDOW_SLACK + 1, WINDOW_SLACK + 1, window, &count);
    explorer->effort += 100 + looked + 40 * words;

    const Word *bits = explorer->terrain->cover->bits;
    Word odd = 0, high = 0;
    for (int i = count - 1; i >= 0; i--) {
        odd = 2 * odd + ((left - window[i].need) & 1);
        high = 2 * high + ((left - window[i].need) >> 1);
    }
    Slack slack = {odd & ~high, high & ~odd, odd & high};
    for (Word tight = ~(odd | high) & (count < WORD_BITS ? bit_mask(count) - 1 : ~(Word)0); tight;
         tight &= tight - 1)
        if (!narrow_to_row(open, bits + (size_t)window[__builtin_ctzll(tight)].row * words, words))
            return;
    if (low_slack < FEWEST_ROWS || !(slack.one | slack.two)) {
        explore_node(explorer);
        return;
    }
    int tightest = INT32_MAX;
    for (int i = 0; i < low_slack; i++) {
        int spare =
            count_common(bits + (size_t)window[i].row * words, open, words) - window[i].need;
        tightest = MIN(tightest, spare * WORD_BITS + i);
    }
    if (tightest < 0)
        return;
    Unmet branching = window[tightest % WORD_BITS];

    Candidates candidates = candidates_here(explorer);
    Word *misses = candidates.misses + window_room(words);
    transpose_rows(explorer, words, window, count, misses);
    int others = arrange_children(&candidates, misses, open, unmet_bits(explorer, branching), words,
                                  slack.one | slack.two, candidates.column + window_room(words));
    seal(candidates);
    if (count_bits(slack.one) >= FEWEST_TO_AVERAGE || !slack.two)
        branch_on_few_misses(explorer, candidates, slack);
    else
        branch_on_row(explorer, candidates, slack, others, branching.need);
}

static void explore_window(Explorer *explorer) {
    if (picks_left(explorer) < 2)
        explore_node(explorer);
    else
        BY_WORDS(search_window, explorer, explorer->level[explorer->depth].open);
}

#endif
