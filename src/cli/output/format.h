/* The format that --to and -o ask for. */
#ifndef CLI_OUTPUT_FORMAT_H
#define CLI_OUTPUT_FORMAT_H

#include "cli/call/call.h"

/* One of the choices that the command's table gives for --to: the one named, or else the one that
 * the extension of -o stands for, or else the first. The caller frees it. NULL after an error. */
char *choose_listed_format(Call *call);

/* The format for a graph: --to, or else the extension of -o, or else DIMACS. */
bool choose_graph_format(Call *call, const char **format);

/* Writes the graph to -o in that format. */
bool write_graph(Call *call, const km_graph *graph);

#endif
