/* The rows of an edge list, once its columns are known. */
#ifndef FORMAT_TABLE_EDGES_H
#define FORMAT_TABLE_EDGES_H

#include "format/sheet/survey.h"
#include "format/table/columns.h"
#include "format/table/preamble.h"

km_code read_edges(Reading *reading, Sheet *sheet, const Preamble *preamble, const Survey *survey,
                   Columns *columns);

#endif
