#include "cli/text.h"

#include "cli/process.h"

#include <stdlib.h>
#include <string.h>

void free_text(char **text) {
    free(*text);
}

char *format_arguments(const char *format, va_list arguments) {
    char *text;
    if (vasprintf(&text, format, arguments) < 0)
        exit_out_of_memory();
    return text;
}

char *format_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_arguments(format, arguments);
    va_end(arguments);
    return text;
}

static char *append_name(char *end, const char *name) {
    if (*name && *name != '@' && !strpbrk(name, ",\" \t"))
        return stpcpy(end, name);
    *end++ = '"';
    for (; *name; name++) {
        if (*name == '"')
            *end++ = '"';
        *end++ = *name;
    }
    *end++ = '"';
    return end;
}

char *names_text(const char *const *names, int count) {
    size_t room = 1;
    for (int i = 0; i < count; i++)
        room += 2 * strlen(names[i]) + sizeof "\"\",";
    char *text = allocate(room, 1), *end = text;
    for (int i = 0; i < count; i++) {
        if (i > 0)
            *end++ = ',';
        end = append_name(end, names[i]);
    }
    return text;
}

char *name_text(const char *name) {
    return names_text(&name, 1);
}

char *set_text(const km_graph *graph, const int *set, int size) {
    const char **names = allocate(size, sizeof *names);
    for (int i = 0; i < size; i++)
        names[i] = km_graph_name(graph, set[i]);
    char *text = names_text(names, size);
    free(names);
    return text;
}

char *item_text(const km_graph *graph, km_item item) {
    if (item.v == KM_NONE)
        return format_text("%s", km_graph_name(graph, item.u));
    return format_text("edge %s-%s", km_graph_name(graph, item.u), km_graph_name(graph, item.v));
}

char *pair_text(const km_graph *graph, km_pair pair) {
    OWNED char *x = item_text(graph, pair.x), *y = item_text(graph, pair.y);
    return format_text("%s and %s", x, y);
}

char *weakest_text(const km_graph *graph, km_pair pair, int count, const char *one,
                   const char *many) {
    OWNED char *names = pair_text(graph, pair);
    if (count == 0)
        return format_text("no %s tells %s apart", one, names);
    return format_text("only %d %s %s %s apart", count, plural(count, one, many),
                       plural(count, "tells", "tell"), names);
}

int character_length(const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4)
        return 0;
    int length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    /* The second byte rules out overlong forms, surrogates and what lies beyond Unicode. */
    int least = bytes[0] == 0xe0 ? 0xa0 : bytes[0] == 0xf0 ? 0x90 : 0x80;
    int most = bytes[0] == 0xed ? 0x9f : bytes[0] == 0xf4 ? 0x8f : 0xbf;
    for (int i = 1; i < length; i++, least = 0x80, most = 0xbf)
        if (bytes[i] < least || bytes[i] > most)
            return 0;
    return length;
}
