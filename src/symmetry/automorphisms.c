#include "symmetry/automorphisms.h"

#include <nauty/nausparse.h>
#include <stdlib.h>

typedef struct Listener {
    const km_graph *graph;
    AutomorphismCallback *callback;
    void *user;
} Listener;

/* nauty's callback carries no pointer of ours. This is set only while nauty runs. */
static _Thread_local const Listener *listener;

static Distance length_between(const Arcs *arcs, int from, int to) {
    FOR_EACH_ARC (arc, arcs, from)
        if (arcs->end[arc] == to)
            return arcs->length[arc];
    return UNREACHABLE;
}

static bool keeps_lengths(const km_graph *graph, const int *image) {
    const Arcs *arcs = &graph->out;
    for (int v = 0; arcs->length && v < graph->vertices; v++)
        FOR_EACH_ARC (arc, arcs, v)
            if (length_between(arcs, image[v], image[arcs->end[arc]]) != arcs->length[arc])
                return false;
    return true;
}

static void on_generator(int count, int *image, int *orbits, int orbit_count, int fixed, int n) {
    (void)count, (void)orbits, (void)orbit_count, (void)fixed, (void)n;
    if (keeps_lengths(listener->graph, image))
        listener->callback(listener->user, image);
}

static int by_colour(const void *a, const void *b, void *colours) {
    const int64_t *colour = colours;
    int u = *(const int *)a, v = *(const int *)b;
    return colour[u] != colour[v] ? (colour[u] > colour[v]) - (colour[u] < colour[v]) : u - v;
}

km_code automorphisms_find(km_context *km, const km_graph *graph, const int64_t *colour,
                           AutomorphismCallback *callback, void *user) {
    int n = graph->vertices;
    SCOPED_POOL(pool);
    size_t *first = NEW(&pool, size_t, n);
    int *degree = NEW(&pool, int, n), *order = NEW(&pool, int, n);
    int *cell_goes_on = NEW(&pool, int, n), *orbits = NEW(&pool, int, n);
    if (pool.failed)
        return out_of_memory(km);
    for (int v = 0; v < n; v++) {
        first[v] = graph->out.first[v];
        degree[v] = arcs_degree(&graph->out, v);
        order[v] = v;
    }
    if (colour)
        qsort_r(order, n, sizeof *order, by_colour, (void *)colour);
    for (int i = 0; i + 1 < n; i++)
        cell_goes_on[i] = !colour || colour[order[i]] == colour[order[i + 1]];

    size_t arcs = graph->out.first[n];
    sparsegraph sparse = {.nde = arcs, .v = first, .nv = n, .d = degree, .e = graph->out.end};
    DEFAULTOPTIONS_SPARSEGRAPH(options);
    options.defaultptn = FALSE;
    options.digraph = graph->directed;
    options.userautomproc = on_generator;
    statsblk statistics;
    Listener own = {graph, callback, user};
    listener = &own;
    sparsenauty(&sparse, order, cell_goes_on, orbits, &options, &statistics, NULL);
    listener = NULL;
    nauty_freedyn();
    nautil_freedyn();
    nausparse_freedyn();
    return KM_OK;
}
