#include "cli/command.h"
#include "cli/evidence.h"
#include "cli/print.h"
#include "cli/range.h"
#include "cli/text.h"

#include <stdlib.h>

enum { MOST_FORMULAS = 1000000000 };

/* What is tried on each formula: every construction with every k. */
typedef struct Plan {
    const char *constructions[2];
    int construction_count;
    Range range;
} Plan;

/* One line of a campaign's table. */
typedef struct Tally {
    const char *construction;
    int k;
    int satisfiable, unsatisfiable;
    int agree, missed, met, undecided; /* the middle two are the ways to disagree */
    int false_assignments, failed_proof_sets;
} Tally;

static bool read_plan(Call *call, Plan *plan) {
    const char *named = option(call, "--construction");
    *plan = (Plan){{named ? named : "paper", "repaired"}, named ? 1 : 2, {0, 0}};
    if (!read_range(call, &plan->range))
        return false;
    return plan->range.last != KM_NONE ||
           refuse(call, "each k has a graph of its own, so -k all has no end; try -k 1..5");
}

/* Gives NULL after an error or a signal. */
static km_validation *run_trial(Call *call, const Trial *trial, bool with_notes) {
    km_validation *validation = NULL;
    if (!may_continue(call) || !restart_clock(call))
        return NULL;
    bool quiet = call->quiet;
    call->quiet |= !with_notes;
    km_code code =
        km_validate(call->km, trial->formula, trial->construction, trial->k, &validation);
    call->quiet = quiet;
    if (!check(call, code))
        return NULL;
    if (validation->verdict == KM_DISAGREES)
        raise_exit(call, EXIT_NO);
    if (validation->result->status != KM_OPTIMAL && validation->result->status != KM_INFEASIBLE)
        raise_exit(call, EXIT_UNFINISHED);
    return validation;
}

static void validate_file(Call *call, const Plan *plan, const char *path) {
    km_formula *formula;
    if (!restart_clock(call) || !check(call, km_formula_read(call->km, path, &formula)))
        return;
    for (int c = 0; c < plan->construction_count; c++)
        for (int k = plan->range.first; k <= plan->range.last; k++) {
            Trial trial = {path, formula, plan->constructions[c], k, false};
            km_validation *validation = run_trial(call, &trial, k == plan->range.first);
            if (!validation)
                break;
            print_evidence(call, &trial, validation);
            km_validation_free(validation);
        }
    km_formula_free(formula);
}

static void count(Tally *tally, const km_validation *validation) {
    bool disagrees = validation->verdict == KM_DISAGREES;
    tally->satisfiable += validation->satisfiable;
    tally->unsatisfiable += !validation->satisfiable;
    tally->agree += validation->verdict == KM_AGREES;
    tally->missed += disagrees && validation->satisfiable;
    tally->met += disagrees && !validation->satisfiable;
    tally->undecided += validation->verdict == KM_UNDECIDED;
    tally->false_assignments += validation->false_clause != KM_NONE;
    tally->failed_proof_sets += proof_set_fails(validation, tally->k);
}

/* As text, only the first disagreement of each line of the table is shown in full. */
static bool try_random_formula(Call *call, int index, Tally *tally) {
    km_formula *formula;
    if (!check(call, km_formula_random(call->km, index, &formula)))
        return false;
    OWNED char *name = format_text("random formula %d", index + 1);
    Trial trial = {name, formula, tally->construction, tally->k, true};
    km_validation *validation = run_trial(call, &trial, false);
    bool done = validation != NULL;
    if (done) {
        if (call->json || (validation->verdict == KM_DISAGREES && tally->missed + tally->met == 0))
            print_evidence(call, &trial, validation);
        count(tally, validation);
    }
    km_validation_free(validation);
    km_formula_free(formula);
    return done;
}

static void print_table(const Tally *tallies, int lines) {
    print_line("%-12s %3s %7s %7s %7s %11s %11s %10s %12s %11s", "", "", "", "", "", "sat, misses",
               "unsat, hits", "", "false", "proof's");
    print_line("%-12s %3s %7s %7s %7s %11s %11s %10s %12s %11s", "construction", "k", "sat",
               "unsat", "agree", "the target", "the target", "undecided", "assignment",
               "set fails");
    for (const Tally *line = tallies; line < tallies + lines; line++)
        print_line("%-12s %3d %7d %7d %7d %11d %11d %10d %12d %11d", line->construction, line->k,
                   line->satisfiable, line->unsatisfiable, line->agree, line->missed, line->met,
                   line->undecided, line->false_assignments, line->failed_proof_sets);
}

static void run_campaign(Call *call, const Plan *plan, int formulas) {
    int values = plan->range.last - plan->range.first + 1, lines = 0;
    Tally *tallies = calloc((size_t)plan->construction_count * values, sizeof *tallies);
    if (!tallies) {
        complain(call, EXIT_REFUSED, "out of memory; try fewer values of -k");
        return;
    }
    bool going = true;
    for (; going && lines < plan->construction_count * values; lines++) {
        tallies[lines] = (Tally){.construction = plan->constructions[lines / values],
                                 .k = plan->range.first + lines % values};
        for (int index = 0; going && index < formulas; index++)
            going = try_random_formula(call, index, &tallies[lines]);
    }
    if (!call->json && tallies[0].satisfiable + tallies[0].unsatisfiable > 0)
        print_table(tallies, lines);
    free(tallies);
}

static void run(Call *call) {
    Plan plan;
    long formulas = 0;
    if (!read_plan(call, &plan) || !number_option(call, "--random", 1, MOST_FORMULAS, &formulas))
        return;
    if (formulas == 0 && call->operand_count == 0)
        complain(call, EXIT_REFUSED, "validate needs a CNF file or --random N");
    for (int i = 0; i < call->operand_count && may_continue(call); i++)
        validate_file(call, &plan, call->operands[i]);
    if (formulas > 0)
        run_campaign(call, &plan, (int)formulas);
}

static const Option options[] = {
    {"-k", "K", "the dimension that is to decide the formula: 3 or 1..4 (default 1)", false},
    {"--construction", "paper|repaired", "try only this one (default: both)", false},
    {"--random", "N", "try N small formulas drawn from --seed, and print a table", false},
    {0}};

const Command validate_command = {
    .name = "validate",
    .usage = "CNF... [-k K]",
    .summary = "test the reduction from SAT on formulas",
    .description =
        "Decides each formula with PicoSAT, solves the graph that 'reduce' makes of it with the "
        "ordinary engines, and compares: dim_k should equal the target exactly when the formula is "
        "satisfiable. The exit code is 1 if it does not.\n"
        "Where the target is met, an assignment is read from the basis and checked. So are the "
        "proof's other statements: the order of the graph, the lower bound, and the set that it "
        "builds from a satisfying assignment. These are reported, and do not change the exit code.",
    .example = "kmetric validate formula.cnf -k 1..3\n"
               "kmetric validate --random 100 --seed 7 -k 1..5",
    .least_operands = 0,
    .most_operands = ANY_NUMBER,
    .options = options,
    .groups = GROUPS_ENGINE | GROUP_COUNTS | GROUP_JSON,
    .run = run};
