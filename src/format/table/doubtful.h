/* In a typed table every spelling makes a vertex, so a slip changes the graph without any error. */
#ifndef FORMAT_TABLE_DOUBTFUL_H
#define FORMAT_TABLE_DOUBTFUL_H

#include "format/read/reading.h"

/* Notes names that may be slips: two that differ only slightly, or a marker of a missing value. */
km_code note_doubtful_names(Reading *reading);

#endif
