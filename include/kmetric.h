/* kmetric: the exact k-metric dimension of graphs.
 *
 * Example
 *     #include <kmetric.h>
 *
 *     int main(int count, char **paths) {
 *         km_context *km = km_context_new();
 *         km_graph *graph = NULL;
 *         km_problem *problem = NULL;
 *         km_result *result = NULL;
 *         if (!km || count != 2)
 *             return 2;
 *         bool solved = km_graph_read(km, paths[1], &graph) == KM_OK &&
 *                       km_problem_new(km, graph, &problem) == KM_OK &&
 *                       km_solve(km, problem, 2, &result) == KM_OK;
 *         if (solved)
 *             printf("%s: %d vertices\n", km_status_name(result->status), result->upper);
 *         else
 *             fprintf(stderr, "%s\n", km_message(km));
 *         km_result_free(result);
 *         km_problem_free(problem);
 *         km_graph_free(graph);
 *         km_context_free(km);
 *         return solved ? 0 : 1;
 *     }
 * prints "optimal: 4 vertices" for instances/petersen.col.
 *
 * Conventions
 * - A function that can fail returns a km_code, and km_message() says why. On failure it leaves
 *   nothing to free. Whether the call worked is apart from the answer, which is in its result.
 * - The library never prints, exits or handles signals, and keeps no global state. A context
 *   serves one thread at a time; graphs and problems may be shared between threads.
 * - Vertices are numbered from 0 in the order they were added. Text is UTF-8.
 * - The library allocates every result. Later releases only add fields at the end of one.
 * - nauty and GMP end the process if one of their own allocations fails. */
#ifndef KMETRIC_H
#define KMETRIC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define KM_VERSION "0.1.0"
#define KM_API __attribute__((visibility("default")))

/* Stands for a number that does not exist, such as the size of a set that was not found. */
#define KM_NONE (-1)

typedef enum km_code {
    KM_OK,
    KM_ERROR_ARGUMENT, /* a value, or a combination of values, that has no meaning */
    KM_ERROR_INPUT,    /* a file that is not what it should be */
    KM_ERROR_LIMIT,    /* input beyond a documented limit */
    KM_ERROR_MEMORY,
    KM_ERROR_IO,
    KM_ERROR_INTERNAL, /* one of the library's checks on itself failed */
    KM_STOPPED         /* the time limit or km_stop() came before there was anything to report */
} km_code;

/* ---- Context: settings, messages and stopping ---- */

typedef struct km_context km_context;

/* Returns NULL when out of memory. */
KM_API km_context *km_context_new(void);
KM_API void km_context_free(km_context *km);

/* One line on the latest failure. */
KM_API const char *km_message(const km_context *km);

/* Changes a setting. Names and values are those of the command line; a switch is "yes" or "no".
 *   reading   format, header, columns, ignore-counts, directed, weighted, largest-component
 *   problems  variant, truncate
 *   solving   engine, cross-check, at-most, threads, seed, part, disable, kernels
 *   any call  time-limit, in seconds from this moment ("inf" lifts it) */
KM_API km_code km_set(km_context *km, const char *name, const char *value);

/* Asks the running call, and later ones, to finish with what they have. Safe in a signal handler
 * and from any thread. km_resume() withdraws the request. */
KM_API void km_stop(km_context *km);
KM_API void km_resume(km_context *km);

/* Notes say how something was understood. Progress gives the bounds whenever they move, as costs
 * where the problem has them; `upper` is KM_NONE until a set is known. A callback may run on any
 * of the library's threads, but never two at once. */
typedef void km_note_callback(void *user, const char *note);
typedef void km_progress_callback(void *user, double lower, double upper);
KM_API void km_on_note(km_context *km, km_note_callback *callback, void *user);
KM_API void km_on_progress(km_context *km, km_progress_callback *callback, void *user);

/* The vector instructions in use: "avx512", "avx2" or "portable". */
KM_API const char *km_kernels(const km_context *km);

/* ---- Graphs ---- */

typedef struct km_graph km_graph;
typedef struct km_builder km_builder;

/* A builder follows the settings directed, weighted and largest-component, and reports its errors
 * to `km`. It drops loops, and keeps the shortest of repeated edges. */
