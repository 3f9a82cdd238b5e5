#ifndef KMETRIC_DRAFT_LOCATE_H
#define KMETRIC_DRAFT_LOCATE_H

#include "kmetric.h"

/* ---- Locating a source from readings ---- */

typedef struct km_location {
    int count;
    const km_item *candidates; /* all that contradict the fewest readings */
    int errors;                /* how many readings each of them contradicts */
    int missing;
    int strength; /* of the set, as km_strength() gives it */
    bool certain; /* 2 * errors + missing < strength, so there is one candidate */
} km_location;

/* readings[i] is the distance from set[i] to the source: a decimal, "inf" for unreachable, or "?"
 * or NULL where it is missing. The local and strong variants are refused. */
KM_API km_code km_locate(km_context *km, const km_problem *problem, const int *set,
                         const char *const *readings, int size, km_location **location);
KM_API void km_location_free(km_location *location);

#endif
