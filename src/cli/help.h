/* The commands' tables, written out for people and for their shell. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

extern const char program_summary[], program_description[];

/* What each exit code means, from 0, and then NULL. */
extern const char *const exit_meanings[];

void print_overview(FILE *file);
void print_help(const Command *command);
void print_manual(void);
void print_completion(void);

#endif
