/* A writer for each format. The caller checks the file for errors. */
#ifndef FORMAT_WRITE_WRITERS_H
#define FORMAT_WRITE_WRITERS_H

#include "base/context.h"
#include "base/decimal.h"
#include "graph/graph.h"

typedef km_code Writer(km_context *km, const km_graph *graph, FILE *file);

Writer write_dimacs, write_pace, write_edge_list, write_csv;
Writer write_graph6, write_sparse6;
Writer write_gml, write_graphml, write_dot;

/* Each edge once, or each arc. Starts as {.graph = graph}. */
typedef struct EdgeWalk {
    const km_graph *graph;
    int next_arc;
    int from, to;
    char length[DECIMAL_TEXT_SIZE]; /* empty where the graph is not weighted */
} EdgeWalk;

static inline bool next_edge(EdgeWalk *walk) {
    const km_graph *graph = walk->graph;
    while (walk->next_arc < graph->out.first[graph->vertices]) {
        int arc = walk->next_arc++;
        while (arc >= graph->out.first[walk->from + 1])
            walk->from++;
        walk->to = graph->out.end[arc];
        if (!graph->directed && walk->to < walk->from)
            continue;
        if (graph->weighted)
            decimal_format((Decimal){graph->out.length[arc], graph->length_scale}, walk->length);
        return true;
    }
    return false;
}

static inline bool is_control(char c) {
    return (unsigned char)c < ' ' || c == 0x7f;
}

static inline km_code cannot_hold_name(km_context *km, const char *format, const char *name) {
    return fail(km, KM_ERROR_ARGUMENT, "%s cannot hold the name '%.60s'; gml can", format, name);
}

#endif
