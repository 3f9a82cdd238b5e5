#include "cli/commands/commands.h"

#include "cli/output/format.h"

static void run(Call *call) {
    const char *format;
    km_graph *graph;
    if (!choose_graph_format(call, &format) ||
        !check(call, km_generate(call->km, call->operands[0], call->operands + 1,
                                 call->operand_count - 1, &graph)))
        return;
    write_graph(call, graph);
    km_graph_free(graph);
}

const Command generate_command = {
    .name = "generate",
    .usage = "FAMILY ARG... [-o FILE]",
    .summary = "write a graph of a known family",
    .description = "Writes a member of a family of graphs, with its vertices named from 1. One "
                   "seed gives the same random graph on every machine.",
    .example = "kmetric generate hypercube 8 -o cube.col\n"
               "kmetric generate tree 1000 --seed 7 | kmetric solve - -k 2",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .options =
        (const Option[]){
            {"-o", "FILE", "where to write (default: standard output)", false},
            {"--to", "FORMAT", "the format (default: by the extension of FILE, or dimacs)", false},
            {"--seed", "N", "seed for a random family (default 1)", true},
            {"--largest-component", NULL, "keep only the largest component", true},
            {0}},
    .takes_family = true,
    .run = run,
};
