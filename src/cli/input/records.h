/* Results that an earlier run saved with --json. */
#ifndef CLI_INPUT_RECORDS_H
#define CLI_INPUT_RECORDS_H

#include "cli/base/json.h"
#include "cli/call/call.h"

/* Visits the object on each line of a file, or of standard input for "-", until the visitor
 * returns false. `place` is "file:line". A file that is empty or ends in a broken line, as a killed
 * job leaves it, sets `cut_short`, or is refused if that is NULL. */
typedef bool RecordVisitor(Call *call, const json_t *record, const char *place, void *state);
bool for_each_record(Call *call, const char *path, RecordVisitor *visit, void *state,
                     bool *cut_short);

#endif
