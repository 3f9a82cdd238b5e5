/* Cutting sparse rows into covers that share no vertex. */
#ifndef NETWORK_DIVIDE_H
#define NETWORK_DIVIDE_H

#include "cover/reduce.h"
#include "network/lists.h"

/* A row that would make a piece wider than `most_columns` is left out, the longest first, and
 * counted in `left_out`. The optima of the pieces then add up to a lower bound only. */
km_code divide_rows(km_context *km, const RowSet *set, int most_columns, Pieces *pieces,
                    int *left_out);

#endif
