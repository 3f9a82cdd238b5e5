#include "cli/report/tally.h"

#include "cli/base/print.h"
#include "cli/base/text.h"
#include "cli/report/problem.h"
#include "cli/report/record.h"
#include "cli/report/rerun.h"

#include <inttypes.h>

static void print_row(const km_tally *tally, int index, json_t *about) {
    km_tally_row row = tally->rows[index];
    OWNED char *stream = format_text("%016" PRIx64, tally->fingerprint);
    json_t *record = new_record();
    put(record, "k", json_integer(row.k));
    put(record, "dimension", count_json(row.dimension));
    put(record, "graphs", json_integer(row.graphs));
    put(record, "total", json_integer(tally->graphs));
    put(record, "finished", json_boolean(tally->finished));
    put(record, "row", json_integer(index));
    put(record, "rows", json_integer(tally->row_count));
    put(record, "stream", text_json(stream));
    if (json_object_update(record, about) != 0)
        exit_out_of_memory();
    print_record(record);
}

static void print_table(const km_tally *tally, const json_t *about) {
    print_line("%5s %12s %15s", "k", "dimension", "graphs");
    for (int r = 0; r < tally->row_count; r++) {
        km_tally_row row = tally->rows[r];
        if (row.dimension == KM_NONE)
            print_line("%5d %12s %15" PRId64, row.k, "infeasible", row.graphs);
        else
            print_line("%5d %12d %15" PRId64, row.k, row.dimension, row.graphs);
    }
    print_text("%" PRId64 " %s", tally->graphs, plural(tally->graphs, "graph", "graphs"));
    if (json_object_get(about, "part"))
        print_text(" in part %lld/%lld", json_integer_value(json_object_get(about, "part")),
                   json_integer_value(json_object_get(about, "parts")));
    print_line("%s", tally->finished ? "" : " so far: the sweep is unfinished");
    print_recorded_problem(about);
    print_rerun(json_object_get(about, "rerun"));
}

void print_tally(Call *call, const km_tally *tally, int first_k, json_t *about) {
    if (!tally->finished)
        raise_exit(call, EXIT_UNFINISHED);
    if (!call->json) {
        print_table(tally, about);
        return;
    }
    km_tally shown = *tally;
    km_tally_row nothing = {first_k, KM_NONE, 0};
    if (shown.row_count == 0) {
        shown.rows = &nothing;
        shown.row_count = 1;
    }
    for (int r = 0; r < shown.row_count; r++)
        print_row(&shown, r, about);
}
