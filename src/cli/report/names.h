/* Vertices, sets and pairs, as text and as JSON. The caller frees each string. */
#ifndef CLI_REPORT_NAMES_H
#define CLI_REPORT_NAMES_H

#include "cli/base/json.h"

/* Names as --set reads them: "a,b,c", in quotes where needed. */
char *name_text(const char *name);
char *list_text(const json_t *list); /* of an array of strings */
char *set_text(const km_graph *graph, const int *set, int size);

/* "a" or "edge a-b", and two of those joined by "and". */
char *item_text(const km_graph *graph, km_item item);
char *pair_text(const km_graph *graph, km_pair pair);

/* "only 2 members tell a and b apart", given the words "member" and "members". */
char *weakest_text(const km_graph *graph, km_pair pair, int count, const char *one,
                   const char *many);

json_t *set_json(const km_graph *graph, const int *set, int size); /* null if size is KM_NONE */

/* An item is a name or, for an edge, an array of two names. A pair is an array of two items. */
json_t *item_json(const km_graph *graph, km_item item);
json_t *pair_json(const km_graph *graph, km_pair pair);

#endif
