/* How far a long run has come, on standard error: one line that is redrawn on a terminal, and with
 * --progress a line for each step elsewhere. */
#ifndef CLI_CALL_PROGRESS_H
#define CLI_CALL_PROGRESS_H

#include "cli/call/call.h"

/* Each listens to the library from now on: for the bounds of a solve, or for the number of graphs
 * that a sweep has counted. */
void watch_bounds(Call *call);
void watch_count(Call *call);

#endif
