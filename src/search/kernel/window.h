/* The bottom of the search tree, on a window of the 64 hardest rows.
 *
 * Each open column becomes one word: the window's rows that it misses. A set that meets all rows
 * meets these, so whatever fails here fails. What survives goes back to the full list. */
#ifndef SEARCH_KERNEL_WINDOW_H
#define SEARCH_KERNEL_WINDOW_H

#include "search/kernel/panes.h"

/* With fewer rows of low slack than this, a window is too weak. */
enum { FEWEST_ROWS = 4 };

/* After this many picks the window is stale, and only listed nodes are sampled and shared. */
enum { MOST_PICKS = 4 };

/* Open columns, in the explorer's stack at some depth. After them come two vectors of
 * columns that miss every row. */
typedef struct Candidates {
    Word *misses;
    int *column;
    int count;
} Candidates;

static Candidates candidates_here(const Explorer *explorer) {
    size_t start = explorer->depth * window_room(explorer->words);
    return (Candidates){explorer->misses + start, explorer->columns + start, 0};
}

static void seal(Candidates candidates) {
    Vector *end = (Vector *)(candidates.misses + candidates.count);
    end[0] = end[1] = vector_of(~(Word)0);
}

/* Hands a node that the window cannot settle back to the full list. */
static void leave_window(Explorer *explorer, Candidates candidates) {
    int64_t effort = explorer->effort;
    int *columns = explorer->sizes;
    memcpy(columns, candidates.column, candidates.count * sizeof *columns);
    int count = sift_through_panes(explorer, columns, candidates.count);
    explorer->sifting_effort += explorer->effort - effort;
    if (count == KM_NONE)
        return;
    Level *level = &explorer->level[explorer->depth];
    bits_clear(level->open, explorer->words);
    for (int i = 0; i < count; i++)
        bit_set(level->open, columns[i]);
    for (Level *above = &explorer->level[explorer->list->depth + 1]; above < level; above++) {
        above->group.trivial = true;
        above->next = above->end = 0;
    }
    explore_node(explorer);
}

static inline int count_fitting(Candidates candidates, Word tight) {
    Vector low = {0}, high = {0};
    for (int i = 0; i < candidates.count; i += 2 * LANES) {
        low -= (Vector)((vector_at(candidates.misses + i) & tight) == 0);
        high -= (Vector)((vector_at(candidates.misses + i + LANES) & tight) == 0);
    }
    return (int)lanes_sum(low + high);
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
    if (left < 0 || (slack.one & misses && candidates.count < left))
        return;
    slack = slack_after(slack, misses);
    if (left >= 2 && slack.one && explorer->depth - explorer->list->depth <= MOST_PICKS)
        branch_on_few_misses(explorer, candidates, slack);
    else
        leave_window(explorer, candidates);
}

/* No two picks may miss the same row of slack one. So the misses of all the picks add up to at
 * most the number of those rows, and some pick has no more than the average. */
