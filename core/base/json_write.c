#include "core/base/json.h"

#include "core/base/text.h"

#include <math.h>

enum {
    /* Without an end to it, indenting a deeply nested file would make it a thousand times larger.
     */
    DEEPEST_INDENT = 8
};

void dw_json_restore_unknown(json_t *object, const char *unknown) {
    if (unknown)
        json_object_update_missing_new(object, json_loads(unknown, 0, NULL));
}

json_t *dw_json_number(double number) {
    const bool whole = number == floor(number) && fabs(number) < 1e15;
    return whole ? json_integer((json_int_t)number) : json_real(number);
}

json_t *dw_json_numbers(const double *numbers, int count) {
    json_t *list = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(list, dw_json_number(numbers[i]));
    return list;
}

static int append_dumped(const char *piece, size_t size, void *text) {
    g_string_append_len(text, piece, (gssize)size);
    return 0;
}

static void append_scalar(GString *text, const json_t *value) {
    if (!json_is_real(value)) {
        json_dump_callback(value, append_dumped, text, JSON_ENCODE_ANY);
        return;
    }
    /* Jansson would print 0.1 with seventeen digits. */
    const gsize start = text->len;
    dw_text_append_number(text, json_real_value(value));
    if (!strpbrk(text->str + start, ".e"))
        g_string_append(text, ".0");
}

/* What goes before the `index`th element; `depth` is negative inside a single line. */
static void append_gap(GString *text, size_t index, int depth) {
    if (index > 0)
        g_string_append(text, depth < 0 ? ", " : ",");
    if (depth >= 0)
        g_string_append_printf(text, "\n%*s", 2 * depth, "");
}

static void append_value(GString *text, json_t *value, int depth, bool is_grid) {
    depth = depth < DEEPEST_INDENT ? depth : -1;
    if (json_is_array(value)) {
        const json_t *first = json_array_get(value, 0);
        const bool tall = depth >= 0 && (is_grid || json_is_array(first) || json_is_object(first));
        g_string_append_c(text, '[');
        for (size_t i = 0; i < json_array_size(value); i++) {
            append_gap(text, i, tall ? depth + 1 : -1);
            append_value(text, json_array_get(value, i), -1, false);
        }
        append_gap(text, 0, tall ? depth : -1);
        g_string_append_c(text, ']');
    } else if (json_is_object(value)) {
        const int inner = depth >= 0 && json_object_size(value) > 0 ? depth + 1 : -1;
        size_t index = 0;
        g_string_append_c(text, '{');
        for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
            g_autoptr(json_t) key = json_string(json_object_iter_key(at));
            append_gap(text, index++, inner);
            append_scalar(text, key);
            g_string_append(text, ": ");
            append_value(text, json_object_iter_value(at), inner,
                         g_str_equal(json_object_iter_key(at), "rows"));
        }
        append_gap(text, 0, inner < 0 ? -1 : depth);
        g_string_append_c(text, '}');
    } else {
        append_scalar(text, value);
    }
}

char *dw_json_print(json_t *value) {
    GString *text = g_string_new(NULL);
    append_value(text, value, 0, false);
    return g_string_free(g_string_append_c(text, '\n'), FALSE);
}
