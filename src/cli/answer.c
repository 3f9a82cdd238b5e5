#include "cli/answer.h"

#include "cli/json.h"
#include "cli/print.h"
#include "cli/process.h"
#include "cli/text.h"

#include <math.h>
#include <string.h>

Exit answer_exit(const Call *call, const km_result *result) {
    switch (result->status) {
    case KM_OPTIMAL:
    case KM_PART:
        return EXIT_YES;
    case KM_INFEASIBLE:
        return EXIT_NO;
    case KM_FEASIBLE:
        return option(call, "--at-most") ? EXIT_YES : EXIT_UNFINISHED;
    default:
        return EXIT_UNFINISHED;
    }
}

/* What is minimised, as text: the cost where there is one, and otherwise the size. */
typedef struct Bounds {
    char *quantity, *lower, *upper; /* `upper` is NULL while no set is known */
} Bounds;

#define OWNED_BOUNDS __attribute__((cleanup(free_bounds))) Bounds

static void free_bounds(Bounds *bounds) {
    free(bounds->quantity);
    free(bounds->lower);
    free(bounds->upper);
}

static Bounds make_bounds(int k, int lower, int upper, const char *cost_lower, const char *cost) {
    if (cost_lower || cost)
        return (Bounds){format_text("the least cost for k = %d", k),
                        format_text("%s", cost_lower ? cost_lower : "0"),
                        cost ? format_text("%s", cost) : NULL};
    return (Bounds){format_text("dim_%d", k), format_text("%d", lower == KM_NONE ? 0 : lower),
                    upper == KM_NONE ? NULL : format_text("%d", upper)};
}

static Bounds answer_bounds(const Answer *answer) {
    const km_result *result = answer->result;
    return make_bounds(answer->k, result->lower, result->upper, result->cost_lower, result->cost);
}

static char *bounds_text(const Bounds *bounds, bool proved) {
    if (proved)
        return format_text("%s %s %s", bounds->quantity, strchr(bounds->quantity, '=') ? "is" : "=",
                           bounds->upper);
    if (bounds->upper)
        return format_text("%s is from %s to %s", bounds->quantity, bounds->lower, bounds->upper);
    return format_text("%s is at least %s", bounds->quantity, bounds->lower);
}

char *proof_text(const km_proof *proof, int k) {
    if (proof->lower == KM_NONE && !proof->cost_lower && proof->status == KM_INFEASIBLE)
        return format_text("no %d-metric generator exists", k);
    OWNED_BOUNDS bounds =
        make_bounds(k, proof->lower, proof->upper, proof->cost_lower, proof->cost);
    return bounds_text(&bounds, proof->status == KM_OPTIMAL);
}

static char *refusal_text(const Call *call, const Answer *answer) {
    const km_result *result = answer->result;
    const char *at_most = option(call, "--at-most");
    if (result->kmax == KM_NONE && at_most && option(call, "--costs"))
        return format_text("no: every %d-metric generator costs more than %s", answer->k, at_most);
    if (result->kmax == KM_NONE && at_most)
        return format_text("no: every %d-metric generator has more than %s vertices", answer->k,
                           at_most);
    if (result->kmax == KM_NONE)
        return format_text("no %d-metric generator exists", answer->k);
    OWNED char *reason = kmax_text(answer->subject, result->kmax, result->weakest);
    return format_text("no %d-metric generator exists: %s", answer->k, reason);
}

char *headline_text(const Call *call, const Answer *answer) {
    const km_result *result = answer->result;
    if (result->status == KM_INFEASIBLE)
        return refusal_text(call, answer);
    OWNED_BOUNDS bounds = answer_bounds(answer);
    OWNED char *known = bounds_text(&bounds, result->status == KM_OPTIMAL);
    const char *yes = option(call, "--at-most") ? "yes: " : "";
    if (result->status == KM_OPTIMAL)
        return format_text("%s%s, proved", yes, known);
    if (result->status == KM_PART)
        return format_text("part %s is done; only merge concludes, from the --json of every part",
                           option(call, "--part"));
    if (answer_exit(call, result) == EXIT_YES)
        return format_text("%s%s", yes, known);
    return format_text("unfinished (%s): %s", interrupted() ? "interrupted" : "time limit", known);
}

static void print_proof(const Call *call, const Answer *answer, const char *indent) {
    if (!answer->proof)
        return;
    OWNED char *shown = proof_text(answer->proof, answer->k);
    print_line("%scertificate: %s shows %sthat %s", indent, option(call, "--certificate"),
               answer->proof->complete ? "" : "only ", shown);
}

static char *basis_text(const Answer *answer) {
    const km_result *result = answer->result;
    if (result->upper <= 0)
        return format_text(result->upper == 0 ? "(empty)" : "-");
    return set_text(answer->subject->graph, result->basis, result->upper);
}

