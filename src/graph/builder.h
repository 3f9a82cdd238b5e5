/* A graph in the making: names, and edges as they were given. */
#ifndef GRAPH_BUILDER_H
#define GRAPH_BUILDER_H

#include "base/context.h"
#include "base/decimal.h"
#include "graph/graph.h"

typedef struct Edge {
    int from, to;
} Edge;

struct km_builder {
    Pool pool;
    km_context *km;
    km_graph *graph; /* holds the names so far */
    int edge_count;
    Edge *edges;
    Decimal *lengths; /* of each edge, where the graph is weighted */
};

/* Adds `count` vertices named first, first + 1 and so on. */
km_code builder_numbered_vertices(km_builder *builder, int count, int first);

#endif
