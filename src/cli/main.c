#include "cli/help.h"
#include "cli/parse.h"
#include "cli/print.h"
#include "cli/process.h"
#include "cli/progress.h"

#include <stdlib.h>
#include <string.h>

#ifndef BUILT_WITH /* the Makefile gives the versions */
#define BUILT_WITH "GMP, nauty, PicoSAT, zlib, Expat, Jansson"
#endif

static void show_note(void *call, const char *note) {
    remark(call, "%s", note);
}

static bool choose_kernels(Call *call) {
    const char *kernels = getenv("KMETRIC_KERNELS");
    return !kernels || !*kernels || km_set(call->km, "kernels", kernels) == KM_OK ||
           refuse(call, "KMETRIC_KERNELS: %s", km_message(call->km));
}

static void print_version(const Call *call) {
    print_line("kmetric %s", KM_VERSION);
    print_line("GLPK %s, %s", km_glpk_version(), BUILT_WITH);
    print_line("vector instructions: %s", km_kernels(call->km));
}

static void run_command(Call *call, int count, char **words) {
    if (!choose_command(call, words[0]) || !parse_arguments(call, count - 1, words + 1))
        return;
    if (option(call, "--help")) {
        print_help(call->command);
        return;
    }
    km_on_note(call->km, show_note, call);
    watch_progress(call);
    if (apply_arguments(call))
        call->command->run(call);
}

static void dispatch(Call *call, int count, char **words) {
    if (count <= 0) {
        print_overview(stderr);
        raise_exit(call, EXIT_REFUSED);
    } else if (!strcmp(*words, "--help") || !strcmp(*words, "-h") || !strcmp(*words, "help")) {
        if (count == 1)
            print_overview(stdout);
        else if (choose_command(call, words[1]))
            print_help(call->command);
    } else if (!strcmp(*words, "--version")) {
        print_version(call);
    } else if (!strcmp(*words, "--manual")) {
        print_manual();
    } else if (!strcmp(*words, "--completion")) {
        print_completion();
    } else {
        run_command(call, count, words);
    }
}

int main(int count, char **words) {
    static char message_buffer[BUFSIZ];
    setvbuf(stderr, message_buffer, _IOLBF, sizeof message_buffer);
    Call call = {.km = km_context_new()};
    if (!call.km)
        exit_out_of_memory();
    guard_process(call.km);
    if (choose_kernels(&call))
        dispatch(&call, count - 1, words + 1);
    clear_progress();
    int error = output_error();
    if (error && call.exit != EXIT_REFUSED)
        complain(&call, EXIT_REFUSED, "cannot write to standard output: %s", strerror(error));
    release_process();
    free(call.operands);
    free(call.arguments);
    km_context_free(call.km);
    return call.exit;
}
