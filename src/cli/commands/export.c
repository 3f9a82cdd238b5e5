#include "cli/commands/commands.h"

#include "cli/base/text.h"
#include "cli/input/range.h"
#include "cli/output/file.h"
#include "cli/output/format.h"
#include "cli/report/describe.h"

typedef struct Job {
    int k;
    const char *format;
} Job;

static void export_graph(Call *call, const Subject *subject, void *state) {
    const Job *job = state;
    Output output;
    km_export_forecast(call->km, subject->problem, option(call, "--full"));
    if (!check_feasible(call, subject, job->k) || !open_output(call, option(call, "-o"), &output))
        return;
    km_code code = km_export(call->km, subject->problem, job->k, job->format,
                             option(call, "--full"), output.file);
    close_output(call, &output, check(call, code));
}

static void run(Call *call) {
    OWNED char *format = choose_listed_format(call);
    Job job = {.format = format};
    if (format && read_single_k(call, &job.k))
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
    .groups = GROUPS_PROBLEM | GROUP_COSTS | GROUP_LIMITS | GROUPS_GRAPH,
    .run = run,
};