void print_answer(const Call *call, const Answer *answer) {
    const km_result *result = answer->result;
    OWNED char *headline = headline_text(call, answer), *basis = basis_text(answer);
    OWNED char *size = size_text(answer->subject);
    print_line("%s", headline);
    print_problem(call, answer->subject);
    if (result->upper != KM_NONE)
        print_line("%s: %s", result->status == KM_OPTIMAL ? "basis" : "generator", basis);
    print_proof(call, answer, "");
    print_line("%s; %.3f s%s%s", size, ceil(seconds_spent(call) * 1000) / 1000,
               result->engine ? ", engine " : "", result->engine ? result->engine : "");
}

#define TABLE_ROW "%4s  %9s  %-11s %s"

void print_table_head(const Call *call, const Subject *subject) {
    OWNED char *size = size_text(subject);
    print_line("%s", size);
    print_problem(call, subject);
    print_line(TABLE_ROW, "k", option(call, "--costs") ? "cost" : "dim_k", "status", "set");
}

static const char *status_word(const Call *call, const km_result *result) {
    if (result->status == KM_PART)
        return "part done";
    if (answer_exit(call, result) == EXIT_UNFINISHED)
        return "unfinished";
    if (option(call, "--at-most"))
        return result->status == KM_INFEASIBLE ? "no" : "yes";
    return result->status == KM_INFEASIBLE ? "infeasible" : "proved";
}

static char *value_text(const Answer *answer) {
    OWNED_BOUNDS bounds = answer_bounds(answer);
    if (answer->result->status == KM_INFEASIBLE)
        return format_text("-");
    if (answer->result->status == KM_OPTIMAL)
        return format_text("%s", bounds.upper);
    return format_text("%s..%s", bounds.lower, bounds.upper ? bounds.upper : "?");
}

void print_table_row(const Call *call, const Answer *answer) {
    const km_result *result = answer->result;
    OWNED char *k = format_text("%d", answer->k), *value = value_text(answer);
    OWNED char *rest = result->kmax == KM_NONE
                           ? basis_text(answer)
                           : kmax_text(answer->subject, result->kmax, result->weakest);
    print_line(TABLE_ROW, k, value, status_word(call, result), rest);
    print_proof(call, answer, "      ");
}

static void put_part(json_t *record, const char *part, const km_result *result) {
    char *slash;
    put(record, "part", json_integer(strtol(part, &slash, 10)));
    put(record, "parts", json_integer(strtol(slash + 1, NULL, 10)));
    put(record, "split", text_json(result->split));
    put(record, "share_lower", count_json(result->share_lower));
}

static json_t *proof_json(const char *path, const km_proof *proof) {
    json_t *certificate = json_object();
    put(certificate, "file", text_json(path));
    put(certificate, "complete", json_boolean(proof->complete));
    put(certificate, "lower", count_json(proof->lower));
    if (proof->cost_lower)
        put(certificate, "cost_lower", text_json(proof->cost_lower));
    return certificate;
}

void print_answer_json(const Call *call, const Answer *answer) {
    const km_result *result = answer->result;
    const km_graph *graph = answer->subject->graph;
    bool priced = option(call, "--costs");
    json_t *record = subject_record(call, answer->subject);
    put(record, "k", json_integer(answer->k));
    if (option(call, "--at-most"))
        put(record, "at_most", json_integer(strtol(option(call, "--at-most"), NULL, 10)));
    put(record, "status", text_json(km_status_name(result->status)));
    put(record, "dimension",
        count_json(result->status == KM_OPTIMAL && !priced ? result->upper : KM_NONE));
    put(record, "lower", count_json(priced ? KM_NONE : result->lower));
    put(record, "upper", count_json(result->upper));
    if (priced) {
        put(record, "cost", text_json(result->cost));
        put(record, "cost_lower", text_json(result->cost_lower));
    }
    put(record, "basis", set_json(graph, result->basis, result->upper));
    if (result->kmax != KM_NONE) {
        put(record, "kmax", json_integer(result->kmax));
        put(record, "weakest_pair", pair_json(graph, result->weakest));
    }
    if (option(call, "--part"))
        put_part(record, option(call, "--part"), result);
    if (answer->proof)
        put(record, "certificate", proof_json(option(call, "--certificate"), answer->proof));
    put(record, "engine", text_json(result->engine));
    put(record, "seconds", seconds_json(call));
    print_record(record);
}

void print_unread_json(const Call *call, const char *path, int k) {
    json_t *record = new_record();
    put(record, "graph", text_json(path));
    put(record, "k", json_integer(k));
    put(record, "status", text_json(km_status_name(KM_UNKNOWN)));
    static const char *const unknown[] = {"vertices", "edges", "dimension", "lower",
                                          "upper",    "basis", "engine",    NULL};
    for (const char *const *key = unknown; *key; key++)
        put(record, *key, json_null());
    put(record, "seconds", seconds_json(call));
    print_record(record);
}
