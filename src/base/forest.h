/* Disjoint sets, as an array in which each number holds its parent and a root holds itself. */
#ifndef BASE_FOREST_H
#define BASE_FOREST_H

static inline int find_root(int *parent, int member) {
    while (parent[member] != member)
        member = parent[member] = parent[parent[member]];
    return member;
}

#endif
