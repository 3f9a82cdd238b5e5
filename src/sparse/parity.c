#include "sparse/parity.h"

#include <math.h>
#include <stdlib.h>

/* Half of a sum cuts off x by (1 - loss) / 2, where the loss is the slack of its rows plus, for
 * each column of odd weight, the distance of x from a whole number. */
static const double MOST_LOSS = 0.95;

typedef struct Sum {
    Word *bits; /* the fractional columns of odd weight, and then the rows that were added */
    double slack;
    uint64_t hash;
    bool odd, spent;
} Sum;

typedef struct Fraction {
    double distance;
    int column;
} Fraction;

typedef struct Parity {
    Cuts *cuts;
    Fraction *fraction; /* furthest from a whole number first */
    int fractions, column_words, words;
    int *row; /* that each sum started as */
    Sum *sum;
    int sums;
    Share *shares;
    uint64_t *seen;
    int proposals_left;
    int64_t work;
} Parity;

enum { SEEN_SLOTS = 4096 };

static int furthest_first(const void *a, const void *b) {
    const Fraction *x = a, *y = b;
    return x->distance != y->distance ? (x->distance < y->distance ? 1 : -1)
                                      : x->column - y->column;
}

static void list_fractions(Parity *parity, int *bit_of) {
    const Solver *solver = parity->cuts->solver;
    for (int column = 0; column < solver->cover->columns; column++) {
        double x = solver->x[column];
        bit_of[column] = KM_NONE;
        if (is_fractional(x))
            parity->fraction[parity->fractions++] = (Fraction){MIN(x, 1 - x), column};
    }
    qsort(parity->fraction, parity->fractions, sizeof(Fraction), furthest_first);
    for (int bit = 0; bit < parity->fractions; bit++)
        bit_of[parity->fraction[bit].column] = bit;
    parity->column_words = words_for(parity->fractions);
}

static void start_sum(Parity *parity, int row, const int *bit_of, Word *bits) {
    const Solver *solver = parity->cuts->solver;
    const Rows *rows = &solver->rows;
    Sum sum = {bits, MAX(row_slack(rows, row, solver->x), 0), hash_mix(row + 1),
               rows->row[row].need % 2, false};
    const Term *terms = row_terms(rows, row);
    for (int i = 0; i < rows->row[row].length; i++) {
        int column = terms[i].column;
        if (terms[i].weight % 2 == 0)
            continue;
        sum.odd ^= solver->x[column] > 0.5;
        if (bit_of[column] != KM_NONE)
            bit_set(bits, bit_of[column]);
    }
    parity->work += 5 * rows->row[row].length;
    if (sum.slack > MOST_LOSS || bits_next(bits, parity->column_words, 0) < 0)
        return;
    bit_set(bits + parity->column_words, parity->sums);
    parity->row[parity->sums] = row;
    parity->sum[parity->sums++] = sum;
}

static void add_sum(Parity *parity, Sum *to, const Sum *from) {
    for (int w = 0; w < parity->words; w++)
        to->bits[w] ^= from->bits[w];
    to->slack += from->slack;
    to->hash ^= from->hash;
    to->odd ^= from->odd;
    parity->work += 5 + parity->words;
}

/* The loss of a + b, or of a where b is NULL, if that is below the limit. */
static double loss_of(Parity *parity, const Sum *a, const Sum *b, double limit) {
    double loss = a->slack + (b ? b->slack : 0);
    for (int w = 0; w < parity->column_words && loss < limit; w++)
        for (Word rest = a->bits[w] ^ (b ? b->bits[w] : 0); rest && loss < limit; rest &= rest - 1)
            loss += parity->fraction[w * WORD_BITS + __builtin_ctzll(rest)].distance;
    parity->work += 15 + parity->column_words;
    return loss;
}

