/* What the rest of the library may ask of a reader, beyond the public header. */
#ifndef FORMAT_READER_H
#define FORMAT_READER_H

#include "format/text/text.h"
#include "kmetric.h"

/* A reader that takes over the text, and closes it even on failure. */
km_code reader_on_text(Text *text, km_reader **reader);

#endif
