#include "symmetry/symmetry.h"

#include "base/numbers.h"
#include "graph/distances.h"
#include "symmetry/automorphisms.h"

/* Beyond this, more generators only cost time; any subgroup is sound. */
enum { MOST_GENERATORS = 256 };

typedef struct Finder {
    const km_problem *problem;
    const Cover *piece;
    Symmetry *symmetry;
    Walker walker;
    Distance *distance;
    int *label_of_distance;
    int *leader; /* the least vertex that parts the others as this one does */
    int *point_of_leader;
} Finder;

/* Numbers the distances from `source` in order of first appearance, so that two sources get the
 * same labels exactly when they part the vertices alike. Returns a hash of the labels. */
static uint64_t label_partition(Finder *finder, int source, int *label) {
    const km_graph *graph = finder->problem->graph;
    walk_distances(&finder->walker, &graph->out, source, finder->distance);
    memset(finder->label_of_distance, 0, (graph->vertices + 1) * sizeof(int));
    Distance horizon = MIN(finder->problem->horizon, graph->vertices);
    uint64_t hash = 0;
    for (int v = 0, labels = 0; v < graph->vertices; v++) {
        int *known = &finder->label_of_distance[MIN(finder->distance[v], horizon)];
        if (!*known)
            *known = ++labels;
        label[v] = *known;
        hash = hash * 0x100000001b3U + (uint64_t)label[v];
    }
    return hash;
}

static km_code find_leaders(km_context *km, Finder *finder) {
    const km_problem *problem = finder->problem;
    int n = problem->graph->vertices;
    for (int v = 0; v < n; v++)
        finder->leader[v] = v;
    if (problem->graph->weighted ||
        (problem->variant != VARIANT_PLAIN && problem->variant != VARIANT_LOCAL))
        return KM_OK;

    SCOPED_POOL(pool);
    uint64_t *hash = NEW(&pool, uint64_t, n);
    int *label = NEW(&pool, int, n), *other = NEW(&pool, int, n);
    finder->walker = walker_new(&pool, problem->graph);
    finder->distance = NEW(&pool, Distance, n);
    finder->label_of_distance = NEW(&pool, int, n + 1);
    if (pool.failed)
        return out_of_memory(km);
    for (int v = 0; v < n; v++) {
        if (should_stop(km))
            return stopped(km);
        hash[v] = label_partition(finder, v, label);
        for (int u = 0; u < v && finder->leader[v] == v; u++) {
            if (hash[u] != hash[v])
                continue;
            label_partition(finder, u, other);
            if (memcmp(label, other, n * sizeof *label) == 0)
                finder->leader[v] = u;
        }
    }
    return KM_OK;
}

static void keep_generator(void *user, const int *vertex_image) {
    const Finder *finder = user;
    Symmetry *symmetry = finder->symmetry;
    size_t start = (size_t)symmetry->generators * symmetry->points;
    if (symmetry->generators == MOST_GENERATORS ||
        !RESERVE(&symmetry->pool, symmetry->image, start + symmetry->points))
        return;
    bool moves = false;
    for (int column = 0; column < finder->piece->columns; column++) {
        int from = symmetry->point[column];
        int to =
            finder->point_of_leader[finder->leader[vertex_image[finder->piece->vertex[column]]]];
        symmetry->image[start + from] = to;
        moves |= from != to;
    }
    symmetry->generators += moves;
}

static void notice_generator(void *found, const int *image) {
    (void)image;
    *(bool *)found = true;
}

/* A vertex is coloured by how many vertices like it are columns, and how many are in `others`. An
 * automorphism that keeps both counts takes generators of the form in question to such again. */
km_code symmetry_find(km_context *km, const km_problem *problem, const Cover *piece,
                      const Word *others, Symmetry *symmetry) {
    const km_graph *graph = problem->graph;
    *symmetry = (Symmetry){0};
    bool symmetric = false;
    TRY(automorphisms_find(km, graph, NULL, notice_generator, &symmetric));
    if (!symmetric)
        return KM_OK;

    SCOPED_POOL(pool);
    Finder finder = {.problem = problem,
                     .piece = piece,
                     .symmetry = symmetry,
                     .leader = NEW(&pool, int, graph->vertices),
                     .point_of_leader = NEW(&pool, int, graph->vertices)};
    int64_t *colour = NEW(&pool, int64_t, graph->vertices);
    symmetry->point = NEW(&symmetry->pool, int, piece->columns);
    if (pool.failed || !symmetry->point)
        return out_of_memory(km);
    TRY(find_leaders(km, &finder));

    for (int column = 0; column < piece->columns; column++) {
        int leader = finder.leader[piece->vertex[column]];
        if (colour[leader]++ == 0)
            finder.point_of_leader[leader] = symmetry->points++;
        symmetry->point[column] = finder.point_of_leader[leader];
    }
    FOR_EACH_BIT (v, others, words_for(graph->vertices))
        colour[finder.leader[v]] += (int64_t)1 << 32;
    for (int v = 0; v < graph->vertices; v++)
        colour[v] = colour[finder.leader[v]];
    TRY(automorphisms_find(km, graph, colour, keep_generator, &finder));
    return symmetry->pool.failed ? out_of_memory(km) : KM_OK;
}

void symmetry_free(Symmetry *symmetry) {
    pool_free(&symmetry->pool);
}
