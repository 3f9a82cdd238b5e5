/* The values of k that -k asks for. */
#ifndef CLI_INPUT_RANGE_H
#define CLI_INPUT_RANGE_H

#include "cli/input/subject.h"

/* `last` is KM_NONE for "all". */
typedef struct Range {
    int first, last;
} Range;

bool read_range(Call *call, Range *range);

/* For a command that takes one k. It is 1 without -k. */
bool read_single_k(Call *call, int *k);

/* Visits each k in turn, with a fresh clock for each after the first. The visitor returns false
 * when the later ones are not worth trying, as after an error. */
typedef bool KVisitor(Call *call, const Subject *subject, int k, void *state);
void for_each_k(Call *call, const Subject *subject, Range range, KVisitor *visit, void *state);

#endif
