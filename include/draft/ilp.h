#ifndef KMETRIC_DRAFT_ILP_H
#define KMETRIC_DRAFT_ILP_H

#include "kmetric.h"

/* The version of the GLPK that the library was built with, such as "5.0". */
KM_API const char *km_glpk_version(void);

#endif
