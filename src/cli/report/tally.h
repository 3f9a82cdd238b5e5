/* A tally as sweep and merge print it. */
#ifndef CLI_REPORT_TALLY_H
#define CLI_REPORT_TALLY_H

#include "cli/base/json.h"
#include "cli/call/call.h"

/* `about` holds what every line of the JSON repeats: "sweep" (the values of k), and where they
 * apply "problem", "part", "parts" and "rerun". Each line also says which of how many it is, so
 * that merge can tell a whole tally from one that was cut short. An empty tally gets a line too,
 * for `first_k`. An unfinished one raises the exit code. */
void print_tally(Call *call, const km_tally *tally, int first_k, json_t *about);

#endif
