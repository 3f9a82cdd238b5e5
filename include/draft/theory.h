#ifndef DRAFT_THEORY_H
#define DRAFT_THEORY_H

#include "kmetric.h"

/* ---- Families of graphs ---- */

typedef struct km_family {
    const char *name;      /* "hamming" */
    const char *arguments; /* "D Q" */
    const char *summary;
} km_family;

/* The families in turn, counted from 0; NULL past the last. */
KM_API const km_family *km_family_at(int index);

/* Makes a member of a family, with vertices named from 1. A random family follows the setting
 * seed, and one seed gives one graph on every machine. */
KM_API km_code km_generate(km_context *km, const char *family, const char *const *arguments,
                           int count, km_graph **graph);

/* ---- Trees ---- */

/* The vertices of degree three or more, in rising order. A leg of one is a path from it to a leaf
 * through no other. Each array has `majors` entries. */
typedef struct km_tree {
    int majors;
    const int *vertex;
    const int *legs;         /* ter: how many it has */
    const int *shortest_leg; /* l: the least length of one, or KM_NONE */
    const int *shortest_two; /* ς: the least length of two together, or KM_NONE */
} km_tree;

/* Gives NULL unless the graph is a tree without directions or lengths. O(n). */
KM_API km_code km_tree_describe(km_context *km, const km_graph *graph, km_tree **tree);
KM_API void km_tree_free(km_tree *tree);

/* ---- Models for other solvers ---- */

/* Writes the integer program whose optimum is dim_k, or the least cost, as "lp", "mps", "opb" or
 * "gmpl". It is reduced unless `full` asks for one row a pair. Where k is too large, the program
 * is infeasible. One that is too large to hold is streamed, and a note says how far it is reduced.
 */
KM_API km_code km_export(km_context *km, const km_problem *problem, int k, const char *format,
                         bool full, FILE *file);

/* If the program would be huge, states its size in a note. It does no long work, so it can come
 * before anything that does. */
KM_API void km_export_forecast(km_context *km, const km_problem *problem, bool full);

/* ---- The reduction from satisfiability ---- */

typedef struct km_formula km_formula;

/* Reads a DIMACS CNF; "-" is standard input. It follows the setting ignore-counts. */
KM_API km_code km_formula_read(km_context *km, const char *path, km_formula **formula);
/* Number `index` in the series of small formulas that the setting seed names. About two in five
 * are unsatisfiable. */
KM_API km_code km_formula_random(km_context *km, int index, km_formula **formula);
/* The clauses as DIMACS lists them: `length` integers, with a 0 closing each clause. */
KM_API const int *km_formula_literals(const km_formula *formula, int *length);
KM_API int km_formula_variables(const km_formula *formula);
KM_API void km_formula_free(km_formula *formula);

/* Builds the graph of the construction "paper" or "repaired", whose dim_k is meant to equal
 * `target` exactly when the formula is satisfiable. For "paper" that holds only at k = 1. */
KM_API km_code km_reduce(km_context *km, const km_formula *formula, const char *construction, int k,
                         km_graph **graph, int *target);

typedef enum km_verdict {
    KM_AGREES,    /* dim_k equals the target exactly if the formula is satisfiable */
    KM_DISAGREES, /* it does not */
    KM_UNDECIDED  /* stopped before that was known */
} km_verdict;

typedef struct km_validation {
    km_verdict verdict;
    bool satisfiable; /* by a SAT solver */
    const km_graph *graph;
    int target;
    const km_result *result; /* of km_solve(), which is told nothing of the formula */

    /* Where a basis meets the target, the literal that it makes true for each of the formula's
     * variables; otherwise NULL. */
    const int *assignment;
    int false_clause; /* the first, from 0, that this assignment leaves false, or KM_NONE */

    /* What the construction's proof states besides. */
    int stated_vertices;
    /* The set that it builds from a satisfying assignment, which is meant to be a generator of the
     * target's size, and its km_strength(). NULL where the formula is unsatisfiable. */
    const int *proof_set;
    int proof_size, proof_strength;
    km_pair proof_weakest;
} km_validation;

/* Decides the formula, solves its graph and compares the two. */
KM_API km_code km_validate(km_context *km, const km_formula *formula, const char *construction,
                           int k, km_validation **validation);
KM_API void km_validation_free(km_validation *validation);

#endif
