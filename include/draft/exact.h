#include "kmetric.h"

/* ---- Certificates: evidence that is checked from the graph alone, in exact arithmetic ---- */

/* What a certificate proves. */
typedef struct km_proof {
    bool valid;       /* if not, only `flaw` has a meaning */
    const char *flaw; /* the file, line and cause; NULL where valid */

    /* As in km_result, but resting on the file alone. The status follows the setting at-most. */
    km_status status;
    bool complete; /* the question is settled: optimal, infeasible, or a yes to at-most */
    int lower;     /* KM_NONE with costs, or where no generator exists at all */
    int upper;     /* the size of the file's generator, or KM_NONE */
    const char *cost, *cost_lower; /* decimals, or NULL without costs */
} km_proof;

/* Proves the lower bound of a result of km_solve() afresh, checks the proof, and writes it with
 * the basis. A time limit or km_stop() is no error: the file then certifies the bound reached.
 * Certificates of one problem for several k may follow each other in a file. */
KM_API km_code km_certificate_write(km_context *km, const km_problem *problem, int k,
                                    const km_result *result, FILE *file, km_proof **proof);

/* A certificate that fails is an answer. Only a file that cannot be read, or does not begin as a
 * certificate of a known version, is an error. */
KM_API km_code km_certificate_check(km_context *km, const km_problem *problem, int k,
                                    const char *path, km_proof **proof);
KM_API void km_proof_free(km_proof *proof);

/* ---- The fractional dimension ---- */

typedef struct km_fraction {
    km_status status;           /* KM_OPTIMAL, or KM_INFEASIBLE where k is too large */
    const char *value;          /* in lowest terms, as "5/3" or "2"; NULL where infeasible */
    const char *const *weights; /* of each vertex, written likewise */
} km_fraction;

/* The least total of weights in [0, 1] that give every pair k or more; with costs, the least total
 * of weight times price. Primal and dual are both checked in rationals. */
KM_API km_code km_fractional(km_context *km, const km_problem *problem, int k,
                             km_fraction **fraction);
KM_API void km_fraction_free(km_fraction *fraction);

/* ---- All bases ---- */

typedef struct km_census {
    /* KM_OPTIMAL: the count is of all bases. KM_INFEASIBLE: there are none. KM_FEASIBLE: the
     * listing was cut short, and the count is of those listed. */
    km_status status;
    int dimension;     /* KM_NONE with costs, or where infeasible */
    const char *cost;  /* a decimal, or NULL without costs */
    const char *count; /* in decimal digits, of any length */
} km_census;

/* Gets a basis in rising order, which has passed the verifier. Returns whether to go on. */
typedef bool km_basis_callback(void *user, const int *basis, int size);

/* Hands every basis to the callback as it is found; with costs, every cheapest generator. Without
 * a callback it only counts, which is often far quicker. */
KM_API km_code km_bases(km_context *km, const km_problem *problem, int k,
                        km_basis_callback *callback, void *user, km_census **census);
KM_API void km_census_free(km_census *census);
