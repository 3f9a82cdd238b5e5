#include "network/finder.h"

#include "base/numbers.h"
#include "network/views.h"

enum {
    MOST_WITNESSES = 8,
    ENTRIES_PER_VERTEX = 16, /* a run ends once its rows are this long together */
    STOP_INTERVAL = 1 << 18
};

struct Finder {
    const km_problem *problem;
    int k;
    const Word *fixed;
    Wave wave;
    Views views;
    Random random;
    int *row;

    int *next;   /* the item before each that has the same hash, or KM_NONE */
    int *slots;  /* the latest item with each hash */
    size_t mask; /* of both `slots` and `memory` */

    /* Most pairs that share a hash do so run after run. Each record here is a pair and k vertices
     * that tell it apart; a later pair may overwrite it. NULL where k is large. */
    int *memory;
};

/* The state of one run. */
typedef struct Run {
    km_context *km;
    Finder *finder;
    const Word *set;
    RowSet *rows;
    size_t most_entries;
    int64_t next_look;
    int64_t wasted, most_wasted; /* work on pairs that were told apart after all */
    km_code code;
} Run;

Finder *finder_new(Pool *pool, const km_problem *problem, int k, const Word *fixed) {
    Finder *finder = NEW(pool, Finder, 1);
    if (!finder)
        return NULL;
    size_t slots = 2;
    while (slots < 2 * (size_t)problem->items)
        slots *= 2;
    *finder = (Finder){.problem = problem,
                       .k = k,
                       .fixed = fixed,
                       .wave = wave_new(pool, problem->graph, problem->horizon),
                       .views = views_new(pool, problem, k, &finder->wave),
                       .row = NEW(pool, int, problem->graph->vertices),
                       .next = NEW(pool, int, problem->items),
                       .slots = NEW(pool, int, slots),
                       .mask = slots - 1,
                       .memory = k <= MOST_WITNESSES ? NEW(pool, int, slots *(k + 2)) : NULL};
    return finder;
}

static int *record_of(const Finder *finder, Pair pair) {
    if (!finder->memory)
        return NULL;
    size_t slot = hash_mix((uint64_t)pair.x << 32 | (uint64_t)pair.y) & finder->mask;
    return finder->memory + slot * (finder->k + 2);
}

static bool witnesses_remain(const Run *run, const int *record, Pair pair) {
    if (!record || record[0] != pair.x || record[1] != pair.y)
        return false;
    for (int i = 0; i < run->finder->k; i++)
        if (!bit_test(run->set, record[2 + i]))
            return false;
    return true;
}

/* Adds the pair's row and returns true, unless k members turn up in it. */
static bool add_if_missed(Run *run, Pair pair) {
    Finder *finder = run->finder;
    int *record = record_of(finder, pair), witness[MOST_WITNESSES];
    if (witnesses_remain(run, record, pair))
        return false;
    int length = 0, members = 0, need = finder->k;
    wave_race(&finder->wave, problem_pair(finder->problem, pair));
    for (int vertex; members < finder->k && (vertex = wave_next_apart(&finder->wave)) >= 0;) {
        if (bit_test(run->set, vertex))
            witness[members++ % MOST_WITNESSES] = vertex;
        if (bit_test(finder->fixed, vertex))
            need--;
        else if (finder->problem->placement[vertex] != PLACE_FORBIDDEN)
            finder->row[length++] = vertex;
    }
    if (members < finder->k) {
        if (!rowset_add(run->rows, finder->row, length, need, pair))
            run->code = out_of_memory(run->km);
        return true;
    }
    if (record) {
        memcpy(record, (int[]){pair.x, pair.y}, 2 * sizeof *record);
        memcpy(record + 2, witness, members * sizeof *record);
    }
    return false;
}

static bool run_is_over(const Run *run) {
    return run->code != KM_OK || lists_entries(&run->rows->rows) > run->most_entries ||
           run->wasted > run->most_wasted;
}

