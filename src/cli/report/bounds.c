#include "cli/report/bounds.h"

#include "cli/base/text.h"

#include <inttypes.h>

static bool is_priced(Bounds bounds) {
    return bounds.cost_lower || bounds.cost;
}

static char *lower_text(Bounds bounds) {
    if (is_priced(bounds))
        return format_text("%s", bounds.cost_lower ? bounds.cost_lower : "0");
    return format_text("%d", bounds.lower == KM_NONE ? 0 : bounds.lower);
}

/* NULL while no set is known. */
static char *upper_text(Bounds bounds) {
    if (is_priced(bounds))
        return bounds.cost ? format_text("%s", bounds.cost) : NULL;
    return bounds.upper == KM_NONE ? NULL : format_text("%d", bounds.upper);
}

char *bounds_text(Bounds bounds) {
    OWNED char *lower = lower_text(bounds), *upper = upper_text(bounds);
    OWNED char *quantity =
        format_text(is_priced(bounds) ? "the least cost for k = %d" : "dim_%d", bounds.k);
    if (!upper)
        return format_text("%s is at least %s", quantity, lower);
    if (!bounds.proved)
        return format_text("%s is from %s to %s", quantity, lower, upper);
    return format_text("%s %s %s", quantity, is_priced(bounds) ? "is" : "=", upper);
}

char *bounds_cell(Bounds bounds) {
    if (bounds.proved)
        return upper_text(bounds);
    OWNED char *lower = lower_text(bounds), *upper = upper_text(bounds);
    return format_text("%s..%s", lower, upper ? upper : "?");
}

char *none_text(int k, int64_t at_most, bool priced) {
    if (at_most == KM_NONE)
        return format_text("no %d-metric generator exists", k);
    if (priced)
        return format_text("no: every %d-metric generator costs more than %" PRId64, k, at_most);
    return format_text("no: every %d-metric generator has more than %" PRId64 " %s", k, at_most,
                       plural(at_most, "vertex", "vertices"));
}

char *proof_text(const km_proof *proof, int k) {
    bool none = proof->status == KM_INFEASIBLE && proof->lower == KM_NONE && !proof->cost_lower;
    Bounds bounds = {
        k, proof->status == KM_OPTIMAL, proof->lower, proof->upper, proof->cost_lower, proof->cost};
    OWNED char *known = none ? none_text(k, KM_NONE, false) : bounds_text(bounds);
    return format_text("shows %sthat %s", proof->complete ? "" : "only ", known);
}
