/* Tells the kinds of table apart, from the one with the most checks to the one with the fewest. */
#include "format/read/parsers.h"
#include "format/table/tables.h"
#include "format/table/title.h"

typedef enum { ANY, EDGE_LIST, ADJACENCY_LIST, MATRIX, METIS } Kind;

/* The first comment below `from` that could be a row of this width; its width is 0 if none. */
static Row first_marked_row(Sheet *sheet, Place from, int width) {
    Row row = rows_from(sheet, from);
    sheet->marked_width = width;
    while (row_next(&row) && !is_comment_mark(*skip_blanks(row.place.at)))
        continue;
    sheet->marked_width = 0;
    return row;
}

/* Programs that write CSV quote no '#', so "#tag,other" is a row where such names stand in other
 * columns, or where it lies within the table and is not an edge of "tag" that was struck out. */
static void settle_marked_rows(Sheet *sheet, const Columns *columns, Survey *survey) {
    bool numbers = survey->worded == 0 && survey->rows > survey->lone && !survey->marked;
    if (numbers || !survey->commented)
        return;
    int width = survey->ragged ? ANY_WIDTH : survey->rows > survey->lone ? survey->most_width : 2;
    Row row = first_marked_row(sheet, columns->body, width);
    if (row.width == 0 || (width == ANY_WIDTH && !survey->marked))
        return;
    bool inside = (columns->header.width > 0 && !columns->in_comment) ||
                  row.place.at > row_at(sheet, columns->body).place.at;
    if (!survey->marked && (!inside || sheet->separator == ' ' ||
                            name_recurs(sheet, columns->body, cell(&row, 0) + 1, 0))) {
        text_note(sheet->text,
                  "line %" PRId64 " was skipped as a comment; a name that starts with "
                  "# or %% needs double quotes there",
                  row.place.line);
        return;
    }
    text_note(sheet->text,
              "line %" PRId64 " and any like it were read as rows; a comment needs a "
              "space after its # or %%",
              row.place.line);
    sheet->marked_width = width;
    *survey = survey_rows(sheet, columns->body, columns->source, columns->target);
}

static km_code read_known_adjacency(Reading *reading, Sheet *sheet, Kind kind,
                                    const Preamble *preamble) {
    if (reading->km->settings.header == HEADER_YES)
        sheet->start = row_at(sheet, sheet->start).next;
    Columns columns = plain_columns(sheet->start);
    Survey survey = survey_rows(sheet, sheet->start, 0, 1);
    if (!preamble->adjacency_list)
        settle_marked_rows(sheet, &columns, &survey);
    bool adjacency;
    if (kind == ANY)
        TRY(judge_rows(sheet, preamble, &survey, &adjacency));
    return read_adjacency(reading, sheet, preamble, &survey);
}

static km_code read_lists(Reading *reading, Sheet *sheet, Kind kind, Preamble *preamble) {
    if (kind == ADJACENCY_LIST || (kind == ANY && (preamble->adjacency_list || sheet->colon)))
        return read_known_adjacency(reading, sheet, kind, preamble);
    if (!*reading->km->settings.columns)
        TRY(read_size_row(reading, sheet, preamble));
    Columns columns = plain_columns(sheet->start);
    if (!preamble->counted)
        TRY(find_columns(sheet, &columns));
    sheet->start = columns.body;
    Survey survey = survey_rows(sheet, sheet->start, columns.source, columns.target);
    settle_marked_rows(sheet, &columns, &survey);

    bool announced = columns.header.width > 0 || columns.source > 0 || preamble->edge_list;
    bool adjacency = false;
    if (kind == ANY && !announced && (survey.most_width > 2 || survey.dictionary))
        TRY(judge_rows(sheet, preamble, &survey, &adjacency));
    return adjacency ? read_adjacency(reading, sheet, preamble, &survey)
                     : read_edges(reading, sheet, preamble, &survey, &columns);
}

static km_code read_sheet(Reading *reading, Sheet *sheet, Kind kind) {
    const Settings *settings = &reading->km->settings;
    if (kind == ANY && *settings->columns)
        kind = EDGE_LIST;
    Preamble preamble = read_preamble(sheet);
    if (kind == ANY && (preamble.adjacency_list || preamble.edge_list || preamble.edges != KM_NONE))
        return read_lists(reading, sheet, kind, &preamble);
    skip_title(sheet);
    if (kind == METIS || (kind == ANY && settings->header != HEADER_NO && looks_like_metis(sheet)))
        return read_metis(reading, sheet);
    Layout layout;
    if ((kind == ANY || kind == MATRIX) && find_matrix(sheet, kind == MATRIX, &layout))
        return read_matrix(reading, sheet, &layout);
    if (kind == MATRIX)
        return refuse(reading, "this is not a square matrix of numbers");
    return read_lists(reading, sheet, kind, &preamble);
}

static km_code parse(Reading *reading, Kind kind) {
    Sheet sheet;
    TRY(sheet_open(&sheet, reading->text, &reading->pool));
    return sheet_verdict(&sheet, read_sheet(reading, &sheet, kind));
}

km_code parse_table(Reading *reading) {
    return parse(reading, ANY);
}

km_code parse_edge_list(Reading *reading) {
    return parse(reading, EDGE_LIST);
}

km_code parse_adjacency_list(Reading *reading) {
    return parse(reading, ADJACENCY_LIST);
}

km_code parse_matrix(Reading *reading) {
    return parse(reading, MATRIX);
}

km_code parse_metis(Reading *reading) {
    return parse(reading, METIS);
}
