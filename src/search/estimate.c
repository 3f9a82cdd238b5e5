#include "search/estimate.h"

/* Probing goes on until it has cost a small share of what it predicts. */
enum { FEWEST_PATHS = 8, MOST_PATHS = 400, PROBING_SHARE = 60, MOST_PROBING = 3000000 };

typedef struct Probe {
    Random random;
    int *chosen; /* by depth: the place of the child to follow */
    double weight, total;
    int64_t counted;
} Probe;

static void count_effort(Probe *probe, const Explorer *explorer) {
    probe->total += probe->weight * (double)(explorer->effort - probe->counted);
    probe->counted = explorer->effort;
}

/* Early children hold most of a tree, so place i of n is followed with chance (2(n - i) - 1) / n^2.
 */
static void follow_one_child(Explorer *explorer) {
    Probe *probe = explorer->steering;
    Level *parent = &explorer->level[explorer->depth - 1];
    int *chosen = &probe->chosen[explorer->depth], places = parent->end;
    if (parent->next == 1) {
        int a = random_below(&probe->random, places), b = random_below(&probe->random, places);
        *chosen = MIN(a, b);
    }
    if (parent->next - 1 < *chosen)
        return;
    parent->end = 0;
    if (parent->next - 1 > *chosen)
        return;
    count_effort(probe, explorer);
    double weight = probe->weight;
    probe->weight *= (double)places * places / (2 * (places - *chosen) - 1);
    explore_child(explorer);
    count_effort(probe, explorer);
    probe->weight = weight;
}

km_code plan_estimate(km_context *km, Plan *plan, double *effort) {
    SCOPED_EXPLORER(explorer);
    explorer_init(&explorer, km, &plan->terrain, plan->budget);
    Probe probe = {.chosen = NEW(&explorer.pool, int, plan->budget + 2)};
    explorer.visit = follow_one_child;
    explorer.steering = &probe;
    explorer.effort_limit = MOST_PROBING * 10;

    int paths = 0, tasks = plan->tasks.count;
    for (; tasks > 0 && paths < MOST_PATHS && !explorer_halts(&explorer); paths++) {
        if (paths >= FEWEST_PATHS &&
            (double)explorer.effort > MIN(MOST_PROBING, probe.total / paths / PROBING_SHARE))
            break;
        double spot = random_unit(&probe.random), other = random_unit(&probe.random);
        int index = (int)(MIN(spot, other) * tasks);
        probe.weight = (double)tasks * tasks / (2 * (tasks - index) - 1);
        if (plan->tasks.task[index].depth <= explorer.budget)
            explore_task(&explorer, &plan->tasks.task[index]);
        count_effort(&probe, &explorer);
    }
    plan->effort += explorer.effort;
    *effort = probe.total / MAX(paths, 1);
    return explorer.pool.failed ? out_of_memory(km) : KM_OK;
}
