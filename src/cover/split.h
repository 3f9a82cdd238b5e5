/* Cutting a cover into pieces that can be solved one by one. */
#ifndef COVER_SPLIT_H
#define COVER_SPLIT_H

#include "cover/cover.h"

/* Starts as {0}. */
typedef struct Pieces {
    Pool pool;
    int count;
    Cover *piece; /* fewest columns first */
} Pieces;

#define SCOPED_PIECES(name) __attribute__((cleanup(pieces_free))) Pieces name = {0}

/* Copies the rows into covers that share no column: as many as possible with RULE_COMPONENTS on,
 * and otherwise one. A cover with no rows has no pieces. */
km_code cover_split(km_context *km, const Cover *cover, Pieces *pieces);
void pieces_free(Pieces *pieces);

#endif
