/* Solving a model piece by piece, and adding up the pieces' bounds. */
#ifndef SOLVE_PIECES_H
#define SOLVE_PIECES_H

#include "cover/model.h"
#include "solve/outcome.h"

/* The model must be feasible, and gives up its cover. It may return KM_STOPPED. */
km_code solve_pieces(km_context *km, const km_problem *problem, Model *model, Outcome *outcome);

#endif
