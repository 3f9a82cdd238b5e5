/* Strings for people. The caller frees each, and running out of memory ends the program. */
#ifndef CLI_TEXT_H
#define CLI_TEXT_H

#include "kmetric.h"

#include <stdarg.h>

/* A string that is freed when its scope ends: `OWNED char *name = format_text(...)`. */
#define OWNED __attribute__((cleanup(free_text)))
void free_text(char **text);

__attribute__((format(printf, 1, 2))) char *format_text(const char *format, ...);
__attribute__((format(printf, 1, 0))) char *format_arguments(const char *format, va_list arguments);

/* Names as --set reads them: "a,b,c", in quotes where needed. */
char *name_text(const char *name);
char *names_text(const char *const *names, int count);
char *set_text(const km_graph *graph, const int *set, int size);

/* "a" or "edge a-b", and two of those joined by "and". */
char *item_text(const km_graph *graph, km_item item);
char *pair_text(const km_graph *graph, km_pair pair);

/* "only 2 members tell a and b apart", given the words "member" and "members". */
char *weakest_text(const km_graph *graph, km_pair pair, int count, const char *one,
                   const char *many);

/* The bytes in the first character of `text`, or 0 if they are not UTF-8. */
int character_length(const char *text);

static inline const char *plural(int64_t count, const char *one, const char *many) {
    return count == 1 ? one : many;
}

#endif
