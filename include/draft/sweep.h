#include "kmetric.h"

#ifndef KMETRIC_DRAFT_SWEEP_H
#define KMETRIC_DRAFT_SWEEP_H

/* ---- Sweeping: the dimensions of a stream of graphs ---- */

typedef struct km_tally_row {
    int k;
    int dimension; /* KM_NONE where k is too large */
    int64_t graphs;
} km_tally_row;

typedef struct km_tally {
    bool finished;  /* false if the sweep was stopped: it then counts only the stream's start */
    int64_t graphs; /* how many were counted */
    uint64_t fingerprint; /* of the lines read, in order; every part of a stream has the same */
    int row_count;
    const km_tally_row *rows; /* by k, and then by dimension with KM_NONE last */
} km_tally;

/* Counts the graphs of graph6 or sparse6 files ("-" is standard input) by their dimension for each
 * k from first_k to last_k; a last_k of KM_NONE is each graph's largest feasible k. Memory does
 * not grow with the stream. With the setting part at I/M, it takes every Mth line, starting
 * after the first I. A time limit or km_stop() is no error. */
KM_API km_code km_sweep(km_context *km, const char *const *paths, int path_count, int first_k,
                        int last_k, km_tally **tally);

/* Sweeps for one k, and writes the graphs of this dimension to `out` as graph6, in input order. A
 * dimension of KM_NONE picks those for which k is too large. */
KM_API km_code km_sieve(km_context *km, const char *const *paths, int path_count, int k,
                        int dimension, FILE *out, km_tally **tally);

KM_API void km_tally_free(km_tally *tally);

#endif
