/* The bases of a tree. In one that is no path, every branch that is not a leg holds two legs of one
 * major vertex. So a set is a generator exactly when any two legs of a major vertex hold k of its
 * members, and the major vertices are independent. */
#include "base/numbers.h"
#include "bases/tally.h"
#include "tree/legs.h"

/* The ways to put `fewer` members on one leg and `more` on each of the others. */
static void count_uneven(const Major *major, int fewer, int more, mpz_t count) {
    SCOPED_BIG(even); /* the ways with `more` on every leg so far */
    SCOPED_BIG(binomial);
    mpz_set_ui(even, 1);
    mpz_set_ui(count, 0);
    for (int i = 0; i < major->legs; i++) {
        SCOPED_BIG(here);
        mpz_bin_uiui(here, major->leg[i].length, fewer);
        mpz_bin_uiui(binomial, major->leg[i].length, more);
        mpz_mul(count, count, binomial);
        mpz_addmul(count, even, here);
        mpz_mul(even, even, binomial);
    }
    if (fewer == more)
        mpz_set(count, even);
}

/* If the poorest leg of a basis holds t members, each other leg holds exactly k - t. With three
 * legs or more the total falls as t rises, and with two it is k for every t. */
static Cost count_major(const Major *major, int k, mpz_t count) {
    SCOPED_BIG(ways);
    mpz_set_ui(count, 0);
    int most = MIN(k / 2, major->leg[0].length);
    if (k > major_shortest_two(major))
        return 0;
    for (int t = most; t >= (major->legs == 2 ? MAX(0, k - major->leg[1].length) : most); t--) {
        count_uneven(major, t, k - t, ways);
        mpz_add(count, count, ways);
    }
    return most + (Cost)(major->legs - 1) * (k - most);
}

/* An end tells every pair apart, and any other vertex all but those that lie evenly around it. So k
 * ends will do, and otherwise any k + 1 vertices. */
static void count_path(int vertices, int k, Cost *dimension, mpz_t count) {
    *dimension = vertices == 1 ? 0 : k + (Cost)(k > 2);
    mpz_bin_uiui(count, k > 2 ? vertices : 2, *dimension);
}

km_code count_tree(km_context *km, const km_graph *tree, int k, Cost *dimension, mpz_t count) {
    SCOPED_POOL(pool);
    SCOPED_BIGS(factors);
    Legs legs;
    TRY(legs_find(km, tree, &pool, &legs));
    if (legs.majors == 0) {
        count_path(tree->vertices, k, dimension, count);
        return KM_OK;
    }
    if (!bigs_grow(&factors, legs.majors))
        return out_of_memory(km);
    *dimension = 0;
    for (int i = 0; i < legs.majors; i++) {
        mpz_set_ui(factors.at[i], 1);
        if (legs.major[i].legs >= 2)
            *dimension += count_major(&legs.major[i], k, factors.at[i]);
    }
    /* Multiplying numbers of like size keeps the work close to linear. */
    for (int step = 1; step < legs.majors; step *= 2)
        for (int i = 0; i + step < legs.majors; i += 2 * step)
            mpz_mul(factors.at[i], factors.at[i], factors.at[i + step]);
    mpz_set(count, factors.at[0]);
    return KM_OK;
}

static int members_on(const Leg *leg, const Word *taken) {
    int members = 0;
    for (int i = 0; i < leg->length; i++)
        members += bit_test(taken, leg->vertex[i]);
    return members;
}

static void add_leg(Word *row, const Leg *leg, const Word *taken) {
    for (int i = 0; i < leg->length; i++)
        if (!bit_test(taken, leg->vertex[i]))
            bit_set(row, leg->vertex[i]);
}

static bool cover_major(const Major *major, int k, const Word *taken, Cover *cover) {
    for (const Leg *a = major->leg; a < major->leg + major->legs; a++) {
        int lack = k - members_on(a, taken);
        for (const Leg *b = major->leg; lack > 0 && b < a; b++) {
            int need = lack - members_on(b, taken);
            if (need <= 0)
                continue;
            Pair pair = {a->vertex[a->length - 1], b->vertex[b->length - 1]};
            Word *row = cover_add_row(cover, need, pair);
            if (!row)
                return false;
            add_leg(row, a, taken);
            add_leg(row, b, taken);
        }
    }
    return true;
}

km_code cover_tree(km_context *km, const km_graph *tree, int k, const Word *taken, Cover *cover) {
    SCOPED_POOL(pool);
    Legs legs;
    TRY(legs_find(km, tree, &pool, &legs));
    if (legs.majors > 0)
        TRY(cover_init(km, cover, tree->vertices, false));
    for (int i = 0; i < legs.majors; i++)
        if (!cover_major(&legs.major[i], k, taken, cover))
            return out_of_memory(km);
    return KM_OK;
}
