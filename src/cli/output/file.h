/* A file that appears whole or not at all, and never in place of an input. */
#ifndef CLI_OUTPUT_FILE_H
#define CLI_OUTPUT_FILE_H

#include "cli/call/call.h"

typedef struct Output {
    FILE *file;
    const char *path;
    char *target, *draft; /* NULL for standard output, a device or a pipe */
} Output;

/* NULL or "-" is standard output. Only one output is open at a time. */
bool open_output(Call *call, const char *path, Output *output);

/* Puts the file in place if `keep` is true and every write worked, and otherwise removes it:
 * `close_output(call, &output, check(call, km_graph_write(..., output.file)))`. */
bool close_output(Call *call, Output *output, bool keep);

#endif
