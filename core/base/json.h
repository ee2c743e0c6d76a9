#pragma once

#include "core/base/error.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* A parsed value takes up to eighty times the room of its text, so size alone is no limit. Jansson
 * itself refuses nesting past 2,048. */
enum {
    DW_JSON_MAX_CONTAINERS = 250000, /* lists and objects */
    DW_JSON_MAX_VALUES = 2000000,
};

/* A parsed file that remembers its text, so that a fault in any value is reported with its line.
 * The first fault is kept in `error`; the functions below return false after setting it. */
typedef struct {
    const char *name;
    char *text;
    json_t *root;
    GError *error;
} DwJsonReader;

/* Decodes and parses `bytes`. `name` is borrowed, and begins every error message. */
bool dw_json_open(DwJsonReader *reader, GBytes *bytes, const char *name);
void dw_json_close(DwJsonReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwJsonReader, dw_json_close)

/* Records "NAME:LINE: message" for `value`, or for `parent` when the value is absent. */
void dw_json_report(DwJsonReader *reader, const json_t *parent, const json_t *value,
                    const char *format, ...) G_GNUC_PRINTF(4, 5);
#define DW_JSON_FAIL(...) (dw_json_report(__VA_ARGS__), false)

/* The member `key`, or NULL when it is absent or null. */
json_t *dw_json_member(const json_t *object, const char *key);

/* The member `key`, which must be there and of `type`; NULL otherwise. */
json_t *dw_json_require(DwJsonReader *reader, const json_t *object, const char *key,
                        json_type type);

/* Whether `value` is a whole number from `low` to `high`; 3.0 counts as 3. */
bool dw_json_is_whole(const json_t *value, gint64 low, gint64 high);

/* Optional members: `out` keeps its value when `key` is absent. */
bool dw_json_get_int(DwJsonReader *reader, const json_t *object, const char *key, int low, int high,
                     int *out);
bool dw_json_get_bool(DwJsonReader *reader, const json_t *object, const char *key, bool *out);
bool dw_json_get_shared_text(DwJsonReader *reader, const json_t *object, const char *key,
                             char **out);
bool dw_json_get_choice(DwJsonReader *reader, const json_t *object, const char *key,
                        const char *const *names, int count, int *out);

/* Stores the members that are not in the NULL-terminated `known` as a shared string, if any. */
void dw_json_keep_unknown(json_t *object, const char *const *known, char **out);

/* Adds the members that dw_json_keep_unknown() stored. `unknown` may be NULL. */
void dw_json_restore_unknown(json_t *object, const char *unknown);

/* A number that prints without a fraction when it has none. */
json_t *dw_json_number(double number);
json_t *dw_json_numbers(const double *numbers, int count);

/* Indented text that diffs well: each element of a list of lists or objects, or of a list called
 * "rows", has one line. */
char *dw_json_print(json_t *value);
