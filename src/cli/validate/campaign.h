/* validate --random: many small formulas, summed up in a table. */
#ifndef CLI_VALIDATE_CAMPAIGN_H
#define CLI_VALIDATE_CAMPAIGN_H

#include "cli/validate/trial.h"

void run_campaign(Call *call, const Plan *plan, int formulas);

#endif
