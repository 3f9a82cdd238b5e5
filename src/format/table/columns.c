#include "format/table/columns.h"

#include "base/numbers.h"
#include "format/read/reading.h"
#include "format/table/headings.h"
#include "format/table/survey.h"
#include "format/table/title.h"

#include <string.h>

/* The setting columns, cut at its commas. */
typedef struct Choice {
    char text[sizeof((Settings *)0)->columns];
    const char *part[3];
    int count;
    bool by_name;
} Choice;

static km_code read_choice(km_context *km, Choice *choice) {
    *choice = (Choice){0};
    memcpy(choice->text, km->settings.columns, sizeof choice->text);
    char *rest = *choice->text ? choice->text : NULL;
    bool valid = true;
    while (rest && choice->count < COUNT_OF(choice->part)) {
        const char *part = choice->part[choice->count++] = skip_blanks(strsep(&rest, ","));
        choice->by_name |= name_value(part) == KM_NONE;
        valid &= *part && name_value(part) != 0;
    }
    if (rest || choice->count == 1 || !valid)
        return fail(km, KM_ERROR_ARGUMENT,
                    "--columns takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT, each a heading or a "
                    "number from 1, not '%s'",
                    km->settings.columns);
    return KM_OK;
}

static int column_called(const Row *row, const char *name) {
    if (name_value(name) != KM_NONE)
        return name_value(name) - 1;
    for (int column = 0; column < row->width; column++)
        if (same_word(cell(row, column), name))
            return column;
    return KM_NONE;
}

static bool apply_choice(const Choice *choice, const Row *row, Columns *columns) {
    columns->source = column_called(row, choice->part[0]);
    columns->target = column_called(row, choice->part[1]);
    columns->tie = choice->count == 3 ? column_called(row, choice->part[2]) : KM_NONE;
    columns->length = columns->tie;
    return columns->source != KM_NONE && columns->target != KM_NONE &&
           (choice->count == 2 || columns->tie != KM_NONE);
}

static void take_header(Columns *columns, const Row *row) {
    columns->header = *row;
    columns->body = row->next;
}

/* The comment right above the first row, read as a row, as NumPy and SNAP write their headers. */
static Row last_comment(Sheet *sheet, const Row *first) {
    Place comment = {"", 0};
    for (Place at = sheet->start; at.at < first->place.at;
         at = (Place){next_line(at.at), at.line + 1})
        if (is_comment_mark(*at.at) && !memchr(at.at, '"', strcspn(at.at, "\n")))
            comment = (Place){at.at + strspn(at.at, "#% "), at.line};
    return row_at(sheet, *comment.at && *comment.at != '\n' ? comment : (Place){"", 0});
}

static km_code find_chosen_header(Sheet *sheet, const Choice *choice, Columns *columns) {
    Row first = row_at(sheet, sheet->start), row = rows_from(sheet, sheet->start);
    for (int above = 0; above < MOST_TITLE_ROWS && row_next(&row); above++) {
        if (!apply_choice(choice, &row, columns))
            continue;
        start_at(&row);
        take_header(columns, &row);
        return KM_OK;
    }
    columns->header = last_comment(sheet, &first);
    columns->in_comment = true;
    if (apply_choice(choice, &columns->header, columns))
        return KM_OK;
    return refuse_row(&first, "no header has all the columns '%s'",
                      sheet->text->km->settings.columns);
}

/* Whether some column has a word in this row and a number in the next few. */
static bool heads_numbers(const Row *row, int column) {
    enum { ROWS_TO_SEE = 20 };
    if (!*cell(row, column) || is_quantity(cell(row, column)) || row->dictionary)
        return false;
    int numbers = 0;
    Row below = rows_from(row->sheet, row->next);
    for (int seen = 0; seen < ROWS_TO_SEE && row_next(&below); seen++) {
        if (*cell(&below, column) && !is_quantity(cell(&below, column)))
            return false;
        numbers += *cell(&below, column) != '\0';
    }
    return numbers > 0;
}

/* For a first row without known headings. It is an edge as soon as one of its names comes again. */
static bool guess_header(const Row *row, const Columns *columns) {
    Sheet *sheet = row->sheet;
    const char *source = cell(row, columns->source), *target = cell(row, columns->target);
    bool counted = counts_columns(row);

    if (!*source || !*target || (!counted && (is_number(source) || is_number(target))))
        return false;
    bool header = false;
    if (!name_recurs(sheet, row->next, source, 0) && !name_recurs(sheet, row->next, target, 0)) {
        for (int column = 0; column < MIN(row->width, MOST_TITLE_ROWS); column++)
            header |= heads_numbers(row, column);
        header |= counted && survey_rows(sheet, row->next, 0, 1).worded > 0;
    } else if (counted && survey_rows(sheet, row->next, 0, 1).worded > 0) {
        header = row->width > 2 && !name_recurs(sheet, row->next, source, 0);
    } else if (!counted) {
        return false;
    }
    if (!header && *row->next.at && !row->dictionary)
        text_note(sheet->text,
                  "the first row ('%.40s', '%.40s') was read as data; --header yes skips it",
                  source, target);
    return header;
}

/* R's write.table() numbers the rows, and gives that column no heading. */
static bool lacks_index_heading(const Row *header) {
    Row first = row_at(header->sheet, header->next), second = row_at(header->sheet, first.next);
    return first.cells == header->cells + 1 && first.width > header->width && header->quoted &&
           first.quoted && (second.width == 0 || second.cells == first.cells);
}

