#include "core/scroller/format.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/rows.h"
#include "core/scroller/style.h"
#include "core/scroller/text.h"

static DwScroller *read_rows(DwJsonReader *reader, const json_t *object) {
    const json_t *list = dw_json_require(reader, object, "rows", JSON_ARRAY);
    if (!list)
        return NULL;
    const char *rows[DW_SCROLLER_MAX_HEIGHT + 1];
    const int count = (int)MIN(json_array_size(list), G_N_ELEMENTS(rows));
    for (int row = 0; row < count; row++) {
        const json_t *text = json_array_get(list, (size_t)row);
        rows[row] = json_string_value(text);
        if (!rows[row]) {
            dw_json_report(reader, list, text, _("each row must be text, in quotes"));
            return NULL;
        }
    }
    g_autoptr(GError) error = NULL;
    int faulty = 0;
    DwScroller *level = dw_scroller_from_rows(rows, count, &faulty, &error);
    if (!level)
        dw_json_report(reader, list, json_array_get(list, (size_t)faulty), "%s", error->message);
    return level;
}

static bool read_ranges(DwJsonReader *reader, const json_t *ranges, DwVoice voice,
                        DwScroller *level) {
    for (size_t i = 0; i < json_array_size(ranges); i++) {
        const json_t *range = json_array_get(ranges, i);
        const json_t *first = json_array_get(range, 0);
        const json_t *last = json_array_get(range, 1);
        if (json_array_size(range) != 2 || !dw_json_is_whole(first, 0, level->width - 1) ||
            !dw_json_is_whole(last, (gint64)json_number_value(first), level->width - 1))
            return DW_JSON_FAIL(reader, ranges, range,
                                _("a lock must be [first, last], with columns from 0 to %d"),
                                level->width - 1);
        const DwColumns columns = {(int)json_number_value(first), (int)json_number_value(last)};
        dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_LOCK, voice, columns});
    }
    return true;
}

static bool read_locks(DwJsonReader *reader, const json_t *object, DwScroller *level) {
    if (!dw_json_member(object, "locks"))
        return true;
    json_t *locks = dw_json_require(reader, object, "locks", JSON_OBJECT);
    for (void *at = json_object_iter(locks); at; at = json_object_iter_next(locks, at)) {
        g_autoptr(GError) error = NULL;
        const char *name = json_object_iter_key(at);
        const int voice = dw_text_choose(name, dw_voice_names, DW_VOICE_COUNT, &error);
        if (voice < 0)
            return DW_JSON_FAIL(reader, locks, json_object_iter_value(at), "locks: %s",
                                error->message);
        const json_t *ranges = dw_json_require(reader, locks, name, JSON_ARRAY);
        if (!ranges || !read_ranges(reader, ranges, (DwVoice)voice, level))
            return false;
    }
    return locks != NULL;
}

static bool read_stretch(DwJsonReader *reader, const json_t *list, json_t *object,
                         DwScrollerStretch *stretch) {
    static const char *const keys[] = {"sound", "locks", NULL};
    if (!json_is_object(object))
        return DW_JSON_FAIL(reader, list, object, _("a stretch must be an object, in { }"));
    const json_t *locks = dw_json_member(object, "locks");
    if (locks && !dw_json_require(reader, object, "locks", JSON_ARRAY))
        return false;
    for (size_t i = 0; i < json_array_size(locks); i++) {
        const char *lock = json_string_value(json_array_get(locks, i));
        if (!lock || dw_text_choose(lock, keys, 1, NULL) < 0)
            return DW_JSON_FAIL(reader, object, locks, _("a stretch can lock only “sound”"));
        stretch->sound_locked = true;
    }
    dw_json_keep_unknown(object, keys, &stretch->unknown);
    return dw_json_get_shared_text(reader, object, "sound", &stretch->sound);
}

static bool read_stretches(DwJsonReader *reader, const json_t *object, DwScroller *level) {
    if (!dw_json_member(object, "stretches"))
        return true;
    const json_t *list = dw_json_require(reader, object, "stretches", JSON_ARRAY);
    const int most = MIN(DW_CURVE_MAX_POINTS, level->width);
    if (json_array_size(list) < DW_CURVE_MIN_POINTS || json_array_size(list) > (size_t)most)
        return DW_JSON_FAIL(reader, object, list, _("there must be from %d to %d stretches"),
                            DW_CURVE_MIN_POINTS, most);
    dw_scroller_set_stretch_count(level, (int)json_array_size(list));
    for (int i = 0; i < level->stretch_count; i++)
        if (!read_stretch(reader, list, json_array_get(list, (size_t)i), &level->stretches[i]))
            return false;
    return true;
}

