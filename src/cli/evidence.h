/* The outcome of validating one formula, in a form that a person or a script can check. */
#ifndef CLI_EVIDENCE_H
#define CLI_EVIDENCE_H

#include "cli/call.h"
#include "kmetric.h"

typedef struct Trial {
    const char *name; /* the formula's file, or its place in a campaign */
    const km_formula *formula;
    const char *construction;
    int k;
    bool random; /* the formula is in no file, so it is shown */
} Trial;

/* As text, or with --json as one record. */
void print_evidence(const Call *call, const Trial *trial, const km_validation *validation);

static inline bool proof_set_fails(const km_validation *validation, int k) {
    return validation->proof_set &&
           (validation->proof_size != validation->target || validation->proof_strength < k);
}

#endif
