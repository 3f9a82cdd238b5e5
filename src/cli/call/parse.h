/* Reads the command line by the commands' tables. */
#ifndef CLI_CALL_PARSE_H
#define CLI_CALL_PARSE_H

#include "cli/call/command.h"

/* Sets call->command. */
bool choose_command(Call *call, Commands commands, const char *name);

/* Sorts the words after the command's name into options and operands. */
bool parse_arguments(Call *call, int count, char **words);

/* Acts as if the option had been typed too. `value` must outlive the command's use of it. */
bool add_argument(Call *call, const char *name, const char *value);

/* Checks the number of operands, and hands the settings to the library. */
bool apply_arguments(Call *call);

#endif
