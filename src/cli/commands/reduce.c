#include "cli/commands/commands.h"

#include "cli/base/json.h"
#include "cli/base/path.h"
#include "cli/base/print.h"
#include "cli/base/text.h"
#include "cli/input/range.h"
#include "cli/output/format.h"
#include "cli/report/record.h"

#include <inttypes.h>

static void print_json(const Call *call, const char *construction, int k, const km_graph *graph,
                       int target) {
    json_t *record = new_record();
    put(record, "formula", text_json(call->operands[0]));
    put(record, "construction", text_json(construction));
    put(record, "k", count_json(k));
    put(record, "vertices", count_json(km_graph_vertices(graph)));
    put(record, "edges", count_json(km_graph_edges(graph)));
    put(record, "target", count_json(target));
    print_record(record);
}

/* Standard output carries one thing, so the target goes beside a graph that is written there. */
static void deliver(Call *call, const char *construction, int k, const km_graph *graph,
                    int target) {
    bool to_file = !is_standard(option(call, "-o"));
    if (call->json && !to_file)
        remark(call, "with --json, the graph is written only if -o names a file");
    else if (!write_graph(call, graph))
        return;
    OWNED char *summary =
        format_text("%s construction, k = %d: %d vertices, %" PRId64 " edges, target %d",
                    construction, k, km_graph_vertices(graph), km_graph_edges(graph), target);
    if (call->json)
        print_json(call, construction, k, graph, target);
    else if (to_file)
        print_line("%s", summary);
    else
        remark(call, "%s", summary);
}

static void run(Call *call) {
    const char *construction = option(call, "--construction"), *format;
    if (!construction)
        construction = "paper";
    int k, target;
    km_formula *formula;
    if (!read_single_k(call, &k) || !choose_graph_format(call, &format) ||
        !check(call, km_formula_read(call->km, call->operands[0], &formula)))
        return;
    km_graph *graph;
    if (check(call, km_reduce(call->km, formula, construction, k, &graph, &target))) {
        deliver(call, construction, k, graph, target);
        km_graph_free(graph);
    }
    km_formula_free(formula);
}

static const Option options[] = {
    {"-k", "K", "the k of the dimension that is to decide the formula (default 1)", false},
    {"--construction", "paper|repaired", "which graph to build (default paper, G_F)", false},
    {"-o", "FILE", "where to write the graph; the extension gives the format", false},
    {"--to", "FORMAT", "the graph's format, whatever the extension", false},
    {0}};

const Command reduce_command = {
    .name = "reduce",
    .usage = "CNF [-k K] [-o FILE]",
    .summary = "turn a CNF formula into a graph and a target for its dimension",
    .description =
        "Reads a DIMACS CNF and writes a graph whose dim_k is meant to equal the target exactly "
        "when the formula is satisfiable.\n"
        "The construction 'paper' is G_F from the NP-completeness proof of Yero, Estrada-Moreno "
        "and Rodriguez-Velazquez (arXiv 1401.0342). It has that property only for k = 1. The "
        "construction 'repaired' has it for every k.",
    .example = "kmetric reduce formula.cnf -o formula.col\n"
               "kmetric reduce formula.cnf -k 3 --construction repaired -o formula.graphml",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .groups = GROUP_COUNTS | GROUP_JSON,
    .run = run,
};
