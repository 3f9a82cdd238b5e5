/* Distinct names, numbered in the order they came. */
#ifndef GRAPH_NAMES_H
#define GRAPH_NAMES_H

#include "base/pool.h"

#include <stdint.h>

/* Starts as {0}. */
typedef struct Names {
    int count;
    char *text; /* every name, each with its terminator */
    size_t text_size;
    size_t *start;
    struct NameSlot *slots;
    size_t slot_count;
} Names;

/* The name's number, which is new if the name is; KM_NONE when out of memory. */
int names_add(Names *names, Pool *pool, const char *name);

/* The name's number, or KM_NONE. */
int names_find(const Names *names, const char *name);

static inline const char *names_get(const Names *names, int number) {
    return names->text + names->start[number];
}

#endif
