#include "cover/model.h"

#include "base/numbers.h"
#include "cover/distinct.h"
#include "cover/metric.h"
#include "cover/reduce.h"
#include "cover/twins.h"

#include <limits.h>

enum { PAIRS_PER_STOP_CHECK = 1024, MOST_SIEVES = 48 };

/* A short row. Most rows of a sparse graph contain one of a few such, and are never stored. */
typedef struct Sieve {
    const Word *row;
    int need, first_word, words;
} Sieve;

typedef struct Builder {
    km_context *km;
    const km_problem *problem;
    int k, words;
    Model *model;
    Metric *metric;
    Pool *pool;
    Word *open, *row;
    Pair *closest; /* for each item, its pair with the shortest row */
    int *closest_size;
    RowIndex index;
    Sieve sieves[MOST_SIEVES];
    int sieve_count;
} Builder;

static void record_closest(Builder *builder, int item, Pair pair, int size) {
    if (size < builder->closest_size[item]) {
        builder->closest_size[item] = size;
        builder->closest[item] = pair;
    }
}

/* The first pass finds kmax, the forced vertices and the short rows. */
static km_code survey_pairs(Builder *builder) {
    Model *model = builder->model;
    unsigned seen = 0;
    for (PairWalk walk = pairs_of(builder->problem); pairs_next(&walk);) {
        if (++seen % PAIRS_PER_STOP_CHECK == 0 && should_stop(builder->km))
            return stopped(builder->km);
        metric_row(builder->metric, walk.pair, builder->row);
        int size = bits_count_common(builder->row, builder->open, builder->words);
        if (model->kmax == KM_NONE || size < model->kmax) {
            model->kmax = size;
            model->weakest = walk.pair;
        }
        if (size == builder->k && rule_on(builder->km, RULE_FORCED))
            for (int w = 0; w < builder->words; w++)
                model->taken[w] |= builder->row[w] & builder->open[w];
        record_closest(builder, walk.pair.x, walk.pair, size);
        record_closest(builder, walk.pair.y, walk.pair, size);
    }
    return KM_OK;
}

/* Leaves the pair's open vertices in builder->row, and returns how many of them it needs. */
static int residual_row(Builder *builder, Pair pair) {
    Word *row = builder->row;
    metric_row(builder->metric, pair, row);
    int need = builder->k - bits_count_common(row, builder->model->taken, builder->words);
    for (int w = 0; w < builder->words; w++)
        row[w] &= builder->open[w];
    return need;
}

static bool store_row(Builder *builder, int need, Pair pair) {
    return cover_add_distinct(&builder->model->cover, &builder->index, builder->pool, builder->row,
                              need, pair);
}

static int take_closest_item(Builder *builder) {
    int best = 0;
    for (int item = 1; item < builder->problem->items; item++)
        if (builder->closest_size[item] < builder->closest_size[best])
            best = item;
    if (builder->closest_size[best] == INT_MAX)
        return KM_NONE;
    builder->closest_size[best] = INT_MAX;
    return best;
}

static bool choose_sieves(Builder *builder) {
    int words = builder->words;
    Word *rows = NEW(builder->pool, Word, (MOST_SIEVES + 1) * words);
    if (!rows)
        return false;
    Word *used = rows + MOST_SIEVES * words;
    for (int item;
         builder->sieve_count < MOST_SIEVES && (item = take_closest_item(builder)) != KM_NONE;) {
        int need = residual_row(builder, builder->closest[item]);
        if (need <= 0 || bits_meet(builder->row, used, words))
            continue;
        if (!store_row(builder, need, builder->closest[item]))
            return false;
        Word *row = rows + builder->sieve_count * words;
        Sieve sieve = {row, need, bits_next(builder->row, words, 0) / WORD_BITS, 0};
        for (int w = 0; w < words; w++) {
            used[w] |= row[w] = builder->row[w];
            if (row[w])
                sieve.words = w + 1 - sieve.first_word;
        }
        builder->sieves[builder->sieve_count++] = sieve;
    }
    return true;
}

/* The sieves are disjoint, so those inside a row bring it the sum of their needs. */
static bool sieves_imply(const Builder *builder, int need) {
    for (int i = 0; i < builder->sieve_count && need > 0; i++) {
        const Sieve *sieve = &builder->sieves[i];
        if (bits_within(sieve->row + sieve->first_word, builder->row + sieve->first_word,
                        sieve->words))
            need -= sieve->need;
    }
    return need <= 0;
}

static km_code collect_rows(Builder *builder) {
    km_context *km = builder->km;
    const km_problem *problem = builder->problem;
    Cover *cover = &builder->model->cover;
    TRY(cover_init(km, cover, problem->graph->vertices, problem->cost != NULL));
    if (problem->cost)
        memcpy(cover->cost, problem->cost, cover->columns * sizeof(Cost));
    for (int w = 0; w < builder->words; w++)
        builder->open[w] &= ~builder->model->taken[w];
    if (rule_on(km, RULE_DOMINATED_ROWS) && problem->items > 0 && !choose_sieves(builder))
        return out_of_memory(km);

    unsigned seen = 0;
    for (PairWalk walk = pairs_of(problem); pairs_next(&walk);) {
        if (++seen % PAIRS_PER_STOP_CHECK == 0 && should_stop(km))
            return stopped(km);
        int need = residual_row(builder, walk.pair);
        if (!sieves_imply(builder, need) && !store_row(builder, need, walk.pair))
            return out_of_memory(km);
    }
    return KM_OK;
}

static km_code build_rows(km_context *km, const km_problem *problem, int k, Model *model) {
    SCOPED_METRIC(metric);
    TRY(metric_build(km, problem, &metric));
    SCOPED_POOL(pool);
    Builder builder = {.km = km,
                       .problem = problem,
                       .k = k,
                       .words = metric.words,
                       .model = model,
                       .metric = &metric,
                       .pool = &pool,
                       .open = NEW(&pool, Word, metric.words),
                       .row = NEW(&pool, Word, metric.words),
                       .closest = NEW(&pool, Pair, problem->items),
                       .closest_size = NEW(&pool, int, problem->items)};
    model->taken = NEW(&model->pool, Word, metric.words);
    if (pool.failed || !model->taken)
        return out_of_memory(km);
    for (int v = 0; v < problem->graph->vertices; v++)
        if (problem->placement[v] != PLACE_FORBIDDEN)
            bit_set(builder.open, v);
    for (int item = 0; item < problem->items; item++)
        builder.closest_size[item] = INT_MAX;

    TRY(survey_pairs(&builder));
    model->feasible = model->kmax == KM_NONE || k <= model->kmax;
    if (!model->feasible)
        return KM_OK;
    TRY(twins_take(km, problem, k, model->taken));
    return collect_rows(&builder);
}

km_code model_build(km_context *km, const km_problem *problem, int k, Model *model) {
    *model = (Model){.kmax = KM_NONE};
    TRY(build_rows(km, problem, k, model));
    return model->feasible ? cover_reduce(km, &model->cover, model->taken) : KM_OK;
}

void model_free(Model *model) {
    cover_free(&model->cover);
    pool_free(&model->pool);
}
