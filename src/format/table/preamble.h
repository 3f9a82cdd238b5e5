/* What an edge list says of itself before its first edge. */
#ifndef FORMAT_TABLE_PREAMBLE_H
#define FORMAT_TABLE_PREAMBLE_H

#include "format/read/reading.h"
#include "format/table/columns.h"

/* From the comments that SNAP, KONECT and NetworkX write. A count is KM_NONE if there is none. */
typedef struct Preamble {
    bool edge_list, adjacency_list;
    bool counted;   /* a first row of counts stood where a header would */
    bool bipartite; /* the two columns number different vertices */
    Direction direction;
    int64_t vertices, edges;
} Preamble;

Preamble read_preamble(Sheet *sheet);

/* Where the sheet starts with "VERTICES EDGES" and not with an edge, moves past that, adds the
 * vertices and completes the preamble. */
km_code read_size_row(Reading *reading, Sheet *sheet, Preamble *preamble);

#endif
