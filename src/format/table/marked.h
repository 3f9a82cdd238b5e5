/* Lines like "#a,b", which may be comments or rows. */
#ifndef FORMAT_TABLE_MARKED_H
#define FORMAT_TABLE_MARKED_H

#include "format/sheet/survey.h"
#include "format/table/columns.h"

/* Where they are rows, lets the sheet's walks see them and takes the survey again. A note says how
 * they were read. */
void settle_marked_rows(Sheet *sheet, const Columns *columns, Survey *survey);

#endif
