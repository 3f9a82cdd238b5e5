#include "cli/output/format.h"

#include "cli/base/path.h"
#include "cli/base/text.h"
#include "cli/call/command.h"
#include "cli/output/file.h"

#include <string.h>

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
    if (!wanted && !is_standard(path))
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
        *format = is_standard(path) ? "dimacs" : km_format_of_path(path);
    return *format || refuse(call, "the name %s does not tell the format; add --to FORMAT", path);
}

bool write_graph(Call *call, const km_graph *graph) {
    const char *format;
    Output output;
    return choose_graph_format(call, &format) && open_output(call, option(call, "-o"), &output) &&
           close_output(call, &output,
                        check(call, km_graph_write(call->km, graph, format, output.file)));
}
