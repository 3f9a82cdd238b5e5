/* From a builder's edges to the graph's sorted arcs. */
#ifndef GRAPH_ARCS_H
#define GRAPH_ARCS_H

#include "graph/builder.h"

/* Uses up the edges. O(n + m). */
km_code assemble_arcs(km_builder *builder);

#endif
