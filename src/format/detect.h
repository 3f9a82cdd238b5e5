/* Finding a file's format from the way it starts. */
#ifndef FORMAT_DETECT_H
#define FORMAT_DETECT_H

#include "format/text/text.h"

/* Gives the format's name, or NULL for rows of cells, which parse_table() tells apart. It takes
 * nothing from the text. */
km_code detect_format(Text *text, const char **name);

#endif
