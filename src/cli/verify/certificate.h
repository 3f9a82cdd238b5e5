/* verify --certificate: what a file of proofs shows. */
#ifndef CLI_VERIFY_CERTIFICATE_H
#define CLI_VERIFY_CERTIFICATE_H

#include "cli/input/range.h"

/* Prints a verdict for each k. The path may be "-". */
void judge_certificate(Call *call, const Subject *subject, const char *path, Range range);

#endif
