#include "cli/base/ticker.h"

#include "cli/base/process.h"

#include <pthread.h>
#include <unistd.h>

enum { REDRAW_MICROSECONDS = 200000, TEXT_SIZE = 128 };
static const double PATIENCE_SECONDS = 0.5; /* a run this short shows nothing */

static struct {
    pthread_mutex_t lock;
    bool ticking, active, drawn;
    double started;
    char text[TEXT_SIZE];
} line = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* The text may stand still for hours, so the clock beside it has a thread of its own. */
static void *keep_drawing(void *unused) {
    for (;;) {
        usleep(REDRAW_MICROSECONDS);
        pthread_mutex_lock(&line.lock);
        double seconds = clock_seconds() - line.started;
        if (line.active && seconds >= PATIENCE_SECONDS) {
            fprintf(stderr, "\r%7.1f s   %s   (Ctrl-C stops)\033[K", seconds, line.text);
            fflush(stderr);
            line.drawn = true;
        }
        pthread_mutex_unlock(&line.lock);
    }
    return unused;
}

void set_ticker(double started, const char *text) {
    pthread_mutex_lock(&line.lock);
    snprintf(line.text, sizeof line.text, "%s", text);
    line.started = started;
    line.active = true;
    pthread_t thread;
    if (!line.ticking && pthread_create(&thread, NULL, keep_drawing, NULL) == 0) {
        pthread_detach(thread);
        line.ticking = true;
    }
    pthread_mutex_unlock(&line.lock);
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

void wipe_ticker(void) {
    wipe(false);
}

void stop_ticker(void) {
    wipe(true);
}
