#include "cli/commands/commands.h"

#include "cli/base/json.h"
#include "cli/base/path.h"
#include "cli/input/records.h"
#include "cli/merge/merge.h"

static bool keep_entry(Call *call, const json_t *record, const char *place, void *entries) {
    (void)call;
    json_t *entry = json_object();
    put(entry, "place", text_json(place));
    put(entry, "record", json_deep_copy(record));
    append(entries, entry);
    return true;
}

static void run(Call *call) {
    json_auto_t *entries = json_array();
    bool any_cut_short = false, any_whole = false;
    for (int i = 0; i < call->operand_count; i++) {
        bool cut_short = false;
        if (!for_each_record(call, call->operands[i], keep_entry, entries, &cut_short))
            return;
        if (cut_short)
            remark(call, "%s is cut short; rerun the job that wrote it",
                   input_name(call->operands[i]));
        any_cut_short |= cut_short;
        any_whole |= !cut_short;
    }
    if (json_array_size(entries) == 0) {
        complain(call, EXIT_UNFINISHED, "no file holds a whole result; rerun every part");
    } else if (json_object_get(entry_record(entries, 0), "sweep")) {
        merge_tallies(call, entries, any_cut_short);
    } else {
        merge_shares(call, entries);
        if (!any_whole)
            complain(call, EXIT_UNFINISHED, "every file is cut short, so some k is missing");
    }
}

const Command merge_command = {
    .name = "merge",
    .usage = "FILE...",
    .summary = "combine the JSON of solve --part runs, or of sweeps",
    .description =
        "Calls a dimension optimal only if every part is there once, finished, and from the same "
        "graph, options and splitting scheme. Otherwise it gives the bounds so far, lists the "
        "parts to rerun and exits 3.\n"
        "The tallies of sweeps are added up. One that is unfinished or cut short is left out, and "
        "the sum is marked unfinished.",
    .example = "kmetric solve queen.col -k 2 --part 0/2 --json > 0.json\n"
               "kmetric solve queen.col -k 2 --part 1/2 --json > 1.json\n"
               "kmetric merge 0.json 1.json",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .groups = GROUP_JSON,
    .run = run,
};