static void branch_on_few_misses(Explorer *explorer, Candidates candidates, Slack slack) {
    int left = picks_left(explorer);
    if (explorer->effort >= explorer->next_check && explorer_halts(explorer))
        return;
    int most = explorer->averaging ? count_bits(slack.one) / left : WORD_BITS;
    int scans = 3;
    for (int first = 0; first < candidates.count; first += WORD_BITS)
        for (Word rest = those_missing_few(candidates, first, slack.one, most); rest;
             rest &= rest - 1, scans++) {
            int i = first + __builtin_ctzll(rest);
            Word misses = candidates.misses[i];
            if (count_fitting(candidates, slack.one & misses) < left - 1 && slack.one & misses)
                continue;
            explorer->picks[explorer->depth++] = candidates.column[i];
            Tried tried = {i, most, slack.one};
            if (!explorer->halted)
                follow_pick(explorer,
                            those_that_fit(explorer, candidates, slack.one & misses, tried), slack,
                            misses);
            explorer->depth--;
            scans += 4;
        }
    explorer->effort += 30 + scans * candidates.count / 6;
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

typedef struct Window {
    int count;
    Unmet rows[WORD_BITS];
    Slack slack;
} Window;

/* Adds these rows of a pane, as many as fit. */
static inline void add_rows(Window *window, const Unmet *pane, Word rows, Slack slack, int left) {
    int count = window->count;
    if (!rows || count == WORD_BITS)
        return;
    window->slack.one |= gather_bits(slack.one, rows) << count;
    window->slack.two |= gather_bits(slack.two, rows) << count;
    window->slack.three |= gather_bits(slack.three, rows) << count;
    int end = MIN(count + count_bits(rows), WORD_BITS);
    for (; count < end; count++, rows &= rows - 1) {
        int i = __builtin_ctzll(rows);
        window->rows[count] = (Unmet){pane[i].row, left - 1 - (int)(slack.two >> i & 1) -
                                                       2 * (int)(slack.three >> i & 1)};
    }
    window->count = count;
}

/* Fills the window with the first unmet rows that have a slack of one or two after the latest
 * pick, and narrows `open` to those that have none. False if nothing is left of it. */
SPECIALISED bool fill_window(Explorer *explorer, int words, Word *open, Window *window) {
    RowList *list = explorer->list;
    int pick = explorer->picks[list->depth], left = list->left - 1, pane = 0;
    for (; window->count < WORD_BITS && has_pane(explorer, pane); pane++) {
        const Unmet *rows = list->unmet + pane * WORD_BITS;
        Word misses = pane_misses(explorer, list, pane)[pick];
        Slack slack = slack_after(list->slack[pane], misses);
        for (Word tight = slack.none & misses; tight; tight &= tight - 1)
            if (!narrow_to_row(open, unmet_bits(explorer, rows[__builtin_ctzll(tight)]), words))
                return false;
        add_rows(window, rows, slack.one | (left > 2 ? slack.two : 0), slack, left);
        explorer->effort += 15;
    }
    list->past_window = window->count < WORD_BITS ? 0 : pane - 1;
    return true;
}

/* Rows of slack three come into play only after two more picks, so they get the room left over. */
static void top_up_window(Explorer *explorer, Window *window) {
    const RowList *list = explorer->list;
    int pick = explorer->picks[list->depth], left = list->left - 1;
    for (int pane = 0; left > 3 && window->count < WORD_BITS && pane < list->panes; pane++) {
        Slack slack = slack_after(list->slack[pane], pane_misses(explorer, list, pane)[pick]);
        add_rows(window, list->unmet + pane * WORD_BITS, slack.three, slack, left);
    }
}

SPECIALISED void search_window(Explorer *explorer, int words, Word *open) {
    Window window;
    window.count = 0;
    window.slack = (Slack){0};
    if (!fill_window(explorer, words, open, &window))
        return;
    if (window.count < FEWEST_ROWS) {
        explore_node(explorer);
        return;
    }
    explorer->effort += 300 + 80 * words;
    const Word *bits = explorer->terrain->cover->bits;
    int tightest = INT32_MAX;
    for (int i = 0; i < window.count; i++) {
        int size = count_common(bits + (size_t)window.rows[i].row * words, open, words);
        tightest = MIN(tightest, (size - window.rows[i].need) * WORD_BITS + i);
    }
    if (tightest < 0)
        return;
    Unmet branching = window.rows[tightest % WORD_BITS];

    top_up_window(explorer, &window);
    Slack slack = window.slack;
    Candidates candidates = candidates_here(explorer);
    Word *misses = candidates.misses + window_room(words);
    transpose_rows(explorer, words, window.rows, window.count, misses);
    int others = arrange_children(&candidates, misses, open, unmet_bits(explorer, branching), words,
                                  slack.one | slack.two, candidates.column + window_room(words));
    seal(candidates);
    if (slack.one)
        branch_on_few_misses(explorer, candidates, slack);
    else
        branch_on_row(explorer, candidates, slack, others, branching.need);
}

static void explore_window(Explorer *explorer) {
    if (picks_left(explorer) < 2 || picks_left(explorer) != explorer->list->left - 1)
        explore_node(explorer);
    else
        BY_WORDS(search_window, explorer, explorer->level[explorer->depth].open);
}

#endif
