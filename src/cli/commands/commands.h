/* The commands, each in the file of its name. main.c lists them. */
#ifndef CLI_COMMANDS_COMMANDS_H
#define CLI_COMMANDS_COMMANDS_H

#include "cli/call/command.h"

extern const Command solve_command;
extern const Command info_command;
extern const Command verify_command;
extern const Command bases_command;
extern const Command fractional_command;
extern const Command locate_command;
extern const Command draw_command;
extern const Command generate_command;
extern const Command export_command;
extern const Command sweep_command;
extern const Command merge_command;
extern const Command reduce_command;
extern const Command validate_command;

#endif
