#include "cli/subject.h"

#include "cli/command.h"
#include "cli/print.h"
#include "cli/text.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Lists and prices are read anew for each graph, and a pipe would then seem empty. */
static bool can_read_for_graph(Call *call, const char *path) {
    struct stat file;
    bool pipe = strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISREG(file.st_mode));
    return !pipe || call->graphs == 1 ||
           refuse(call, "%s can be read only once; save it to a file to use it for several graphs",
                  path);
}

typedef km_code Placement(km_context *km, km_problem *problem, int vertex);

static bool place_vertices(Call *call, Subject *subject, const char *name, Placement *place,
                           km_list **list) {
    const char *names = option(call, name);
    if (!names)
        return true;
    if ((*names == '@' && !can_read_for_graph(call, names + 1)) ||
        !check(call, km_list_read(call->km, subject->graph, names, list)))
        return false;
    for (int i = 0; i < (*list)->count; i++)
        if (!check(call, place(call->km, subject->problem, (*list)->vertices[i])))
            return false;
    return true;
}

static bool pose_problem(Call *call, Subject *subject) {
    const char *costs = option(call, "--costs");
    return check(call, km_problem_new(call->km, subject->graph, &subject->problem)) &&
           place_vertices(call, subject, "--require", km_problem_require, &subject->required) &&
           place_vertices(call, subject, "--forbid", km_problem_forbid, &subject->forbidden) &&
           (!costs || (can_read_for_graph(call, costs) &&
                       check(call, km_problem_read_costs(call->km, subject->problem, costs))));
}

/* Frees the subject's graph too. */
static void visit_subject(Call *call, Subject subject, GraphVisitor *visit, void *state) {
    call->graphs++;
    if (pose_problem(call, &subject))
        visit(call, &subject, state);
    km_list_free(subject.required);
    km_list_free(subject.forbidden);
    km_problem_free(subject.problem);
    km_graph_free(subject.graph);
}

static bool check_read(Call *call, const char *path, km_code code) {
    if (code == KM_STOPPED && call->command->report_unread)
        call->command->report_unread(call, path);
    return check(call, code);
}

static void visit_file(Call *call, const char *path, GraphVisitor *visit, void *state) {
    km_reader *reader;
    if (!check_read(call, path, km_reader_open(call->km, path, &reader)))
        return;
    km_graph *graph;
    while (check_read(call, path, km_reader_next(reader, &graph)) && graph) {
        Subject subject = {.path = path,
                           .format = km_reader_format(reader),
                           .line = km_reader_line(reader),
                           .graph = graph};
        visit_subject(call, subject, visit, state);
        if (!may_continue(call) || !restart_clock(call))
            break;
    }
    km_reader_free(reader);
}

void for_each_graph(Call *call, GraphVisitor *visit, void *state) {
    for (int i = 0; i < call->operand_count; i++) {
        if (i > 0 && !(may_continue(call) && restart_clock(call)))
            return;
        visit_file(call, call->operands[i], visit, state);
    }
}

void for_one_graph(Call *call, GraphVisitor *visit, void *state) {
    Subject subject = {.path = call->operands[0]};
    if (check_read(call, subject.path, km_graph_read(call->km, subject.path, &subject.graph)))
        visit_subject(call, subject, visit, state);
}

char *subject_text(const Subject *subject) {
    const char *name = strcmp(subject->path, "-") == 0 ? "standard input" : subject->path;
    if (subject->line > 0)
        return format_text("%s:%lld", name, (long long)subject->line);
    return format_text("%s", name);
}

char *size_text(const Subject *subject) {
    OWNED char *name = subject_text(subject);
    int vertices = km_graph_vertices(subject->graph);
    long long edges = km_graph_edges(subject->graph);
    return format_text("%s: %d %s, %lld %s", name, vertices, plural(vertices, "vertex", "vertices"),
                       edges, plural(edges, "edge", "edges"));
}

char *kmax_text(const Subject *subject, int kmax, km_pair weakest) {
    OWNED char *reason =
        subject->forbidden
            ? weakest_text(subject->graph, weakest, kmax, "allowed vertex", "allowed vertices")
            : weakest_text(subject->graph, weakest, kmax, "vertex", "vertices");
    return format_text("kmax = %d, as %s", kmax, reason);
}

/* Takes over `phrase`. */
static void add_phrase(char **text, char *phrase) {
    OWNED char *old = *text, *added = phrase;
    *text = format_text("%s%s%s", old ? old : "", old ? ", " : "", added);
}

char *problem_text(const Call *call, const Subject *subject) {
    char *text = NULL;
    const char *variant = option(call, "--variant");
    if (variant && strcmp(variant, "plain") != 0)
        add_phrase(&text, format_text("%s variant", variant));
    if (option(call, "--truncate"))
        add_phrase(&text, format_text("distances truncated at %s", option(call, "--truncate")));
    if (option(call, "--directed"))
        add_phrase(&text, format_text("directed"));
    if (option(call, "--weighted"))
        add_phrase(&text, format_text("weighted"));
    if (option(call, "--largest-component"))
        add_phrase(&text, format_text("largest component"));
    if (subject->required)
        add_phrase(&text, format_text("%d required", subject->required->count));
    if (subject->forbidden)
        add_phrase(&text, format_text("%d forbidden", subject->forbidden->count));
    if (option(call, "--costs"))
        add_phrase(&text, format_text("costs from %s", option(call, "--costs")));
    return text;
}

void print_problem(const Call *call, const Subject *subject) {
    OWNED char *problem = problem_text(call, subject);
    if (problem)
        print_line("problem: %s", problem);
}
