/* What is known of an optimum, in words. The caller frees each string. */
#ifndef CLI_REPORT_BOUNDS_H
#define CLI_REPORT_BOUNDS_H

#include "kmetric.h"

/* As in km_result. They are about the cost if either cost is given, and otherwise the size. */
typedef struct Bounds {
    int k;
    bool proved;
    int lower, upper;
    const char *cost_lower, *cost;
} Bounds;

/* "dim_2 = 4", "dim_2 is from 3 to 4" or "dim_2 is at least 3" */
char *bounds_text(Bounds bounds);

/* "4", "3..4" or "3..?" */
char *bounds_cell(Bounds bounds);

/* That no generator exists: none at all if `at_most` is KM_NONE, or none within it. */
char *none_text(int k, int64_t at_most, bool priced);

/* What a certificate proves, as in "shows that dim_2 = 4" or "shows only that ...". */
char *proof_text(const km_proof *proof, int k);

#endif
