#ifndef KMETRIC_DRAFT_DRAW_H
#define KMETRIC_DRAFT_DRAW_H

#include "kmetric.h"

/* ---- Pictures ---- */

/* Writes a picture of the graph with the set marked, as source for Graphviz's `dot`. A graph that
 * was read with coordinates is drawn on them. A `pair` of two vertices has those that tell it
 * apart shaded. The pair and the caption may be NULL. */
KM_API km_code km_draw(km_context *km, const km_problem *problem, const int *set, int size,
                       const km_pair *pair, const char *caption, FILE *file);

#endif
