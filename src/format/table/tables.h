/* The four kinds of table that hold a graph. */
#ifndef FORMAT_TABLE_TABLES_H
#define FORMAT_TABLE_TABLES_H

#include "format/table/preamble.h"
#include "format/table/survey.h"

/* Whether the sheet is a METIS file, whole or cut short. */
bool looks_like_metis(Sheet *sheet);
km_code read_metis(Reading *reading, Sheet *sheet);

typedef struct Layout {
    int order;
    bool row_labels;
    Row labels;      /* of the columns; its width is 0 if there are none */
    int first_label; /* the cell that holds the first */
    Place body;
} Layout;

/* Whether the sheet is a matrix, whole or cut short. If it is `known` to be, any square will do. */
bool find_matrix(Sheet *sheet, bool known, Layout *layout);
km_code read_matrix(Reading *reading, Sheet *sheet, const Layout *layout);

/* For rows without a header, of which some have more than two cells: are they adjacency lists, or
 * edges with more columns? Refuses where neither is plain. */
km_code judge_rows(Sheet *sheet, const Preamble *preamble, const Survey *survey, bool *adjacency);

/* Whether the rows are what NetworkX calls a multiline adjacency list. */
bool lists_a_neighbour_a_row(Sheet *sheet, const Preamble *preamble, const Survey *survey);

km_code read_adjacency(Reading *reading, Sheet *sheet, const Preamble *preamble,
                       const Survey *survey);
km_code read_edges(Reading *reading, Sheet *sheet, const Preamble *preamble, const Survey *survey,
                   Columns *columns);

/* Settles which columns beside the ends matter, and says what was ignored. */
km_code settle_extra_columns(Sheet *sheet, const Survey *survey, Columns *columns);

/* Whether a cell of a tie column says that there is no edge. */
bool says_no_tie(const char *text);

/* The length in a cell like {'weight': 1.5}. */
km_code dictionary_length(Reading *reading, const char *dictionary, Length *length);

/* Notes names that may be slips: two that differ only slightly, or a marker of a missing value. */
km_code note_doubtful_names(Reading *reading);

#endif