static void note_header(const Columns *columns) {
    text_note(columns->header.sheet->text,
              "line %" PRId64 " was read as a header, with edges from '%.40s' to '%.40s'; --header "
              "no or --columns changes that",
              columns->header.place.line, cell(&columns->header, columns->source),
              cell(&columns->header, columns->target));
}

/* A table of vertices, or one whose supposed ends are headed like a length, is no edge list. */
static km_code refuse_other_table(const Row *row, const Columns *columns) {
    const char *source = cell(row, columns->source), *target = cell(row, columns->target);
    bool vertices = word_among(heading_of(cell(row, 0)).word, "id node name vertex") &&
                    word_among(heading_of(cell(row, 1)).word,
                               "label name neighbors neighbours adjacent adjacency lat latitude") &&
                    !names_ends(row, &(Ends){0}) && !name_recurs(row->sheet, row->next, source, 0);
    bool lengths = columns->header.width > 0 && (word_among(heading_of(source).word, LENGTH_KEYS) ||
                                                 word_among(heading_of(target).word, LENGTH_KEYS));
    if (!vertices && !lengths)
        return KM_OK;
    return refuse_row(row,
                      "the columns '%.40s' and '%.40s' do not look like the ends of edges; name "
                      "the ends with --columns",
                      source, target);
}

/* Without headings that say so, the ends come first, after any margin or numbers of the rows. */
static void guess_ends(const Row *first, Columns *columns) {
    Row second = row_at(first->sheet, first->next);
    int margin = 0;
    while (margin + 2 < first->width && !*cell(first, margin) && !*cell(&second, margin))
        margin++;
    const char *corner = cell(first, margin);
    bool indexed =
        first->width > margin + 2 &&
        (!*corner || (word_among(heading_of(corner).word, "id index unnamed0 edgeid row") &&
                      !name_recurs(first->sheet, first->next, corner, 0)));
    columns->index = indexed ? margin : KM_NONE;
    columns->source = margin + indexed;
    columns->target = columns->source + 1;
}

static km_code find_header(Sheet *sheet, Columns *columns) {
    HeaderChoice wanted = sheet->text->km->settings.header;
    Row first = row_at(sheet, sheet->start), comment = last_comment(sheet, &first);
    Ends ends;
    bool announced = wanted == HEADER_AUTO && names_ends(&comment, &ends) && ends.sure &&
                     (comment.width == first.width || first.width == 1);
    bool named = wanted == HEADER_YES ? names_ends(&first, &ends) : is_edge_header(&first, &ends);
    named &= !announced || (ends.sure && !first.quoted);
    columns->in_comment = !named && announced && names_ends(&comment, &ends);
    if (!columns->chosen && (named || columns->in_comment)) {
        columns->source = ends.source;
        columns->target = ends.target;
    } else if (!columns->chosen) {
        guess_ends(&first, columns);
    }
    if (columns->in_comment)
        columns->header = comment;
    bool headed = named || wanted == HEADER_YES;
    if (columns->in_comment ||
        !(headed || columns->index != KM_NONE || guess_header(&first, columns)))
        return columns->in_comment || columns->chosen ? KM_OK : refuse_other_table(&first, columns);
    take_header(columns, &first);
    if (columns->chosen)
        return KM_OK;
    TRY(refuse_other_table(&first, columns));
    bool plain =
        named && ends.sure && !name_recurs(sheet, first.next, cell(&first, ends.source), 0);
    if (!plain && (wanted == HEADER_AUTO || first.width > 3))
        note_header(columns);
    return KM_OK;
}

static void name_other_columns(Columns *columns) {
    const Row *header = &columns->header;
    columns->kind = column_among(header, "type");
    if (columns->index == KM_NONE &&
        (!*cell(header, 0) || same_word(heading_of(cell(header, 0)).word, "unnamed0")))
        columns->index = 0;
    if (!columns->chosen)
        columns->length = column_among(header, LENGTH_KEYS " weights w");
    if (columns->in_comment || !lacks_index_heading(header) || columns->chosen)
        return;
    columns->shift = 1;
    columns->index = 0;
    columns->source++;
    columns->target++;
    columns->length += columns->length != KM_NONE;
    columns->kind += columns->kind != KM_NONE;
}

km_code find_columns(Sheet *sheet, Columns *columns) {
    km_context *km = sheet->text->km;
    Choice choice;
    TRY(read_choice(km, &choice));
    *columns = (Columns){.target = 1,
                         .length = KM_NONE,
                         .tie = KM_NONE,
                         .kind = KM_NONE,
                         .index = KM_NONE,
                         .chosen = choice.count > 0,
                         .body = sheet->start};
    if (choice.by_name) {
        TRY(find_chosen_header(sheet, &choice, columns));
    } else {
        if (columns->chosen)
            apply_choice(&choice, &columns->header, columns);
        if (km->settings.header != HEADER_NO)
            TRY(find_header(sheet, columns));
    }
    if (columns->source == columns->target)
        return fail(km, KM_ERROR_ARGUMENT, "--columns names the same column for both ends");
    if (columns->header.width > 0)
        name_other_columns(columns);
    return KM_OK;
}
