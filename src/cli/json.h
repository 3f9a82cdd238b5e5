/* Results as JSON lines. No function here fails: running out of memory ends the program. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include "cli/subject.h"

#include <jansson.h>

enum { JSON_SCHEMA = 1 };

/* {"schema": 1} */
json_t *new_record(void);

/* Adds "graph", its "line" if it has one, "vertices", "edges" and, unless it is plain, "problem".
 */
json_t *subject_record(const Call *call, const Subject *subject);

/* What the options change about plain dim_k; empty if nothing. */
json_t *problem_json(const Call *call, const Subject *subject);

/* Both take over `value`. */
void put(json_t *record, const char *key, json_t *value);
void append(json_t *array, json_t *value);

json_t *text_json(const char *text); /* null for NULL; bytes that are not UTF-8 are replaced */
json_t *count_json(int64_t count);   /* null for KM_NONE */
json_t *seconds_json(const Call *call);
json_t *set_json(const km_graph *graph, const int *set, int size); /* null if size is KM_NONE */

/* An item is a name or, for an edge, an array of two names. A pair is an array of two items. */
json_t *item_json(const km_graph *graph, km_item item);
json_t *pair_json(const km_graph *graph, km_pair pair);

/* Prints the record on one line, and frees it. */
void print_record(json_t *record);

/* Visits the object on each line of a file, or of standard input for "-", until the visitor
 * returns false. `place` is "file:line". A file that is empty or ends in a broken line, as a killed
 * job leaves it, sets `cut_short`, or is refused if that is NULL. */
typedef bool RecordVisitor(Call *call, const json_t *record, const char *place, void *state);
bool for_each_record(Call *call, const char *path, RecordVisitor *visit, void *state,
                     bool *cut_short);

#endif
