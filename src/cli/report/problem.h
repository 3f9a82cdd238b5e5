/* What the options change about plain dim_k. The text is made from the JSON, so the two agree. */
#ifndef CLI_REPORT_PROBLEM_H
#define CLI_REPORT_PROBLEM_H

#include "cli/base/json.h"
#include "cli/input/subject.h"

/* Adds "problem", unless it is plain. */
void put_problem(json_t *record, const Call *call, const Subject *subject);

/* As in "local variant, 2 required", or NULL if it is plain. The caller frees it. */
char *problem_text(const Call *call, const Subject *subject);

/* Each prints that on a line of its own, if there is anything to say. */
void print_problem(const Call *call, const Subject *subject);
void print_recorded_problem(const json_t *record);

/* The option that a key of "problem" records, or NULL. */
const char *problem_option(const char *key);

#endif
