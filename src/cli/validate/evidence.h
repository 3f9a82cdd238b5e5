/* The outcome of validating one formula, in a form that a person or a script can check. */
#ifndef CLI_VALIDATE_EVIDENCE_H
#define CLI_VALIDATE_EVIDENCE_H

#include "cli/validate/trial.h"

/* As text, or with --json as one record. */
void print_evidence(const Call *call, const Trial *trial, const km_validation *validation);

#endif
