/* The bounds of a long run, on standard error: one line that is redrawn on a terminal, and a line
 * for each change elsewhere. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "cli/call.h"

/* Listens to the library if the command reports progress, and there is a terminal or --progress. */
void watch_progress(Call *call);

/* Wipes the line, and draws no more until the bounds next move. */
void clear_progress(void);

#endif
