#include "cli/progress.h"

#include "cli/command.h"
#include "cli/process.h"

#include <pthread.h>
#include <unistd.h>

enum { REDRAW_MICROSECONDS = 200000 };
static const double PATIENCE_SECONDS = 0.5; /* a run this short shows nothing */

static struct {
    pthread_mutex_t lock;
    bool ticking, active, drawn;
    double lower, upper, started;
} line = {.lock = PTHREAD_MUTEX_INITIALIZER};

static void print_bounds(double seconds, double lower, double upper) {
    fprintf(stderr, "%7.1f s   at least %.12g", seconds, lower);
    if (upper == KM_NONE)
        fputs(", no set yet", stderr);
    else
        fprintf(stderr, ", at most %.12g, gap %.1f%%", upper,
                upper > 0 ? 100 * (upper - lower) / upper : 0);
}

static void log_bounds(void *call, double lower, double upper) {
    print_bounds(seconds_spent(call), lower, upper);
    fputc('\n', stderr);
}

/* The bounds may stand still for hours, so the clock beside them has a thread of its own. */
static void *keep_drawing(void *unused) {
    for (;;) {
        usleep(REDRAW_MICROSECONDS);
        pthread_mutex_lock(&line.lock);
        double seconds = clock_seconds() - line.started;
        if (line.active && seconds >= PATIENCE_SECONDS) {
            fputc('\r', stderr);
            print_bounds(seconds, line.lower, line.upper);
            fputs("   (Ctrl-C stops)\033[K", stderr);
            fflush(stderr);
            line.drawn = true;
        }
        pthread_mutex_unlock(&line.lock);
    }
    return unused;
}

static void remember_bounds(void *user, double lower, double upper) {
    const Call *call = user;
    pthread_mutex_lock(&line.lock);
    line.lower = lower;
    line.upper = upper;
    line.started = call->started;
    line.active = true;
    pthread_t thread;
    if (!line.ticking && pthread_create(&thread, NULL, keep_drawing, NULL) == 0) {
        pthread_detach(thread);
        line.ticking = true;
    }
    pthread_mutex_unlock(&line.lock);
}

void watch_progress(Call *call) {
    bool asked = option(call, "--progress");
    if (!(call->command->groups & GROUP_PROGRESS) || (call->quiet && !asked))
        return;
    if (isatty(STDERR_FILENO))
        km_on_progress(call->km, remember_bounds, call);
    else if (asked)
        km_on_progress(call->km, log_bounds, call);
}

static void wipe(bool for_good) {
    pthread_mutex_lock(&line.lock);
    if (line.drawn) {
        fputs("\r\033[K", stderr);
        fflush(stderr);
    }
    line.drawn = false;
    line.active &= !for_good;
    pthread_mutex_unlock(&line.lock);
}

void wipe_progress(void) {
    wipe(false);
}

void clear_progress(void) {
    wipe(true);
}
