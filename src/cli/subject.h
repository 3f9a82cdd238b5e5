/* The graphs that a command is asked about, each with the problem that the options pose on it. */
#ifndef CLI_SUBJECT_H
#define CLI_SUBJECT_H

#include "cli/call.h"
#include "kmetric.h"

typedef struct Subject {
    const char *path;
    const char *format; /* NULL under for_one_graph() */
    int64_t line;       /* where the format has a graph to a line, and otherwise 0 */
    km_graph *graph;
    km_problem *problem;
    km_list *required, *forbidden; /* NULL where the option is absent */
} Subject;

/* Visits every graph of every operand. A bad file is reported, and the next one read. */
typedef void GraphVisitor(Call *call, const Subject *subject, void *state);
void for_each_graph(Call *call, GraphVisitor *visit, void *state);

/* Visits the first operand's graph, and refuses a file that holds several. */
void for_one_graph(Call *call, GraphVisitor *visit, void *state);

/* "file", or "file:line". The caller frees it. */
char *subject_text(const Subject *subject);

/* "file: 10 vertices, 15 edges". The caller frees it. */
char *size_text(const Subject *subject);

/* Says why no k above kmax has a generator. The caller frees it. */
char *kmax_text(const Subject *subject, int kmax, km_pair weakest);

/* What the options change about plain dim_k, as in "local variant, 2 required", or NULL if
 * nothing. The caller frees it. */
char *problem_text(const Call *call, const Subject *subject);

/* Prints that on a line of its own, if there is anything to say. */
void print_problem(const Call *call, const Subject *subject);

#endif
