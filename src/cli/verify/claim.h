/* The claim that a set is a k-metric generator, from --set or from a saved result. */
#ifndef CLI_VERIFY_CLAIM_H
#define CLI_VERIFY_CLAIM_H

#include "cli/input/subject.h"

typedef struct Claim {
    int k;
    const int *set; /* a vertex that is listed twice counts once */
    int count;
    const char *flaw; /* what is already known to be wrong with it, or NULL */
} Claim;

/* Prints the verdict. Returns false only on an error. */
bool judge_claim(Call *call, const Subject *subject, Claim claim);

#endif
