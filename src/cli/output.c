#include "cli/output.h"

#include "cli/command.h"
#include "cli/process.h"
#include "cli/progress.h"
#include "cli/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_file(const char *path, const struct stat *file) {
    struct stat other;
    int failed = strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &other) : stat(path, &other);
    return !failed && other.st_dev == file->st_dev && other.st_ino == file->st_ino;
}

/* Whether an operand, or any option but the one that gave `path`, names this file. */
static bool is_input(const Call *call, const char *path, const struct stat *file) {
    for (int i = 0; i < call->operand_count; i++)
        if (is_file(call->operands[i], file))
            return true;
    for (int i = 0; i < call->argument_count; i++) {
        const char *value = call->arguments[i].value, *kind = call->arguments[i].option->value;
        bool names_file = *value == '@' || (kind && strcmp(kind, "FILE") == 0);
        if (names_file && value != path && is_file(value + (*value == '@'), file))
            return true;
    }
    return false;
}

static mode_t usual_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* The draft lies beside its target, because a rename is atomic only within a file system. */
static FILE *open_draft(Output *output, mode_t mode) {
    output->target = realpath(output->path, NULL); /* so that a link stays a link */
    if (!output->target)
        output->target = format_text("%s", output->path);
    const char *slash = strrchr(output->target, '/');
    int folder_length = slash ? (int)(slash - output->target) + 1 : 0;
    output->draft = format_text("%.*s.kmetric-XXXXXX", folder_length, output->target);
    int descriptor = mkstemp(output->draft);
    if (descriptor < 0)
        return NULL;
    remove_on_death(output->draft);
    fchmod(descriptor, mode);
    FILE *file = fdopen(descriptor, "w");
    if (!file)
        exit_out_of_memory();
    return file;
}

static void forget_draft(Output *output) {
    remove_on_death(NULL);
    free(output->draft);
    free(output->target);
}

bool open_output(Call *call, const char *path, Output *output) {
    *output = (Output){.file = stdout, .path = path};
    clear_progress();
    if (!path || strcmp(path, "-") == 0)
        return true;
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        output->file = fopen(path, "w");
    else if (exists && is_input(call, path, &old))
        return refuse(call, "%s is an input; choose another name for the output", path);
    else if (exists && access(path, W_OK) != 0)
        output->file = NULL;
    else
        output->file = open_draft(output, exists ? old.st_mode & 0777 : usual_mode());
    if (output->file)
        return true;
    complain(call, EXIT_REFUSED, "cannot write %s: %s", path, strerror(errno));
    forget_draft(output);
    return false;
}

bool close_output(Call *call, Output *output, bool keep) {
    if (output->file == stdout)
        return keep;
    bool whole = !ferror(output->file);
    whole = fclose(output->file) == 0 && whole;
    if (keep && (!whole || (output->draft && rename(output->draft, output->target) != 0)))
        keep = refuse(call, "cannot write %s: %s", output->path, strerror(errno));
    if (!keep && output->draft)
        unlink(output->draft);
    forget_draft(output);
    return keep;
}

static const char *choices_of(const Command *command, const char *name) {
    const Option *known = command->options;
    while (strcmp(known->name, name) != 0)
        known++;
    return known->value;
}

static const char *format_of_extension(const char *path) {
    const char *dot = strrchr(path, '.'), *extension = dot ? dot + 1 : "";
    if (strcasecmp(extension, "dat") == 0)
        return "gmpl";
    return strcasecmp(extension, "gv") == 0 ? "dot" : extension;
}

char *choose_listed_format(Call *call) {
    const char *choices = choices_of(call->command, "--to");
    const char *path = option(call, "-o"), *wanted = option(call, "--to");
    if (!wanted && path && strcmp(path, "-") != 0)
        wanted = format_of_extension(path);
    for (const char *choice = choices; *choice; choice += *choice == '|') {
        size_t length = strcspn(choice, "|");
        if (!wanted || (strlen(wanted) == length && strncasecmp(wanted, choice, length) == 0))
            return format_text("%.*s", (int)length, choice);
        choice += length;
    }
    if (option(call, "--to"))
        complain(call, EXIT_REFUSED, "--to takes %s, not '%s'", choices, wanted);
    else
        complain(call, EXIT_REFUSED, "the name %s does not tell the format; add --to %s", path,
                 choices);
    return NULL;
}

bool choose_graph_format(Call *call, const char **format) {
    const char *path = option(call, "-o");
    *format = option(call, "--to");
    if (!*format)
        *format = path && strcmp(path, "-") != 0 ? km_format_of_path(path) : "dimacs";
    return *format || refuse(call, "the name %s does not tell the format; add --to FORMAT", path);
}

bool write_graph(Call *call, const km_graph *graph) {
    const char *format;
    Output output;
    return choose_graph_format(call, &format) && open_output(call, option(call, "-o"), &output) &&
           close_output(call, &output,
                        check(call, km_graph_write(call->km, graph, format, output.file)));
}
