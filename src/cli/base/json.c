#include "cli/base/json.h"

#include "cli/base/process.h"
#include "cli/base/text.h"

#include <string.h>

void put(json_t *object, const char *key, json_t *value) {
    if (json_object_set_new(object, key, value) != 0)
        exit_out_of_memory();
}

void append(json_t *array, json_t *value) {
    if (json_array_append_new(array, value) != 0)
        exit_out_of_memory();
}

json_t *text_json(const char *text) {
    static const char replacement[] = "\xef\xbf\xbd";
    if (!text)
        return json_null();
    OWNED char *clean = allocate(strlen(text) + 1, strlen(replacement));
    for (char *end = clean; *text;) {
        int length = character_length(text);
        end = length ? mempcpy(end, text, length) : stpcpy(end, replacement);
        text += length ? length : 1;
    }
    return json_string_nocheck(clean);
}

json_t *count_json(int64_t count) {
    return count == KM_NONE ? json_null() : json_integer(count);
}

int64_t number_field(const json_t *object, const char *key) {
    const json_t *value = json_object_get(object, key);
    return json_is_integer(value) ? json_integer_value(value) : KM_NONE;
}

const char *text_field(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

bool same_field(const json_t *a, const json_t *b, const char *key) {
    const json_t *x = json_object_get(a, key), *y = json_object_get(b, key);
    return x == y || json_equal(x, y);
}
