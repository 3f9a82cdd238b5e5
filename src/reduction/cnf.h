/* DIMACS CNF, as it circulates. */
#ifndef REDUCTION_CNF_H
#define REDUCTION_CNF_H

#include "format/text/text.h"
#include "reduction/formula.h"

km_code cnf_read(Text *text, km_formula **formula);

#endif
