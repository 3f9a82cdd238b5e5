/* Jansson, such that nothing fails: running out of memory ends the program. */
#ifndef CLI_BASE_JSON_H
#define CLI_BASE_JSON_H

#include "kmetric.h"

#include <jansson.h>

/* The "schema" of every result that is printed or read. */
enum { JSON_SCHEMA = 1 };

/* Both take over `value`. */
void put(json_t *object, const char *key, json_t *value);
void append(json_t *array, json_t *value);

json_t *text_json(const char *text); /* null for NULL; bytes that are not UTF-8 are replaced */
json_t *count_json(int64_t count);   /* null for KM_NONE */

/* KM_NONE and NULL where the field is absent, or of another type. */
int64_t number_field(const json_t *object, const char *key);
const char *text_field(const json_t *object, const char *key);

/* Whether the field is equal in both, or absent from both. */
bool same_field(const json_t *a, const json_t *b, const char *key);

#endif
