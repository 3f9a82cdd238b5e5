/* The commands' tables, written out for people and for their shell. */
#ifndef CLI_HELP_HELP_H
#define CLI_HELP_HELP_H

#include "cli/call/command.h"

extern const char program_summary[], program_description[];

void print_overview(FILE *file, Commands commands);
void print_help(const Command *command);
void print_manual(Commands commands);
void print_completion(Commands commands);

#endif
