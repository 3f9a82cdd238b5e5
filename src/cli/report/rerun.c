#include "cli/report/rerun.h"

#include "cli/base/print.h"

static int part_at(const json_t *rerun, size_t index) {
    return (int)json_integer_value(json_array_get(rerun, index));
}

void print_rerun(const json_t *rerun) {
    size_t count = json_array_size(rerun);
    for (size_t i = 0; i < count; i++) {
        size_t first = i;
        while (i + 1 < count && part_at(rerun, i + 1) == part_at(rerun, i) + 1)
            i++;
        print_text("%s%d", first == 0 ? "parts to rerun: " : ",", part_at(rerun, first));
        if (i > first)
            print_text("-%d", part_at(rerun, i));
    }
    if (count > 0)
        end_line();
}