static bool examine(Run *run, Pair pair) {
    Wave *wave = &run->finder->wave;
    int64_t before = wave->work++;
    bool missed = add_if_missed(run, pair);
    run->wasted += missed ? 0 : wave->work - before;
    if (wave->work > run->next_look) {
        run->next_look = wave->work + STOP_INTERVAL;
        if (should_stop(run->km))
            run->code = stopped(run->km);
    }
    return missed;
}

static void chain_item(Finder *finder, const uint32_t *hash, int item) {
    size_t slot = hash[item] & finder->mask;
    while (finder->slots[slot] != KM_NONE && hash[finder->slots[slot]] != hash[item])
        slot = (slot + 1) & finder->mask;
    finder->next[item] = finder->slots[slot];
    finder->slots[slot] = item;
}

static bool is_member(const Run *run, int item) {
    return item < run->finder->problem->vertex_items && bit_test(run->set, item);
}

/* Members come first, so only members follow one in its chain. */
static void chain_items(const Run *run, const uint32_t *hash) {
    Finder *finder = run->finder;
    memset(finder->slots, 0xff, (finder->mask + 1) * sizeof *finder->slots);
    FOR_EACH_BIT (member, run->set, words_for(finder->problem->vertex_items))
        chain_item(finder, hash, member);
    for (int item = 0; item < finder->problem->items; item++)
        if (!is_member(run, item))
            chain_item(finder, hash, item);
}

/* One row for an item is enough for one run. Two members tell each other apart twice. */
static void examine_chain(Run *run, int x) {
    const Finder *finder = run->finder;
    if (finder->k <= 2 && is_member(run, x))
        return;
    for (int y = finder->next[x]; y != KM_NONE && !run_is_over(run); y = finder->next[y])
        if (examine(run, (Pair){y, x}))
            return;
}

static void examine_neighbours(Run *run, const uint32_t *hash, int x) {
    const km_graph *graph = run->finder->problem->graph;
    FOR_EACH_ARC (arc, &graph->out, x) {
        int y = graph->out.end[arc];
        if ((graph->directed || x < y) && hash[x] == hash[y] && !run_is_over(run))
            examine(run, (Pair){MIN(x, y), MAX(x, y)});
    }
}

/* It starts anywhere, so that runs that end early do not all dwell on the same items. */
static void examine_block(Run *run, const uint32_t *hash) {
    const km_problem *problem = run->finder->problem;
    bool local = problem->variant == VARIANT_LOCAL;
    if (!local)
        chain_items(run, hash);
    int x = random_below(&run->finder->random, problem->items);
    for (int step = 0; step < problem->items && !run_is_over(run); step++) {
        if (local)
            examine_neighbours(run, hash, x);
        else
            examine_chain(run, x);
        x = x + 1 < problem->items ? x + 1 : 0;
    }
}

/* Wider views pay once the pairs that they would clear cost several times what they do. */
static int64_t waste_allowed(const Finder *finder) {
    const Views *views = &finder->views;
    const km_graph *graph = finder->problem->graph;
    if (views->most_anchors >= graph->vertices)
        return ANY_WORK;
    return 16 * ((int64_t)graph->vertices + graph->edges) * views->most_anchors * finder->k;
}

km_code finder_run(km_context *km, Finder *finder, const Word *set, RowSet *rows) {
    size_t room = (size_t)ENTRIES_PER_VERTEX * finder->problem->graph->vertices;
    Run run = {km, finder, set, rows, .most_entries = lists_entries(&rows->rows) + room};
    for (int known = rows->rows.count; rows->rows.count == known;) {
        if (!views_follow(km, &finder->views, set))
            return stopped(km);
        run.wasted = 0;
        run.most_wasted = waste_allowed(finder);
        for (int b = 0; b < finder->k && !run_is_over(&run); b++)
            examine_block(&run, finder->views.block[b].hash);
        if (run.code != KM_OK || run.wasted <= run.most_wasted)
            break;
        views_widen(&finder->views);
    }
    return run.code;
}
