/* Finding the vertex that a person named. */
#ifndef FORMAT_LISTS_LOOKUP_H
#define FORMAT_LISTS_LOOKUP_H

#include "base/context.h"
#include "graph/graph.h"

/* Whether the name is that of a vertex that largest-component left out. */
bool was_left_out(const km_graph *graph, const char *name);

/* For a name that the graph lacks: an error that suggests the nearest. */
km_code refuse_unknown_name(km_context *km, const km_graph *graph, const char *name);

/* The headings of a column of names. */
#define NAME_HEADINGS                                                                              \
    "name names vertex vertices node nodes nodeid vertexid nodename id label sensor sensors "      \
    "junction landmark landmarks basis set"

#endif
