/* How a sheet's cells are parted and quoted, judged from its first lines. */
#ifndef FORMAT_TABLE_SEPARATOR_H
#define FORMAT_TABLE_SEPARATOR_H

#include "format/table/sheet.h"

void find_separator(Sheet *sheet);

/* As NetworkX writes an edge's attributes. */
static inline bool starts_dictionary(const char *at) {
    return *at == '{' && (at[1] == '\'' || at[1] == '}');
}

/* A comment; or a rule or fence, as around a table that was copied from Markdown. */
bool is_remark_line(const char *line);

#endif