static void consider(Parity *parity, const Sum *sum) {
    uint64_t *seen = &parity->seen[sum->hash % SEEN_SLOTS];
    if (!sum->odd || *seen == sum->hash || parity->proposals_left == 0 ||
        loss_of(parity, sum, NULL, MOST_LOSS) >= MOST_LOSS)
        return;
    *seen = sum->hash;
    parity->proposals_left--;
    int count = 0;
    FOR_EACH_BIT (member, sum->bits + parity->column_words, parity->words - parity->column_words)
        parity->shares[count++] = (Share){parity->row[member], 1};
    cuts_round(parity->cuts, parity->shares, count, 2);
}

/* Grows a short sum from one row, each time by the row that leaves the least loss. */
static void grow_greedily(Parity *parity, int start, Word *bits) {
    Sum sum = parity->sum[start];
    bits_copy(bits, sum.bits, parity->words);
    sum.bits = bits;
    for (int size = 1; size < 5; size++) {
        int best = KM_NONE, bit = bits_next(bits, parity->column_words, 0);
        double least = INFINITY;
        for (int other = 0; bit >= 0 && other < parity->sums; other++) {
            if (!bit_test(parity->sum[other].bits, bit) ||
                bit_test(bits + parity->column_words, other))
                continue;
            double loss = loss_of(parity, &sum, &parity->sum[other], least);
            if (loss < least) {
                least = loss;
                best = other;
            }
        }
        parity->work += parity->sums;
        if (best == KM_NONE)
            return;
        add_sum(parity, &sum, &parity->sum[best]);
        consider(parity, &sum);
    }
}

static Sum *pivot_for(Parity *parity, int bit) {
    Sum *pivot = NULL;
    double least = INFINITY;
    for (Sum *sum = parity->sum; sum < parity->sum + parity->sums; sum++) {
        if (sum->spent || !bit_test(sum->bits, bit))
            continue;
        double size = 1000 * sum->slack + bits_count(sum->bits, parity->words);
        parity->work += 3 * parity->words;
        if (size < least) {
            least = size;
            pivot = sum;
        }
    }
    parity->work += 2 * parity->sums;
    return pivot;
}

/* Gaussian elimination modulo 2, which clears the dearest columns first. */
static void eliminate(Parity *parity) {
    for (int bit = 0; bit < parity->fractions && parity->proposals_left > 0; bit++) {
        Sum *pivot = pivot_for(parity, bit);
        if (!pivot || pivot->slack >= parity->fraction[bit].distance)
            continue;
        pivot->spent = true;
        for (Sum *sum = parity->sum; sum < parity->sum + parity->sums; sum++)
            if (sum != pivot && bit_test(sum->bits, bit)) {
                add_sum(parity, sum, pivot);
                consider(parity, sum);
            }
    }
}

void propose_parity_cuts(Cuts *cuts) {
    Solver *solver = cuts->solver;
    int columns = solver->cover->columns;
    SCOPED_POOL(pool);
    Parity parity = {.cuts = cuts, .fraction = NEW(&pool, Fraction, columns)};
    int *bit_of = NEW(&pool, int, columns);
    if (!pool.failed)
        list_fractions(&parity, bit_of);
    int listed = rows_scan(&solver->rows, solver->x, 0.5, 50 + 3 * solver->root.height);
    parity.words = parity.column_words + words_for(listed);
    parity.row = NEW(&pool, int, listed);
    parity.sum = NEW(&pool, Sum, listed);
    parity.shares = NEW(&pool, Share, listed);
    parity.seen = NEW(&pool, uint64_t, SEEN_SLOTS);
    Word *bits = NEW(&pool, Word, (size_t)(listed + 1) * parity.words);
    cuts->pool.failed |= pool.failed;
    if (pool.failed)
        return;

    for (int i = 0; i < listed; i++)
        start_sum(&parity, solver->rows.violation[i].row, bit_of,
                  bits + (size_t)(i + 1) * parity.words);
    parity.proposals_left = 50 + 2 * parity.fractions;
    for (int start = 0; start < parity.sums && parity.proposals_left > 0; start++)
        grow_greedily(&parity, start, bits);
    parity.proposals_left = 50 + 2 * parity.fractions;
    if (1)
        eliminate(&parity);
    solver->rows.work += parity.work;
}
