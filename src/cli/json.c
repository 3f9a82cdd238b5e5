#include "cli/json.h"

#include "cli/print.h"
#include "cli/process.h"
#include "cli/progress.h"
#include "cli/text.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

void put(json_t *record, const char *key, json_t *value) {
    if (json_object_set_new(record, key, value) != 0)
        exit_out_of_memory();
}

void append(json_t *array, json_t *value) {
    if (json_array_append_new(array, value) != 0)
        exit_out_of_memory();
}

json_t *text_json(const char *text) {
    static const char replacement[] = "\xef\xbf\xbd";
    if (!text)
        return json_null();
    OWNED char *clean = allocate(strlen(text) + 1, strlen(replacement));
    for (char *end = clean; *text;) {
        int length = character_length(text);
        end = length ? mempcpy(end, text, length) : stpcpy(end, replacement);
        text += length ? length : 1;
    }
    return json_string_nocheck(clean);
}

json_t *count_json(int64_t count) {
    return count == KM_NONE ? json_null() : json_integer(count);
}

json_t *seconds_json(const Call *call) {
    return json_real(round(seconds_spent(call) * 1e4) / 1e4);
}

json_t *set_json(const km_graph *graph, const int *set, int size) {
    json_t *names = size == KM_NONE ? json_null() : json_array();
    for (int i = 0; i < size; i++)
        append(names, text_json(km_graph_name(graph, set[i])));
    return names;
}

json_t *item_json(const km_graph *graph, km_item item) {
    if (item.v == KM_NONE)
        return text_json(km_graph_name(graph, item.u));
    return set_json(graph, (int[]){item.u, item.v}, 2);
}

json_t *pair_json(const km_graph *graph, km_pair pair) {
    json_t *items = json_array();
    append(items, item_json(graph, pair.x));
    append(items, item_json(graph, pair.y));
    return items;
}

json_t *new_record(void) {
    json_t *record = json_object();
    put(record, "schema", json_integer(JSON_SCHEMA));
    return record;
}

static void put_list(json_t *problem, const char *key, const Subject *subject,
                     const km_list *list) {
    if (list)
        put(problem, key, set_json(subject->graph, list->vertices, list->count));
}

json_t *problem_json(const Call *call, const Subject *subject) {
    json_t *problem = json_object();
    const char *variant = option(call, "--variant"), *truncate = option(call, "--truncate");
    if (variant && strcmp(variant, "plain") != 0)
        put(problem, "variant", text_json(variant));
    if (truncate)
        put(problem, "truncate", json_integer(strtol(truncate, NULL, 10)));
    if (option(call, "--directed"))
        put(problem, "directed", json_true());
    if (option(call, "--weighted"))
        put(problem, "weighted", json_true());
    if (option(call, "--largest-component"))
        put(problem, "largest_component", json_true());
    put_list(problem, "require", subject, subject->required);
    put_list(problem, "forbid", subject, subject->forbidden);
    if (option(call, "--costs"))
        put(problem, "costs", text_json(option(call, "--costs")));
    return problem;
}

json_t *subject_record(const Call *call, const Subject *subject) {
    json_t *record = new_record();
    put(record, "graph", text_json(subject->path));
    if (subject->line > 0)
        put(record, "line", json_integer(subject->line));
    put(record, "vertices", json_integer(km_graph_vertices(subject->graph)));
    put(record, "edges", json_integer(km_graph_edges(subject->graph)));
    json_t *problem = problem_json(call, subject);
    if (json_object_size(problem) > 0)
        put(record, "problem", problem);
    else
        json_decref(problem);
    return record;
}

void print_record(json_t *record) {
    size_t for_terminal = isatty(STDOUT_FILENO) ? JSON_ENSURE_ASCII : 0;
    OWNED char *line = json_dumps(record, JSON_COMPACT | JSON_REAL_PRECISION(12) | for_terminal);
    if (!line)
        exit_out_of_memory();
    json_decref(record);
    clear_progress();
    fputs(line, stdout);
    end_line();
}

typedef struct RecordFile {
    const char *name;
    FILE *file;
    bool *cut_short;
} RecordFile;

/* Whether the damage just met is the file's end, and the caller can live with that. */
static bool excuse(RecordFile records) {
    if (!records.cut_short || fgetc(records.file) != EOF)
        return false;
    *records.cut_short = true;
    return true;
}

static bool visit_lines(Call *call, RecordFile records, RecordVisitor *visit, void *state) {
    OWNED char *line = NULL;
    size_t room = 0;
    bool any = false;
    for (long number = 1; getline(&line, &room, records.file) >= 0; number++) {
        if (!line[strspn(line, " \t\r\n")])
            continue;
        any = true;
        OWNED char *place = format_text("%s:%ld", records.name, number);
        json_error_t error;
        json_auto_t *record = json_loads(line, JSON_REJECT_DUPLICATES, &error);
        if (!record)
            return excuse(records) ||
                   refuse(call, "%s: not a whole line of JSON: %s", place, error.text);
        if (json_integer_value(json_object_get(record, "schema")) != JSON_SCHEMA)
            return refuse(call, "%s: not a result with \"schema\": %d", place, JSON_SCHEMA);
        if (!visit(call, record, place, state))
            return false;
    }
    if (!feof(records.file))
        return refuse(call, "%s: %s", records.name, strerror(errno));
    return any || excuse(records) || refuse(call, "%s: the file holds no result", records.name);
}

bool for_each_record(Call *call, const char *path, RecordVisitor *visit, void *state,
                     bool *cut_short) {
    if (strcmp(path, "-") == 0)
        return visit_lines(call, (RecordFile){"standard input", stdin, cut_short}, visit, state);
    FILE *file = fopen(path, "r");
    if (!file)
        return refuse(call, "%s: %s", path, strerror(errno));
    bool read = visit_lines(call, (RecordFile){path, file, cut_short}, visit, state);
    fclose(file);
    return read;
}
