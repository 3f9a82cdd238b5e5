#include "verify/table.h"

#include "base/numbers.h"
#include "graph/wave.h"

/* Work between two looks at the clock. */
enum { STOP_INTERVAL = 1 << 16 };

static Distance distance_to(const Wave *wave, int vertex) {
    return vertex != KM_NONE && wave->sides[vertex] ? wave->distance[vertex] : UNREACHABLE;
}

/* One more than the distance, and 0 beyond the horizon. */
static Word reading_of(const Wave *wave, km_item item) {
    Distance distance = MIN(distance_to(wave, item.u), distance_to(wave, item.v));
    return distance == UNREACHABLE ? 0 : (Word)distance + 1;
}

static bool store_member(const km_problem *problem, const Wave *wave, Pool *pool, Table *table,
                         int member) {
    Word largest = (Word)wave->distance[wave->order[wave->visited - 1]] + 1;
    while (largest >> table->planes)
        table->plane[table->planes++] = NEW(pool, Word, (size_t)problem->items * table->words);
    if (pool->failed)
        return false;
    for (int item = 0; item < problem->items; item++) {
        size_t at = (size_t)item * table->words + member / WORD_BITS;
        for (Word rest = reading_of(wave, problem_item(problem, item)); rest; rest &= rest - 1)
            table->plane[__builtin_ctzll(rest)][at] |= bit_mask(member);
    }
    return true;
}

km_code table_build(const Check *check, Pool *pool, Table *table) {
    const km_problem *problem = check->problem;
    Wave wave = wave_new(pool, problem->graph, problem->horizon);
    if (pool->failed)
        return out_of_memory(check->km);
    table->words = words_for(check->size);
    for (int member = 0; member < check->size; member++) {
        if (wave.work + (int64_t)member * problem->items > STOP_INTERVAL && should_stop(check->km))
            return stopped(check->km);
        wave_ball(&wave, check->set[member], ANY_WORK);
        if (!store_member(problem, &wave, pool, table, member))
            return out_of_memory(check->km);
    }
    return KM_OK;
}

int table_count(const Table *table, Pair pair, int limit) {
    size_t x = (size_t)pair.x * table->words, y = (size_t)pair.y * table->words;
    int count = 0;
    for (int w = 0; w < table->words && count < limit; w++) {
        Word differ = 0;
        for (int p = 0; p < table->planes; p++)
            differ |= table->plane[p][x + w] ^ table->plane[p][y + w];
        count += __builtin_popcountll(differ);
    }
    return count;
}

km_code table_check(const Table *table, Check *check) {
    const km_problem *problem = check->problem;
    const Arcs *arcs = &problem->graph->out;
    bool local = problem->variant == VARIANT_LOCAL;
    int64_t work = 0;
    for (int x = 0; x < problem->items && !check_done(check); x++) {
        int partners = local ? arcs_degree(arcs, x) : x;
        for (int i = 0; i < partners; i++) {
            Pair pair = {x, local ? arcs->end[arcs->first[x] + i] : i};
            check_record(check, pair, table_count(table, pair, check->fewest));
        }
        work += (int64_t)partners * table->words;
        if (work > STOP_INTERVAL && should_stop(check->km))
            return stopped(check->km);
        work %= STOP_INTERVAL;
    }
    return KM_OK;
}

km_code check_all_pairs(Check *check) {
    SCOPED_POOL(pool);
    Table table = {0};
    TRY(table_build(check, &pool, &table));
    return table_check(&table, check);
}