static bool read_form(DwJsonReader *reader, const json_t *object, DwLevelTextForm *form) {
    if (!dw_json_member(object, "text"))
        return true;
    const json_t *text = dw_json_require(reader, object, "text", JSON_OBJECT);
    int format = DW_LEVEL_TEXT_MARIO_AI;
    if (!text ||
        !dw_json_get_choice(reader, text, "format", dw_level_text_names, DW_LEVEL_TEXT_COUNT,
                            &format) ||
        !dw_json_get_bool(reader, text, "crlf", &form->crlf) ||
        !dw_json_get_bool(reader, text, "open_ended", &form->open_ended))
        return false;
    form->format = (DwLevelTextFormat)format;
    if (!dw_json_member(text, "original"))
        return true;
    const json_t *original = dw_json_require(reader, text, "original", JSON_STRING);
    if (!original)
        return false;
    gsize size = 0;
    guchar *bytes = g_base64_decode(json_string_value(original), &size);
    form->original = g_bytes_new_take(bytes, size);
    return true;
}

static bool read_style(DwJsonReader *reader, const json_t *object, DwScroller *level) {
    if (!dw_json_member(object, "style"))
        return true;
    json_t *style = dw_json_require(reader, object, "style", JSON_OBJECT);
    level->style = style ? dw_style_from_json(reader, style) : NULL;
    return level->style != NULL;
}

DwScroller *dw_scroller_from_json(DwJsonReader *reader, json_t *object, int stretch_count) {
    static const char *const keys[] = {"rows", "locks", "stretches", "text", "style", NULL};
    g_autoptr(DwScroller) level = read_rows(reader, object);
    if (!level)
        return NULL;
    dw_scroller_set_stretch_count(level, stretch_count);
    if (!read_locks(reader, object, level) || !read_stretches(reader, object, level) ||
        !read_form(reader, object, &level->form) || !read_style(reader, object, level))
        return NULL;
    dw_json_keep_unknown(object, keys, &level->unknown);
    return g_steal_pointer(&level);
}

/* Takes over `value`, and leaves it out if it is empty. */
static void set_unless_empty(json_t *object, const char *key, json_t *value) {
    if (json_object_size(value) > 0 || json_array_size(value) > 0)
        json_object_set(object, key, value);
    json_decref(value);
}

static json_t *write_locks(const DwScroller *level) {
    json_t *locks = json_object();
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        json_t *ranges = json_array();
        for (int x = 0; x < level->width; x++) {
            const int first = x;
            while (x < level->width && dw_scroller_is_locked(level, voice, x))
                x++;
            if (x > first)
                json_array_append_new(ranges, json_pack("[ii]", first, x - 1));
        }
        set_unless_empty(locks, dw_voice_names[voice], ranges);
    }
    return locks;
}

static json_t *write_stretches(const DwScroller *level) {
    json_t *list = json_array();
    for (int i = 0; i < level->stretch_count; i++) {
        const DwScrollerStretch *stretch = &level->stretches[i];
        json_t *object = json_pack("{ss* so*}", "sound", stretch->sound, "locks",
                                   stretch->sound_locked ? json_pack("[s]", "sound") : NULL);
        dw_json_restore_unknown(object, stretch->unknown);
        json_array_append_new(list, object);
    }
    return list;
}

static json_t *write_form(const DwLevelTextForm *form) {
    g_autofree char *original = form->original
                                    ? g_base64_encode(g_bytes_get_data(form->original, NULL),
                                                      g_bytes_get_size(form->original))
                                    : NULL;
    return json_pack("{ss* so* so* ss*}", "format",
                     form->format ? dw_level_text_names[form->format] : NULL, "crlf",
                     form->crlf ? json_true() : NULL, "open_ended",
                     form->open_ended ? json_true() : NULL, "original", original);
}

json_t *dw_scroller_to_json(const DwScroller *level) {
    json_t *rows = json_array();
    for (int row = 0; row < level->height; row++)
        json_array_append_new(
            rows, json_stringn(level->cells + row * level->width, (size_t)level->width));
    json_t *object = json_pack("{so}", "rows", rows);
    set_unless_empty(object, "locks", write_locks(level));
    json_object_set_new(object, "stretches", write_stretches(level));
    set_unless_empty(object, "text", write_form(&level->form));
    if (level->style)
        json_object_set_new(object, "style", dw_style_to_json(level->style));
    dw_json_restore_unknown(object, level->unknown);
    return object;
}
