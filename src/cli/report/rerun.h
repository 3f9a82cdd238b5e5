/* The parts that a merge still needs. */
#ifndef CLI_REPORT_RERUN_H
#define CLI_REPORT_RERUN_H

#include "cli/base/json.h"

/* Prints a line such as "parts to rerun: 3,5-9", which is how sbatch --array takes them. */
void print_rerun(const json_t *rerun);

#endif
