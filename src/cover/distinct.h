/* Adding rows to a cover without repeating one. */
#ifndef COVER_DISTINCT_H
#define COVER_DISTINCT_H

#include "cover/cover.h"

/* An index of the rows of one cover, all of which came through it. Starts as {0}. */
typedef struct RowIndex {
    struct RowSlot *slots;
    size_t size;
} RowIndex;

/* Adds the row, or raises the need of its equal. False when out of memory. */
bool cover_add_distinct(Cover *cover, RowIndex *index, Pool *pool, const Word *row, int need,
                        Pair pair);

#endif
