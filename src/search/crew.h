/* Running a plan's tasks on several threads. A thread that runs out is given a piece from near the
 * top of a busy one's tree, so any number of them stay busy however uneven the tasks are. */
#ifndef SEARCH_CREW_H
#define SEARCH_CREW_H

#include "search/plan.h"

typedef struct Shift {
    int first, step; /* the tasks to run: first, first + step and so on */
    int threads;
    Effort effort; /* the most that each thread may spend; on return, what all have spent */
    bool finished; /* on return: these tasks hold no set within the plan's budget and the bounds' */
} Shift;

km_code crew_run(km_context *km, const Plan *plan, Shift *shift);

#endif
