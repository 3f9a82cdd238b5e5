#ifndef KMETRIC_FORMAT_H
#define KMETRIC_FORMAT_H

#include "kmetric.h"

/* ---- Files ---- */

typedef struct km_reader km_reader;

/* Opens a file of graphs, or standard input for "-", and finds its format. A reader follows the
 * reading settings, and reports to `km` errors that name the file, the line and the cause. */
KM_API km_code km_reader_open(km_context *km, const char *path, km_reader **reader);
/* Gives the next graph, or NULL after the last. A file without any graph is an error. A graph6 or
 * sparse6 stream of any length is read in constant memory. */
KM_API km_code km_reader_next(km_reader *reader, km_graph **graph);
KM_API const char *km_reader_format(const km_reader *reader);
/* The line of the latest graph where the format has a graph to a line, and otherwise 0. */
KM_API int64_t km_reader_line(const km_reader *reader);
KM_API void km_reader_free(km_reader *reader);

/* Reads a file that holds exactly one graph. */
KM_API km_code km_graph_read(km_context *km, const char *path, km_graph **graph);

/* Writes and flushes the graph. Names, directions and lengths are kept where the format has a
 * place for them; one that cannot hold the directions or lengths is refused. */
KM_API km_code km_graph_write(km_context *km, const km_graph *graph, const char *format,
                              FILE *file);

/* The formats in turn, from 0, and then NULL: those that can be written, or all that are read. */
KM_API const char *km_format_name(int index, bool writable);
/* The format that a file name's extension stands for, or NULL. */
KM_API const char *km_format_of_path(const char *path);

typedef struct km_list {
    int count;
    const char *const *items; /* in the order given, with any repeats */
    const int *vertices;      /* the vertex that each item names; NULL without a graph */
} km_list;

/* Reads "a,b,c", where an item may be in double quotes, or "@FILE" with one item a line. With a
 * graph, an item that names no vertex is an error, whose message suggests the nearest name. */
KM_API km_code km_list_read(km_context *km, const km_graph *graph, const char *text,
                            km_list **list);
KM_API void km_list_free(km_list *list);

/* Prices vertices from a file whose lines hold a name and a price. */
KM_API km_code km_problem_read_costs(km_context *km, km_problem *problem, const char *path);

#endif
