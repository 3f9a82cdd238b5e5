#include "exact/rows.h"

#include "cover/model.h"

km_code rows_for_goal(km_context *km, const km_problem *problem, int k, Cost goal, Cover *cover) {
    (void)goal;
    km_context plain;
    context_fork(&plain, km);
    plain.settings.disabled |= 1U << RULE_TWINS | 1U << RULE_FORCED | 1U << RULE_DOMINATED_COLUMNS;
    SCOPED_MODEL(model);
    TRY(context_join(km, &plain, model_build(&plain, problem, k, &model)));
    if (!model.feasible) {
        TRY(cover_init(km, cover, 0, false));
        return cover_add_row(cover, k, model.weakest) ? KM_OK : out_of_memory(km);
    }
    *cover = model.cover;
    model.cover = (Cover){0};
    return KM_OK;
}
