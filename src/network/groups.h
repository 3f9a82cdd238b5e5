/* Disjoint groups of vertices that only ever merge. */
#ifndef NETWORK_GROUPS_H
#define NETWORK_GROUPS_H

#include "base/pool.h"

/* For each vertex, the next on the way to its leader, or for a leader minus the group's size. */
static inline int *groups_new(Pool *pool, int vertices) {
    int *link = NEW(pool, int, vertices);
    for (int v = 0; link && v < vertices; v++)
        link[v] = -1;
    return link;
}

static inline int group_of(int *link, int vertex) {
    for (; link[vertex] >= 0; vertex = link[vertex])
        if (link[link[vertex]] >= 0)
            link[vertex] = link[link[vertex]];
    return vertex;
}

static inline void groups_join(int *link, int a, int b) {
    a = group_of(link, a);
    b = group_of(link, b);
    if (a == b)
        return;
    int larger = link[a] <= link[b] ? a : b, smaller = a + b - larger;
    link[larger] += link[smaller];
    link[smaller] = larger;
}

#endif
