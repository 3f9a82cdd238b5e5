/* The columns of an edge list beside its two ends. */
#include "base/numbers.h"
#include "format/table/headings.h"
#include "format/table/tables.h"

#include <string.h>

bool says_no_tie(const char *text) {
    return is_zero(text) || word_among(text, "false no");
}

km_code dictionary_length(Reading *reading, const char *dictionary, Length *length) {
    *length = (Length){0};
    if (!strchr(dictionary, '}'))
        return refuse(reading, "the edge's attributes lack their '}'");
    for (const char *at = dictionary; (at = strstr(at, "': ")); at += 3) {
        char key[16], value[sizeof length->text];
        const char *start = memrchr(dictionary, '\'', (size_t)(at - dictionary));
        const char *number = starts_with(at + 3, "np.") ? at + 3 + strcspn(at + 3, "(:") : at + 3;
        number += strspn(number, "('");
        if (!start || at - start > (ptrdiff_t)sizeof key)
            continue;
        snprintf(key, sizeof key, "%.*s", (int)(at - start - 1), start + 1);
        snprintf(value, sizeof value, "%.*s", (int)strcspn(number, ",})'"), number);
        length_offer(length, key, value);
    }
    return KM_OK;
}

typedef struct Values {
    int64_t first_zero; /* its line, or 0 */
    bool binary, numeric;
} Values;

static Values examine_column(Sheet *sheet, const Columns *columns, int column) {
    Values values = {.binary = true, .numeric = true};
    for (Row row = rows_from(sheet, columns->body); row_next(&row);) {
        const char *text = cell(&row, column);
        int64_t value;
        if (!*text)
            continue;
        bool zero = says_no_tie(text);
        values.first_zero = zero && !values.first_zero ? row.place.line : values.first_zero;
        values.binary &=
            zero || word_among(text, "true yes") || (read_whole(text, &value) && value == 1);
        values.numeric &= is_quantity(text);
        if (!values.binary && (!values.numeric || values.first_zero))
            break;
    }
    return values;
}

static bool is_extra(const Columns *columns, int column) {
    return column != columns->source && column != columns->target && column != columns->index &&
           column != columns->kind &&
           !word_among(heading_of(column_heading(columns, column)).word, "id key index label");
}

static km_code check_zeros(Sheet *sheet, const Columns *columns, int column, const Values *values) {
    if (!values->first_zero)
        return KM_OK;
    int source = columns->source + 1, target = columns->target + 1;
    sheet->text->line = values->first_zero;
    if (values->binary)
        return text_fail(
            sheet->text, KM_ERROR_INPUT,
            "column %d holds only 0 and 1, so this row may mean that there is no edge; "
            "--columns %d,%d,%d drops such rows, and --columns %d,%d keeps them",
            column + 1, source, target, column + 1, source, target);
    if (column == columns->length && !sheet->text->km->settings.weighted)
        text_note(sheet->text,
                  "rows of weight 0, such as line %" PRId64 ", count as edges; "
                  "--columns %d,%d,%d drops them",
                  values->first_zero, source, target, column + 1);
    return KM_OK;
}

static km_code check_chosen(Sheet *sheet, const Survey *survey, const Columns *columns) {
    int last = MAX(MAX(columns->source, columns->target), columns->tie);
    if (survey->rows > 0 && last >= survey->most_width)
        return text_fail(sheet->text, KM_ERROR_INPUT, "no row has all the columns '%s'",
                         sheet->text->km->settings.columns);
    return KM_OK;
}

km_code settle_extra_columns(Sheet *sheet, const Survey *survey, Columns *columns) {
    if (columns->chosen)
        return check_chosen(sheet, survey, columns);
    int extras = 0, first = KM_NONE;
    for (int column = survey->most_width - 1; column >= 0; column--) {
        extras += is_extra(columns, column);
        first = is_extra(columns, column) ? column : first;
    }
    if (extras == 0 || survey->dictionary)
        return KM_OK;
    bool headed = columns->header.width > 0;
    int tie = column_among(&columns->header,
                           "tie ties connected edge link linked adjacent present exists");
    if (tie != KM_NONE && is_extra(columns, tie += columns->shift)) {
        Values values = examine_column(sheet, columns, tie);
        TRY(check_zeros(sheet, columns, tie, &values));
    }
    int column = columns->length != KM_NONE ? columns->length : first;
    Values values = examine_column(sheet, columns, column);
    if (columns->length == KM_NONE && values.numeric && (!headed || extras == 1)) {
        columns->length = column;
        if (headed && sheet->text->km->settings.weighted)
            text_note(sheet->text, "lengths were taken from '%.40s'",
                      column_heading(columns, column));
    }
    TRY(check_zeros(sheet, columns, column, &values));
    if (!headed && extras > (columns->length != KM_NONE))
        text_note(sheet->text,
                  "the first two columns were read as the ends of each edge; --columns "
                  "chooses others");
    return KM_OK;
}
