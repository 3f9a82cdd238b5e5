#include "search/crew.h"

#include "base/threads.h"
#include "search/kernel/kernels.h"

typedef struct Crew {
    const Plan *plan;
    Shift *shift;
    Effort effort_limit;
    pthread_mutex_t lock;
    pthread_cond_t news;
    int next_planned, next_gift;
    Tasks gifts;
    int busy, idle;
    bool halted;
    atomic_bool hungry; /* more threads wait than there are gifts */
} Crew;

static void update_hunger(Crew *crew) {
    atomic_store_explicit(&crew->hungry, crew->idle > crew->gifts.count - crew->next_gift,
                          memory_order_relaxed);
}

/* Keeps the next few children of the highest node that has any left. The rest of that node, with
 * those closed, is a task like any other. Early children are the largest, so this about halves it.
 */
static void give_work(Explorer *explorer, Crew *crew) {
    for (int depth = explorer->task_depth; depth < explorer->depth; depth++) {
        Level *level = &explorer->level[depth];
        if (level->given || level->next >= level->end || level->least_slack < WINDOW_SLACK)
            continue;
        level->given = true;
        level->end = level->next + (level->end - level->next) / 4;
        bits_copy(explorer->set, level->open, explorer->words);
        for (int i = level->next; i < level->end; i++)
            bit_clear(explorer->set, level->children[i]);
        Task gift = {depth, explorer->time, explorer->picks, explorer->set};
        pthread_mutex_lock(&crew->lock);
        explorer->pool.failed |= !tasks_add(&crew->gifts, gift, explorer->words);
        update_hunger(crew);
        pthread_cond_signal(&crew->news);
        pthread_mutex_unlock(&crew->lock);
        return;
    }
}

static void share_and_explore(Explorer *explorer) {
    Crew *crew = explorer->steering;
    if (atomic_load_explicit(&crew->hungry, memory_order_relaxed))
        give_work(explorer, crew);
    explore_child(explorer);
}

/* Called with the lock held. False when there will be no more work. */
static bool await_task(Crew *crew, Task *task) {
    const Tasks *planned = &crew->plan->tasks;
    while (!crew->halted) {
        if (crew->next_planned < planned->count) {
            *task = planned->task[crew->next_planned];
            crew->next_planned += crew->shift->step;
            return true;
        }
        if (crew->next_gift < crew->gifts.count) {
            *task = crew->gifts.task[crew->next_gift++];
            update_hunger(crew);
            return true;
        }
        if (crew->busy == 0)
            break;
        crew->idle++;
        update_hunger(crew);
        pthread_cond_wait(&crew->news, &crew->lock);
        crew->idle--;
    }
    return false;
}

static km_code work(km_context *km, void *shared, int worker) {
    (void)worker;
    Crew *crew = shared;
    SCOPED_EXPLORER(explorer);
    explorer_init(&explorer, km, &crew->plan->terrain, crew->plan->budget);
    explorer.visit = share_and_explore;
    explorer.steering = crew;
    explorer.effort_limit = crew->effort_limit;

    pthread_mutex_lock(&crew->lock);
    for (Task task; await_task(crew, &task);) {
        crew->busy++;
        pthread_mutex_unlock(&crew->lock);
        if (!explorer_halts(&explorer) && task.depth <= explorer.budget)
            explore_task(&explorer, &task);
        pthread_mutex_lock(&crew->lock);
        crew->busy--;
        crew->halted |= explorer.halted || explorer.pool.failed;
    }
    crew->shift->effort += explorer.effort;
    pthread_cond_broadcast(&crew->news);
    pthread_mutex_unlock(&crew->lock);
    return explorer.pool.failed ? out_of_memory(km) : KM_OK;
}

km_code crew_run(km_context *km, const Plan *plan, Shift *shift) {
    Crew crew = {.plan = plan,
                 .shift = shift,
                 .effort_limit = shift->effort,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .news = PTHREAD_COND_INITIALIZER,
                 .next_planned = shift->first};
    shift->effort = 0;
    km_code code = run_workers(km, shift->threads, work, &crew);
    tasks_free(&crew.gifts);
    shift->finished = !crew.halted;
    return code;
}
