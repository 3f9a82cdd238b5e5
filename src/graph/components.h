/* The components of a graph in the making, with directions ignored. */
#ifndef GRAPH_COMPONENTS_H
#define GRAPH_COMPONENTS_H

#include "graph/builder.h"

/* Numbers them in the order of their first vertices. */
km_code label_components(km_builder *builder);

/* Drops all but the first of the largest. The vertices that stay keep their order. */
km_code keep_largest_component(km_builder *builder);

#endif
