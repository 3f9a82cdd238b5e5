/* Strings on the heap. The caller frees each, and running out of memory ends the program. */
#ifndef CLI_BASE_TEXT_H
#define CLI_BASE_TEXT_H

#include <stdarg.h>
#include <stdint.h>

/* A string that is freed when its scope ends: `OWNED char *name = format_text(...)`. */
#define OWNED __attribute__((cleanup(free_text)))
void free_text(char **text);

__attribute__((format(printf, 1, 2))) char *format_text(const char *format, ...);
__attribute__((format(printf, 1, 0))) char *format_arguments(const char *format, va_list arguments);

/* The bytes in the first character of `text`, or 0 if they are not UTF-8. */
int character_length(const char *text);

static inline const char *plural(int64_t count, const char *one, const char *many) {
    return count == 1 ? one : many;
}

#endif
