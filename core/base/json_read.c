#include "core/base/json.h"

#include "core/base/i18n.h"
#include "core/base/json_faults.h"
#include "core/base/text.h"

#include <math.h>

enum {
    TEXT_LIMIT = 1000 /* bytes in a name or title */
};

/* Counts brackets and commas before anything is built. Faults of syntax are left to Jansson. */
static bool check_limits(DwJsonReader *reader) {
    int line = 1, containers = 0, commas = 0;
    for (const char *at = reader->text; *at; at = *at == '"' ? dw_json_after_string(at) : at + 1) {
        containers += *at == '[' || *at == '{';
        commas += *at == ',';
        line += *at == '\n';
        if (containers > DW_JSON_MAX_CONTAINERS || containers + commas > DW_JSON_MAX_VALUES)
            return DW_FAIL(&reader->error, DW_ERROR_LIMIT,
                           _("%s:%d: a file can have at most %d values, and %d lists and objects"),
                           reader->name, line, DW_JSON_MAX_VALUES, DW_JSON_MAX_CONTAINERS);
    }
    return true;
}

static bool refuse_syntax(DwJsonReader *reader, json_error_t fault) {
    const char *place = NULL;
    const char *plain = dw_json_explain(reader->text, fault.position, &place);
    if (plain) {
        fault.line = fault.column = 1;
        for (const char *at = reader->text; at < place; at = g_utf8_next_char(at)) {
            fault.line += *at == '\n';
            fault.column = *at == '\n' ? 1 : fault.column + 1;
        }
    } else if (json_error_code(&fault) == json_error_null_character) {
        plain = _("text cannot hold the character \\u0000");
    }
    g_autofree char *reason = dw_text_one_line(plain ? plain : fault.text);
    return DW_FAIL(&reader->error, DW_ERROR_INPUT, _("%s:%d:%d: this is not valid JSON: %s"),
                   reader->name, fault.line, fault.column, reason);
}

bool dw_json_open(DwJsonReader *reader, GBytes *bytes, const char *name) {
    g_assert(reader && bytes && name);
    *reader = (DwJsonReader){.name = name};
    reader->text = dw_text_decode(bytes, name, &reader->error);
    if (!reader->text)
        return false;
    if (!reader->text[strspn(reader->text, " \t\n")])
        return DW_FAIL(&reader->error, DW_ERROR_INPUT, _("%s:1: the file is empty"), name);
    if (!check_limits(reader))
        return false;
    json_error_t fault;
    reader->root = json_loads(reader->text, JSON_REJECT_DUPLICATES, &fault);
    return reader->root || refuse_syntax(reader, fault);
}

void dw_json_close(DwJsonReader *reader) {
    g_free(reader->text);
    json_decref(reader->root);
    g_clear_error(&reader->error);
}

/* Adds to `count` the values that come before `wanted` in the file. */
static bool count_values_before(json_t *value, const json_t *wanted, int *count) {
    if (value == wanted)
        return true;
    ++*count;
    for (size_t i = 0; i < json_array_size(value); i++)
        if (count_values_before(json_array_get(value, i), wanted, count))
            return true;
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        if (count_values_before(json_object_iter_value(at), wanted, count))
            return true;
    return false;
}

/* Jansson keeps no positions, but it keeps order: the nth value in the tree is the nth in the text.
 */
static int line_of(const DwJsonReader *reader, const json_t *value) {
    int before = 0;
    count_values_before(reader->root, value, &before);
    int line = 1;
    for (const char *at = reader->text; *at;) {
        if (strchr(" \t\n,:]}", *at)) {
            line += *at++ == '\n';
            continue;
        }
        if (*at == '"') {
            at = dw_json_after_string(at);
            if (at[strspn(at, " \t\n")] == ':')
                continue;
        } else {
            at += *at == '[' || *at == '{' ? 1 : strcspn(at, " \t\n,]}");
        }
        if (before-- == 0)
            break;
    }
    return line;
}

