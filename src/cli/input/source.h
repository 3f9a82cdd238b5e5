/* Inputs other than graphs, and the care that pipes need. A pipe that is read again seems empty,
 * which for a list or for prices would silently pose another problem. */
#ifndef CLI_INPUT_SOURCE_H
#define CLI_INPUT_SOURCE_H

#include "cli/call/call.h"

/* Call before each read of a path from the command line. It refuses a second read of a pipe or of
 * standard input. */
bool claim_input(Call *call, const char *path);

/* Reads the value of an option that was given, as km_list_read() does. */
bool read_list(Call *call, const char *name, const km_graph *graph, km_list **list);

/* Saves standard input, and gives a path that reads it from its start each time; or NULL. */
const char *save_standard_input(Call *call);

#endif
