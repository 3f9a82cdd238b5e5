#include "cli/answer.h"
#include "cli/command.h"
#include "cli/json.h"
#include "cli/print.h"
#include "cli/range.h"
#include "cli/text.h"
#include "cli/verify/claim.h"

static bool judge_set(Call *call, const Subject *subject, int k, void *state) {
    const km_list *list = state;
    return judge_claim(call, subject, (Claim){k, list->vertices, list->count, NULL});
}

static void verify_set(Call *call, const Subject *subject, void *range) {
    km_list *list;
    if (!check(call, km_list_read(call->km, subject->graph, option(call, "--set"), &list)))
        return;
    for_each_k(call, subject, *(Range *)range, judge_set, list);
    km_list_free(list);
}

static void print_proof_json(const Call *call, const Subject *subject, int k,
                             const km_proof *proof) {
    json_t *record = subject_record(call, subject);
    put(record, "k", json_integer(k));
    put(record, "valid", json_boolean(proof->valid));
    put(record, "complete", json_boolean(proof->valid && proof->complete));
    put(record, "lower", count_json(proof->valid ? proof->lower : KM_NONE));
    put(record, "upper", count_json(proof->valid ? proof->upper : KM_NONE));
    if (option(call, "--costs")) {
        put(record, "cost", text_json(proof->valid ? proof->cost : NULL));
        put(record, "cost_lower", text_json(proof->valid ? proof->cost_lower : NULL));
    }
    put(record, "flaw", text_json(proof->flaw));
    put(record, "seconds", seconds_json(call));
    print_record(record);
}

static void print_proof(const Call *call, const Subject *subject, int k, const km_proof *proof) {
    OWNED char *shown = proof->valid ? proof_text(proof, k) : NULL;
    if (shown)
        print_line("yes, the certificate shows %sthat %s", proof->complete ? "" : "only ", shown);
    else
        print_line("no, the certificate fails: %s", proof->flaw);
    print_problem(call, subject);
}

static bool judge_certificate(Call *call, const Subject *subject, int k, void *state) {
    (void)state;
    km_proof *proof;
    const char *path = option(call, "--certificate");
    if (!check(call, km_certificate_check(call->km, subject->problem, k, path, &proof)))
        return false;
    (call->json ? print_proof_json : print_proof)(call, subject, k, proof);
    raise_exit(call, proof->valid ? EXIT_YES : EXIT_NO);
    km_proof_free(proof);
    return true;
}

static void verify_certificate(Call *call, const Subject *subject, void *range) {
    for_each_k(call, subject, *(Range *)range, judge_certificate, NULL);
}

static void run(Call *call) {
    const char *set = option(call, "--set"), *result = option(call, "--result");
    Range range;
    if (!!set + !!result + !!option(call, "--certificate") != 1)
        complain(call, EXIT_REFUSED, "verify takes one of --set, --result and --certificate");
    else if (result)
        judge_saved_results(call, result);
    else if (read_range(call, &range))
        for_one_graph(call, set ? verify_set : verify_certificate, &range);
}

const Command verify_command = {
    .name = "verify",
    .usage = "GRAPH [-k K] --set NAMES | --result FILE | --certificate FILE",
    .summary = "check a set, a saved result or a certificate",
    .description =
        "Decides from the graph alone, with no engine, whether a set is a k-metric generator. It "
        "gives the set's strength, the largest k that it serves, and a pair that allows no more.\n"
        "A saved result brings its own k and problem, and only its set is checked. A certificate "
        "proves the lower bound too.",
    .example = "kmetric verify petersen.col -k 2 --set 1,3,9,10\n"
               "kmetric verify petersen.col -k 2 --certificate petersen.proof",
    .least_operands = 1,
    .most_operands = 1,
    .options =
        (const Option[]){{"--set", "NAMES", "the set: a,b,c or @FILE, one name a line", false},
                         {"--result", "FILE", "what solve --json printed", false},
                         {"--certificate", "FILE", "what solve --certificate wrote", false},
                         {0}},
    .groups = GROUP_K | GROUP_PROBLEM | GROUP_COSTS | GROUP_LIMITS | GROUPS_GRAPH | GROUP_JSON,
    .run = run,
};
