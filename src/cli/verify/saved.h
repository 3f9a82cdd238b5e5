/* verify --result: the JSON that solve, merge or bases printed. */
#ifndef CLI_VERIFY_SAVED_H
#define CLI_VERIFY_SAVED_H

#include "cli/call/call.h"

/* Judges the sets in a file of JSON results, for the problem that they record. */
void judge_saved_results(Call *call, const char *path);

#endif
