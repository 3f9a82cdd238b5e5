/* What a table says of itself before its first row. */
#ifndef FORMAT_TABLE_PREAMBLE_H
#define FORMAT_TABLE_PREAMBLE_H

#include "format/read/reading.h"
#include "format/sheet/sheet.h"

/* From the comments that SNAP, KONECT and NetworkX write. A count is KM_NONE if there is none. */
typedef struct Preamble {
    bool edge_list, adjacency_list;
    bool counted;   /* a first row of counts stood where a header would */
    bool bipartite; /* the two columns number different vertices */
    Direction direction;
    int64_t vertices, edges;
} Preamble;

Preamble read_preamble(Sheet *sheet);

#endif
