/* GraphML, through expat. Nested graphs are flattened. A file that declares entities is refused,
 * so none is ever fetched or expanded. */
#include "base/numbers.h"
#include "format/read/lexer.h"
#include "format/read/nodes.h"
#include "format/read/parsers.h"

#include <expat.h>
#include <math.h>
#include <string.h>

typedef enum { OTHER, ROOT, KEY, DEFAULT, GRAPH, NODE, EDGE, DATA, DRAWN_LABEL } Kind;

typedef struct Element {
    Kind kind;
    Direction direction; /* of an edge, or of the edges in a graph */
    int from, to;        /* a node is `from` */
    int key;             /* of a key or data, or KM_NONE */
    bool labelled;
    Point position;
    Length length;
} Element;

typedef struct Key {
    char name[32];
    bool for_edges;
} Key;

typedef struct Graphml {
    Reading *reading;
    XML_Parser parser;
    km_code code;
    Names key_ids;
    Key *keys;
    Length default_length;
    bool has_graph;
    Lexer content; /* only its token, which gathers an element's text */
    int depth;
    Element open[MOST_NESTING + 1];
} Graphml;

static const char *local_name(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static const char *attribute(const char **attributes, const char *name, const char *otherwise) {
    for (; *attributes; attributes += 2)
        if (same_word(*attributes, name))
            return attributes[1];
    return otherwise;
}

static km_code open_key(Graphml *graphml, Element *element, const char **attributes) {
    Pool *pool = &graphml->reading->pool;
    const char *id = attribute(attributes, "id", "");
    element->key = names_add(&graphml->key_ids, pool, id);
    if (element->key == KM_NONE || !RESERVE(pool, graphml->keys, graphml->key_ids.count))
        return out_of_memory(graphml->reading->km);
    Key *key = &graphml->keys[element->key];
    snprintf(key->name, sizeof key->name, "%s", attribute(attributes, "attr.name", id));
    key->for_edges = word_among(attribute(attributes, "for", "all"), "edge all");
    return KM_OK;
}

static km_code open_graph(Graphml *graphml, Element *element, const char **attributes) {
    if (element[-1].kind == ROOT && graphml->has_graph)
        return refuse(graphml->reading, "a second graph; put each in a file of its own");
    graphml->has_graph = true;
    int stated = word_index(attribute(attributes, "edgedefault", ""), "undirected directed");
    element->direction = stated < 0 ? UNSTATED : stated ? DIRECTED : UNDIRECTED;
    return KM_OK;
}

static km_code open_node(Graphml *graphml, Element *element, const char **attributes) {
    const char *id = attribute(attributes, "id", NULL);
    if (!id)
        return refuse(graphml->reading, "the node has no id");
    element->position = (Point){NAN, NAN};
    return node_declare(graphml->reading, id, &element->from);
}

static km_code open_edge(Graphml *graphml, Element *element, const char **attributes) {
    const char *source = attribute(attributes, "source", NULL);
    const char *target = attribute(attributes, "target", NULL);
    if (!source || !target)
        return refuse(graphml->reading, "the edge lacks its source or target");
    int stated = word_index(attribute(attributes, "directed", ""), "false true 0 1");
    element->direction = stated < 0 ? element[-1].direction : stated % 2 ? DIRECTED : UNDIRECTED;
    element->length = graphml->default_length;
    TRY(node_mention(graphml->reading, source, &element->from));
    return node_mention(graphml->reading, target, &element->to);
}

/* The node whose data holds the open element, or NULL. yEd keeps its label and place in there. */
static Element *drawn_node(Graphml *graphml) {
    int depth = graphml->depth;
    while (depth > 1 && graphml->open[depth].kind != DATA)
        depth--;
    return graphml->open[depth - 1].kind == NODE ? &graphml->open[depth - 1] : NULL;
}

static Kind kind_of(const char *name, Kind parent) {
    static const struct {
        const char *name;
        Kind parent, kind;
    } grammar[] = {{"key", ROOT, KEY},     {"default", KEY, DEFAULT},
                   {"graph", ROOT, GRAPH}, {"graph", NODE, GRAPH},
                   {"graph", EDGE, GRAPH}, {"node", GRAPH, NODE},
                   {"edge", GRAPH, EDGE},  {"data", NODE, DATA},
                   {"data", EDGE, DATA},   {"NodeLabel", OTHER, DRAWN_LABEL}};
    for (int i = 0; i < COUNT_OF(grammar); i++)
        if (grammar[i].parent == parent && same_word(name, grammar[i].name))
            return grammar[i].kind;
    return OTHER;
}

static km_code open_other(Graphml *graphml, const char *name, const char **attributes) {
    Kind parent = graphml->open[graphml->depth - 1].kind;
    if (same_word(name, "hyperedge"))
        return refuse(graphml->reading, "a hyperedge has no meaning in a graph");
    if (word_among(name, "node edge") && (parent == ROOT || parent == NODE || parent == EDGE))
        return refuse(graphml->reading, "this %s is not directly in a graph", name);
    Element *node = same_word(name, "Geometry") ? drawn_node(graphml) : NULL;
    if (node)
        node->position = (Point){read_roughly(attribute(attributes, "x", "")),
                                 -read_roughly(attribute(attributes, "y", ""))};
    return KM_OK;
}

static km_code open_element(Graphml *graphml, const char *name, const char **attributes) {
    TRY(check_nesting(graphml->reading, ++graphml->depth));
    Element *element = &graphml->open[graphml->depth];
    *element = (Element){.kind = graphml->depth == 1 ? ROOT : kind_of(name, element[-1].kind)};
    switch (element->kind) {
    case ROOT:
        if (!same_word(name, "graphml"))
            return refuse(graphml->reading, "this XML is <%.60s>, not <graphml>", name);
        return KM_OK;
    case KEY:
        return open_key(graphml, element, attributes);
    case GRAPH:
        return open_graph(graphml, element, attributes);
    case NODE:
        return open_node(graphml, element, attributes);
    case EDGE:
        return open_edge(graphml, element, attributes);
    case OTHER:
        return open_other(graphml, name, attributes);
    default:
        element->key = names_find(&graphml->key_ids, attribute(attributes, "key", ""));
        graphml->content.length = 0;
        return lexer_append(&graphml->content, "", 0);
    }
}

static const char *trimmed_content(Graphml *graphml) {
    char *start = graphml->content.token, *end = start + graphml->content.length;
    while (end > start && (is_blank(end[-1]) || end[-1] == '\n'))
        *--end = '\0';
    return start + strspn(start, " \t\n");
}

static km_code close_data(Graphml *graphml, const Element *data, Element *owner) {
    if (data->key == KM_NONE)
        return KM_OK;
    const char *name = graphml->keys[data->key].name, *value = trimmed_content(graphml);
    if (owner->kind == EDGE) {
        length_offer(&owner->length, name, value);
        return KM_OK;
    }
    position_offer(&owner->position, name, value);
    bool label = same_word(name, "label");
    if (!label && (owner->labelled || !same_word(name, "name")))
        return KM_OK;
    owner->labelled = true;
    return node_label(graphml->reading, owner->from, value);
}

static km_code close_element(Graphml *graphml) {
    Reading *reading = graphml->reading;
    Element *element = &graphml->open[graphml->depth], *parent = element - 1;
    Element *drawn = element->kind == DRAWN_LABEL ? drawn_node(graphml) : NULL;
    graphml->depth--;
    if (drawn && !drawn->labelled) {
        drawn->labelled = true;
        return node_label(reading, drawn->from, trimmed_content(graphml));
    }
    if (element->kind == DEFAULT && graphml->keys[parent->key].for_edges)
        length_offer(&graphml->default_length, graphml->keys[parent->key].name,
                     trimmed_content(graphml));
    if (element->kind == DATA)
        return close_data(graphml, element, parent);
    if (element->kind == NODE)
        return node_position(reading, element->from, element->position);
    if (element->kind == EDGE)
        return reading_edge(reading, element->from, element->to,
                            reading_length(reading, &element->length), element->direction);
    return KM_OK;
}

/* Expat may call a handler once more after it was told to stop. */
static bool still_going(Graphml *graphml) {
    if (graphml->code == KM_OK)
        graphml->reading->text->line = (int64_t)XML_GetCurrentLineNumber(graphml->parser);
    return graphml->code == KM_OK;
}

static void settle(Graphml *graphml, km_code code) {
    graphml->code = code;
    if (code != KM_OK)
        XML_StopParser(graphml->parser, XML_FALSE);
}

static void on_open(void *graphml, const char *name, const char **attributes) {
    if (still_going(graphml))
        settle(graphml, open_element(graphml, local_name(name), attributes));
}

static void on_close(void *graphml, const char *name) {
    (void)name;
    if (still_going(graphml))
        settle(graphml, close_element(graphml));
}

static void on_text(void *user, const char *bytes, int size) {
    Graphml *graphml = user;
    if (graphml->code != KM_OK)
        return;
    Kind kind = graphml->open[graphml->depth].kind;
    if (kind == DATA || kind == DEFAULT || kind == DRAWN_LABEL)
        settle(graphml, lexer_append(&graphml->content, bytes, (size_t)size));
}

static void on_doctype(void *user, const char *name, const char *system_id, const char *public_id,
                       int has_declarations) {
    (void)name, (void)system_id, (void)public_id;
    Graphml *graphml = user;
    if (has_declarations && still_going(graphml))
        settle(graphml,
               refuse(graphml->reading,
                      "the DOCTYPE has declarations, such as entities, which are not read"));
}

static km_code feed(Graphml *graphml) {
    Reading *reading = graphml->reading;
    int64_t lines = 0;
    for (size_t size = 1; size > 0;) {
        const char *block;
        reading->text->line = lines;
        TRY(text_block(reading->text, &block, &size));
        lines = reading->text->line;
        if (XML_Parse(graphml->parser, block, (int)size, size == 0) == XML_STATUS_OK)
            continue;
        if (!still_going(graphml))
            return graphml->code;
        enum XML_Error error = XML_GetErrorCode(graphml->parser);
        if (error == XML_ERROR_NO_MEMORY)
            return out_of_memory(reading->km);
        if (size == 0)
            return refuse(reading, "the file ends before </graphml>");
        return refuse(reading, "this is not well-formed XML: %s", XML_ErrorString(error));
    }
    return KM_OK;
}

km_code parse_graphml(Reading *reading) {
    /* The text is UTF-8 by now, whatever its first line says. */
    Graphml graphml = {
        .reading = reading, .parser = XML_ParserCreate("UTF-8"), .content.reading = reading};
    if (!graphml.parser)
        return out_of_memory(reading->km);
    XML_SetUserData(graphml.parser, &graphml);
    XML_SetElementHandler(graphml.parser, on_open, on_close);
    XML_SetCharacterDataHandler(graphml.parser, on_text);
    XML_SetStartDoctypeDeclHandler(graphml.parser, on_doctype);
    km_code code = feed(&graphml);
    XML_ParserFree(graphml.parser);
    return code == KM_OK ? nodes_check_declared(reading, true) : code;
}