void dw_json_report(DwJsonReader *reader, const json_t *parent, const json_t *value,
                    const char *format, ...) {
    if (reader->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* true, false and null are each one shared node, with no place of their own. */
    const bool placed = value && !json_is_boolean(value) && !json_is_null(value);
    g_set_error(&reader->error, DW_ERROR, DW_ERROR_INPUT, "%s:%d: %s", reader->name,
                line_of(reader, placed ? value : parent), message);
}

json_t *dw_json_member(const json_t *object, const char *key) {
    json_t *value = json_object_get(object, key);
    return json_is_null(value) ? NULL : value;
}

json_t *dw_json_require(DwJsonReader *reader, const json_t *object, const char *key,
                        json_type type) {
    json_t *value = dw_json_member(object, key);
    if (value && (json_typeof(value) == type || (type == JSON_INTEGER && json_is_real(value))))
        return value;
    if (!value)
        dw_json_report(reader, object, NULL, _("“%s” is missing"), key);
    else if (type == JSON_OBJECT)
        dw_json_report(reader, object, value, _("“%s” must be an object, in { }"), key);
    else if (type == JSON_ARRAY)
        dw_json_report(reader, object, value, _("“%s” must be a list, in [ ]"), key);
    else if (type == JSON_STRING)
        dw_json_report(reader, object, value, _("“%s” must be text, in quotes"), key);
    else
        dw_json_report(reader, object, value, _("“%s” must be a number, without quotes"), key);
    return NULL;
}

bool dw_json_is_whole(const json_t *value, gint64 low, gint64 high) {
    const double number = json_number_value(value);
    return json_is_number(value) && number == floor(number) && number >= (double)low &&
           number <= (double)high;
}

bool dw_json_get_int(DwJsonReader *reader, const json_t *object, const char *key, int low, int high,
                     int *out) {
    g_assert(low <= high && out);
    const json_t *value = dw_json_member(object, key);
    if (!value)
        return true;
    if (!dw_json_is_whole(value, low, high))
        return DW_JSON_FAIL(reader, object, value, _("“%s” must be a whole number from %d to %d"),
                            key, low, high);
    *out = (int)json_number_value(value);
    return true;
}

bool dw_json_get_bool(DwJsonReader *reader, const json_t *object, const char *key, bool *out) {
    const json_t *value = dw_json_member(object, key);
    if (!value)
        return true;
    if (!json_is_boolean(value) && !dw_json_is_whole(value, 0, 1))
        return DW_JSON_FAIL(reader, object, value, _("“%s” must be true or false"), key);
    *out = json_is_true(value) || json_number_value(value) == 1;
    return true;
}

bool dw_json_get_shared_text(DwJsonReader *reader, const json_t *object, const char *key,
                             char **out) {
    if (!dw_json_member(object, key))
        return true;
    const json_t *value = dw_json_require(reader, object, key, JSON_STRING);
    if (!value)
        return false;
    if (json_string_length(value) > TEXT_LIMIT)
        return DW_JSON_FAIL(reader, object, value, _("“%s” is longer than the limit of %d bytes"),
                            key, TEXT_LIMIT);
    dw_text_set_shared(out, json_string_length(value) ? json_string_value(value) : NULL);
    return true;
}

bool dw_json_get_choice(DwJsonReader *reader, const json_t *object, const char *key,
                        const char *const *names, int count, int *out) {
    if (!dw_json_member(object, key))
        return true;
    const json_t *value = dw_json_require(reader, object, key, JSON_STRING);
    if (!value)
        return false;
    g_autoptr(GError) error = NULL;
    const int choice = dw_text_choose(json_string_value(value), names, count, &error);
    if (choice < 0)
        return DW_JSON_FAIL(reader, object, value, "%s: %s", key, error->message);
    *out = choice;
    return true;
}

void dw_json_keep_unknown(json_t *object, const char *const *known, char **out) {
    g_autoptr(json_t) unknown = json_object();
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at))
        if (!g_strv_contains(known, json_object_iter_key(at)))
            json_object_set(unknown, json_object_iter_key(at), json_object_iter_value(at));
    g_autofree char *text = json_object_size(unknown) ? dw_json_print(unknown) : NULL;
    dw_text_set_shared(out, text);
}
