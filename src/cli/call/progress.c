#include "cli/call/progress.h"

#include "cli/base/text.h"
#include "cli/base/ticker.h"

#include <unistd.h>

static const double COUNT_LOG_SECONDS = 1; /* a count moves thousands of times a second */

static bool on_terminal;

static void show(const Call *call, const char *text) {
    if (on_terminal)
        set_ticker(call->started, text);
    else
        fprintf(stderr, "%7.1f s   %s\n", seconds_spent(call), text);
}

static void show_bounds(void *call, double lower, double upper) {
    OWNED char *text = upper == KM_NONE
                           ? format_text("at least %.12g, no set yet", lower)
                           : format_text("at least %.12g, at most %.12g, gap %.1f%%", lower, upper,
                                         upper > 0 ? 100 * (upper - lower) / upper : 0);
    show(call, text);
}

static void show_count(void *call, double graphs, double unknown_total) {
    (void)unknown_total;
    static double next_line;
    double seconds = seconds_spent(call);
    if (!on_terminal && seconds < next_line)
        return;
    next_line = seconds + COUNT_LOG_SECONDS;
    OWNED char *text = format_text("graphs so far: %.0f", graphs);
    show(call, text);
}

static void watch(Call *call, km_progress_callback *callback) {
    on_terminal = isatty(STDERR_FILENO);
    if (option(call, "--progress") || (on_terminal && !call->quiet))
        km_on_progress(call->km, callback, call);
}

void watch_bounds(Call *call) {
    watch(call, show_bounds);
}

void watch_count(Call *call) {
    watch(call, show_count);
}
