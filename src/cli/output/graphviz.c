#include "cli/output/graphviz.h"

#include "cli/base/path.h"
#include "cli/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Returns an errno, or 0. */
static int start_dot(const char *format, int input, int output, pid_t *child) {
    OWNED char *flag = format_text("-T%s", format);
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) ||
        posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) ||
        posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO))
        exit_out_of_memory();
    int error =
        posix_spawnp(child, "dot", &actions, NULL, (char *[]){"dot", "-q", flag, NULL}, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

/* The picture passes through this process, so that a failed write is seen here. */
bool run_graphviz(Call *call, FILE *source, const char *format, FILE *picture) {
    int ends[2];
    if (lseek(fileno(source), 0, SEEK_SET) != 0 || pipe2(ends, O_CLOEXEC) != 0)
        return refuse(call, "cannot run Graphviz: %s", strerror(errno));
    pid_t child;
    int error = start_dot(format, fileno(source), ends[1], &child), status = 0;
    close(ends[1]);
    bool copied = copy_all(ends[0], picture);
    close(ends[0]);
    if (error)
        return refuse(call, "cannot run dot: %s; install the package graphviz, or use --to dot",
                      strerror(error));
    if (waitpid(child, &status, 0) == child && status == 0 && copied)
        return true;
    complain(call, interrupted() ? EXIT_UNFINISHED : EXIT_REFUSED,
             "Graphviz did not finish the picture; --to dot writes its source");
    return false;
}
