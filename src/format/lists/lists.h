/* Name lists and cost files, from a text that is already open. */
#ifndef FORMAT_LISTS_LISTS_H
#define FORMAT_LISTS_LISTS_H

#include "format/text/text.h"
#include "kmetric.h"

km_code list_from_text(Text *text, const km_graph *graph, km_list **list);
km_code costs_from_text(Text *text, km_problem *problem);

#endif
