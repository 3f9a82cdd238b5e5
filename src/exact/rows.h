/* The rows that a proof is drawn from. */
#ifndef EXACT_ROWS_H
#define EXACT_ROWS_H

#include "cover/cover.h"

/* Makes a cover, which starts as {0}, that forces a total of `goal` if the problem does. Each row
 * is exactly what its pair asks of the vertices that are neither required nor forbidden. It may
 * return KM_STOPPED. */
km_code rows_for_goal(km_context *km, const km_problem *problem, int k, Cost goal, Cover *cover);

#endif
