/* Deciding a formula, with PicoSAT. */
#ifndef REDUCTION_SAT_H
#define REDUCTION_SAT_H

#include "reduction/formula.h"

/* If the formula is satisfiable, writes an assignment and checks it. It may return KM_STOPPED. */
km_code sat_decide(km_context *km, const km_formula *formula, bool *satisfiable, int *assignment);

#endif
