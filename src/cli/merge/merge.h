/* The two kinds of merge. Each takes an array of entries {"place": "file:line", "record": ...},
 * in the order they were read, and prints the outcome. */
#ifndef CLI_MERGE_MERGE_H
#define CLI_MERGE_MERGE_H

#include "cli/base/json.h"
#include "cli/call/call.h"

/* Of solve --part: one result for each k. */
void merge_shares(Call *call, const json_t *entries);

/* Of sweep. `cut_short` says that some file broke off. */
void merge_tallies(Call *call, const json_t *entries, bool cut_short);

static inline json_t *entry_record(const json_t *entries, size_t index) {
    return json_object_get(json_array_get(entries, index), "record");
}

static inline const char *entry_place(const json_t *entries, size_t index) {
    return text_field(json_array_get(entries, index), "place");
}

#endif