KM_API km_code km_builder_new(km_context *km, km_builder **builder);
/* Gives the vertex with this name, which is added if it is new. */
KM_API km_code km_builder_vertex(km_builder *builder, const char *name, int *vertex);
/* `length` is a positive decimal, or NULL for 1. It is read only when the graph is weighted. */
KM_API km_code km_builder_edge(km_builder *builder, int from, int to, const char *length);
/* Frees the builder, whether it succeeds or not. */
KM_API km_code km_builder_finish(km_builder *builder, km_graph **graph);
KM_API void km_builder_free(km_builder *builder);

KM_API void km_graph_free(km_graph *graph);
KM_API int km_graph_vertices(const km_graph *graph);
KM_API int64_t km_graph_edges(const km_graph *graph);
/* Directions are ignored in this count. */
KM_API int km_graph_components(const km_graph *graph);
KM_API const char *km_graph_name(const km_graph *graph, int vertex);
/* The vertex with this name, or KM_NONE. */
KM_API int km_graph_find(const km_graph *graph, const char *name);

/* ---- Problems: a graph, what must be told apart in it, and where members may stand ---- */

typedef struct km_problem km_problem;

/* Takes the settings variant and truncate as they are now. The graph must outlive the problem. */
KM_API km_code km_problem_new(km_context *km, const km_graph *graph, km_problem **problem);
KM_API void km_problem_free(km_problem *problem);
KM_API km_code km_problem_require(km_context *km, km_problem *problem, int vertex);
KM_API km_code km_problem_forbid(km_context *km, km_problem *problem, int vertex);
/* Prices a vertex with a decimal, zero or more. Once any has a price, the total is minimised and
 * the others cost 1. */
KM_API km_code km_problem_cost(km_context *km, km_problem *problem, int vertex, const char *price);

/* Something to be told apart: the vertex u where v is KM_NONE, and otherwise the edge uv. */
typedef struct km_item {
    int u, v;
} km_item;

typedef struct km_pair {
    km_item x, y;
} km_pair;

/* ---- Checking a set ---- */

/* The largest k that the set serves, and a pair that it tells apart only that often. The strength
 * is KM_NONE where there are no pairs. */
KM_API km_code km_strength(km_context *km, const km_problem *problem, const int *set, int size,
                           int *strength, km_pair *weakest);

/* The largest feasible k: the strength of all the vertices that are not forbidden. */
KM_API km_code km_kmax(km_context *km, const km_problem *problem, int *kmax, km_pair *weakest);

/* ---- Solving ---- */

typedef enum km_status {
    KM_OPTIMAL,    /* the basis is proved smallest, or cheapest */
    KM_FEASIBLE,   /* the basis is a generator (within at-most), not proved smallest */
    KM_INFEASIBLE, /* no generator exists (within at-most) */
    KM_PART,       /* the share named by the setting part was searched to its end */
    KM_UNKNOWN     /* stopped before a generator (within at-most) was found */
} km_status;

typedef struct km_result {
    km_status status;
    int lower;        /* no generator is smaller; KM_NONE with costs, or if k is too large */
    int upper;        /* the size of the basis, or KM_NONE */
    const int *basis; /* in rising order; it has passed the verifier */
    const char *engine;
    const char *cost, *cost_lower; /* decimals, or NULL without costs */

    int kmax;        /* where k is too large, the largest that is not; otherwise KM_NONE */
    km_pair weakest; /* a pair that attains that kmax */

    /* For a part. Parts with one `split` are shares of one search, and together they prove the
     * least of their `share_lower`, which is KM_NONE for a share that holds no generator. */
    const char *split;
    int share_lower;
} km_result;

/* Computes dim_k. A time limit or km_stop() is no error: the result holds the bounds so far. */
KM_API km_code km_solve(km_context *km, const km_problem *problem, int k, km_result **result);
KM_API void km_result_free(km_result *result);

/* The status as JSON spells it: "optimal", "feasible", "infeasible", "part" or "unknown". */
KM_API const char *km_status_name(km_status status);

#ifdef __cplusplus
}
#endif

#endif
