#include "format/table/preamble.h"

#include "base/numbers.h"
#include "format/table/survey.h"

#include <string.h>

enum { MOST_WORDS = 6 };

static void read_comment(Preamble *preamble, char mark, char *comment) {
    Words words = {.rest = comment};
    const char *word[MOST_WORDS];
    for (int i = 0; i < MOST_WORDS; i++) {
        word[i] = next_word(&words);
        word[i] = word[i] ? word[i] : "";
    }
    bool konect = mark == '%' &&
                  word_among(word[0], "sym asym bip undirected directed bipartite") &&
                  (!*word[1] || (!*word[2] && !same_word(word[1], "graph")));
    if (konect || (word_among(word[0], "directed undirected") && starts_with(word[1], "graph")))
        preamble->direction = word_among(word[0], "asym directed") ? DIRECTED : UNDIRECTED;
    preamble->bipartite |= konect && same_word(word[0], "bip");
    preamble->adjacency_list |= strcmp(word[0], "GMT") == 0 && strchr(word[4], ':');

    int64_t first, second;
    if (same_word(word[0], "Nodes:") && same_word(word[2], "Edges:") &&
        read_whole(word[1], &first) && read_whole(word[3], &second)) {
        preamble->vertices = first;
        preamble->edges = second;
    } else if (mark == '%' && preamble->edge_list && read_whole(word[0], &first) &&
               read_whole(word[1], &second) && is_number(word[2]) && !*word[3]) {
        preamble->edges = first;
        preamble->vertices = preamble->bipartite ? KM_NONE : second;
    }
    preamble->edge_list |=
        konect || (strcmp(word[0], "source") == 0 && strcmp(word[1], "target") == 0);
}

Preamble read_preamble(Sheet *sheet) {
    Preamble preamble = {.direction = UNSTATED, .vertices = KM_NONE, .edges = KM_NONE};
    Row first = row_at(sheet, sheet->start);
    for (const char *at = sheet->top.at; first.width > 0 && at < first.place.at;
         at = next_line(at)) {
        char comment[128];
        const char *start = at + strspn(at, "#%");
        snprintf(comment, sizeof comment, "%.*s", (int)MIN(strcspn(start, "\n"), sizeof comment),
                 start);
        if (is_comment_mark(*at))
            read_comment(&preamble, *at, comment);
    }
    return preamble;
}

typedef struct Sizes {
    int64_t vertices, edges; /* the edges are KM_NONE where only the vertices are counted */
    int width;
    Place body;
} Sizes;

/* "N", "N M", "N N M" as in Matrix Market, or "N" and "M" on two lines. */
static bool read_sizes(const Row *first, Sizes *sizes) {
    *sizes = (Sizes){.edges = KM_NONE, .width = first->width, .body = first->next};
    if (first->width > 3 || !read_whole(cell(first, 0), &sizes->vertices) || sizes->vertices == 0)
        return false;
    if (first->width == 3 && strcmp(cell(first, 0), cell(first, 1)) != 0)
        return false;
    if (first->width > 1)
        return read_whole(cell(first, first->width - 1), &sizes->edges);
    Row second = row_at(first->sheet, first->next);
    if (second.width != 1)
        return true;
    sizes->body = second.next;
    return read_whole(cell(&second, 0), &sizes->edges);
}

/* A cheap look that spares most files the survey. */
static bool within(Sheet *sheet, Place from, int64_t most) {
    int64_t end;
    for (Row row = rows_from(sheet, from); row_next(&row);)
        for (int column = 0; column < 2; column++)
            if (!read_whole(cell(&row, column), &end) || end > most)
                return false;
    return true;
}

typedef enum { AN_EDGE, COUNTS, EITHER } Meaning;

/* Every vertex below is within the supposed number of vertices, or this would not be asked. */
static Meaning judge_sizes(const Sizes *sizes, const Survey *body) {
    bool tight = sizes->vertices == body->most + (body->least == 0);
    if (sizes->edges == KM_NONE)
        return tight ? COUNTS : EITHER;
    bool unlike_an_edge = sizes->width != 2 || body->least_width > 2;
    if (sizes->edges == body->rows)
        return unlike_an_edge || (tight && sizes->edges >= sizes->vertices) ? COUNTS : EITHER;
    if (sizes->width == 1 || !tight)
        return AN_EDGE;
    return sizes->edges > body->most + 1 ? EITHER : AN_EDGE;
}

km_code read_size_row(Reading *reading, Sheet *sheet, Preamble *preamble) {
    const Settings *settings = &reading->km->settings;
    Row first = row_at(sheet, sheet->start);
    Sizes sizes;
    if (settings->header == HEADER_NO || preamble->edge_list || preamble->adjacency_list ||
        preamble->edges != KM_NONE || sheet->colon || first.dictionary ||
        !read_sizes(&first, &sizes) || !within(sheet, sizes.body, sizes.vertices))
        return KM_OK;
    Survey body = survey_rows(sheet, sizes.body, 0, 1);
    if (body.rows == 0 || body.ragged || !body.whole ||
        (body.least == 0 && body.most == sizes.vertices))
        return KM_OK;
    Meaning meaning = settings->header == HEADER_YES ? COUNTS : judge_sizes(&sizes, &body);
    if (meaning == EITHER)
        return refuse_row(&first,
                          "the first row may count the vertices and edges, or be part of the "
                          "graph; say which with --header yes or --header no");
    if (meaning == AN_EDGE)
        return KM_OK;
    int base = body.least > 0;
    text_note(sheet->text,
              "the first row was read as counts, with vertices %d to %" PRId64
              "; --header no reads it as data",
              base, sizes.vertices - 1 + base);
    sheet->text->line = first.place.line;
    sheet->start = sizes.body;
    preamble->edges = sizes.edges;
    preamble->vertices = sizes.vertices;
    preamble->edge_list = preamble->counted = true;
    return reading_numbered(reading, sizes.vertices, base);
}
