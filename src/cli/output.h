/* A file that appears whole or not at all, and never in place of an input. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/call.h"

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

/* One of the choices that the command's table gives for --to: the one named, or else the one that
 * the extension of -o stands for, or else the first. The caller frees it. NULL after an error. */
char *choose_listed_format(Call *call);

/* The format for a graph: --to, or else the extension of -o, or else DIMACS. */
bool choose_graph_format(Call *call, const char **format);

/* Writes the graph to -o in that format. */
bool write_graph(Call *call, const km_graph *graph);

#endif
