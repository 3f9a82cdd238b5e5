/* The bounds of a long run, on standard error: one line that is redrawn on a terminal, and a line
 * for each change elsewhere. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "cli/call.h"

/* Listens to the library if the command reports progress, and there is a terminal or --progress. */
void watch_progress(Call *call);

/* Both wipe the line. After clear_progress() it stays away until the bounds next move. */
void wipe_progress(void);
void clear_progress(void);

#endif
