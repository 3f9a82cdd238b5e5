#include "cli/command.h"
#include "cli/output.h"
#include "cli/range.h"
#include "draft/theory.h"

#include <string.h>
#include <strings.h>

typedef struct Job {
    int k;
    const char *format;
} Job;

static const struct {
    const char *format, *extension;
} formats[] = {
    {"lp", ".lp"}, {"mps", ".mps"}, {"opb", ".opb"}, {"gmpl", ".dat"}, {"gmpl", ".gmpl"}};

static bool choose_format(Call *call, const char **format) {
    const char *path = option(call, "-o"), *named = option(call, "--to");
    if (!named && (!path || strcmp(path, "-") == 0))
        named = "lp";
    const char *extension = named ? NULL : strrchr(path, '.');
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if ((named && strcmp(named, formats[i].format) == 0) ||
            (extension && strcasecmp(extension, formats[i].extension) == 0)) {
            *format = formats[i].format;
            return true;
        }
    if (named)
        return refuse(call, "--to takes lp, mps, opb or gmpl, not '%s'", named);
    return refuse(call, "the name %s does not tell the format; add --to lp, mps, opb or gmpl",
                  path);
}

static void export_graph(Call *call, const Subject *subject, void *state) {
    const Job *job = state;
    Output output;
    if (!check_feasible(call, subject, job->k) || !open_output(call, option(call, "-o"), &output))
        return;
    km_code code = km_export(call->km, subject->problem, job->k, job->format,
                             option(call, "--full"), output.file);
    close_output(call, &output, check(call, code));
}

static void run(Call *call) {
    Job job;
    if (read_single_k(call, &job.k) && choose_format(call, &job.format))
        for_one_graph(call, export_graph, &job);
}

const Command export_command = {
    .name = "export",
    .usage = "GRAPH [-k K] [-o FILE]",
    .summary = "write the integer program for another solver",
    .description =
        "Writes the covering program whose optimum is dim_k, as CPLEX LP, free MPS, OPB, or GNU "
        "MathProg data for the model kmetric.mod. Comments in it trace each variable to its "
        "vertex.",
    .example = "kmetric export petersen.col -k 2 -o model.lp && glpsol --lp model.lp",
    .least_operands = 1,
    .most_operands = 1,
    .options =
        (const Option[]){{"-k", "K", "how often each pair must be told apart (default 1)", false},
                         {"-o", "FILE", "where to write (default: standard output)", false},
                         {"--to", "lp|mps|opb|gmpl",
                          "the format (default: by the extension of FILE, or lp)", false},
                         {"--full", NULL, "keep one row for each pair, without reductions", false},
                         {0}},
    .groups = GROUP_PROBLEM | GROUP_COSTS | GROUP_LIMITS | GROUPS_GRAPH,
    .run = run,
};
