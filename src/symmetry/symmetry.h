/* The symmetries that a cover inherits from its graph. */
#ifndef SYMMETRY_SYMMETRY_H
#define SYMMETRY_SYMMETRY_H

#include "cover/cover.h"

/* Columns that are copies of each other (copies.h) are one point. Whether a set meets the cover
 * depends only on how many copies of each point it holds, and stays the same when a generator moves
 * the points. Starts as {0}. */
typedef struct Symmetry {
    Pool pool;
    int points;
    int *point; /* of each column */
    int generators;
    int *image; /* generator after generator, `points` each */
} Symmetry;

#define SCOPED_SYMMETRY(name) __attribute__((cleanup(symmetry_free))) Symmetry name = {0}

/* `piece` is a cover without costs that is met exactly when its set, with `others` (a set over the
 * remaining vertices), is a generator. */
km_code symmetry_find(km_context *km, const km_problem *problem, const Cover *piece,
                      const Word *others, Symmetry *symmetry);
void symmetry_free(Symmetry *symmetry);

#endif
