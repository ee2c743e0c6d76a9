#include "core/tension/format.h"

#include "core/base/i18n.h"

static const char *const intent_keys[] = {"curve",  "names", "pins",      "frame", "model",
                                          "method", "seed",  "auto_size", NULL};

/* Under the other models these are keys like any that is unknown. */
static const char *const paced_intent_keys[] = {
    "curve",  "names", "pins",   "frame",        "model",        "method",     "seed", "auto_size",
    "floors", "keys",  "escape", "max_stingers", "max_monsters", "max_chases", NULL};
static const char *const cap_keys[DW_BEAT_EVENT_COUNT] = {[DW_BEAT_STINGER] = "max_stingers",
                                                          [DW_BEAT_MONSTER] = "max_monsters",
                                                          [DW_BEAT_CHASE] = "max_chases"};

static bool read_wishes(DwJsonReader *reader, const json_t *intent, DwJourneyWishes *wishes) {
    for (DwBeatEvent event = DW_BEAT_STINGER; event < DW_BEAT_EVENT_COUNT; event++)
        if (!dw_json_get_int(reader, intent, cap_keys[event], 0, DW_CURVE_MAX_POINTS,
                             &wishes->most[event]))
            return false;
    return dw_json_get_int(reader, intent, "floors", 1, DW_MAX_FLOORS, &wishes->floors) &&
           dw_json_get_int(reader, intent, "keys", 0, DW_MAX_WISHED_KEYS, &wishes->keys) &&
           dw_json_get_bool(reader, intent, "escape", &wishes->escape);
}

static void write_wish(json_t *object, const char *key, int wish) {
    if (wish != DW_AS_SUITS)
        json_object_set_new(object, key, json_integer(wish));
}

static void write_wishes(json_t *object, const DwJourneyWishes *wishes) {
    write_wish(object, "floors", wishes->floors);
    write_wish(object, "keys", wishes->keys);
    if (wishes->escape)
        json_object_set_new(object, "escape", json_true());
    for (DwBeatEvent event = DW_BEAT_STINGER; event < DW_BEAT_EVENT_COUNT; event++)
        write_wish(object, cap_keys[event], wishes->most[event]);
}

static bool read_curve(DwJsonReader *reader, const json_t *intent, DwCurve *curve) {
    const json_t *list = dw_json_require(reader, intent, "curve", JSON_ARRAY);
    g_autoptr(GError) error = NULL;
    if (!list)
        return false;
    if (!dw_curve_check_count((int)json_array_size(list), &error))
        return DW_JSON_FAIL(reader, list, NULL, "%s", error->message);
    curve->count = (int)json_array_size(list);
    for (int i = 0; i < curve->count; i++) {
        const json_t *value = json_array_get(list, (size_t)i);
        if (!json_is_number(value))
            return DW_JSON_FAIL(reader, list, value, _("point %d of the curve is not a number"),
                                i + 1);
        curve->values[i] = json_number_value(value);
        if (!dw_curve_check_value(curve->values[i], i, &error))
            return DW_JSON_FAIL(reader, list, value, "%s", error->message);
    }
    return true;
}

static bool read_names(DwJsonReader *reader, const json_t *intent, DwCurve *curve) {
    const json_t *list = dw_json_member(intent, "names");
    if (list && (!json_is_array(list) || json_array_size(list) > (size_t)curve->count))
        return DW_JSON_FAIL(reader, intent, list,
                            _("“names” must be a list with at most one name for each point"));
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *name = json_array_get(list, i);
        if (!json_is_string(name) && !json_is_null(name))
            return DW_JSON_FAIL(reader, list, name, _("“%s” must be text, in quotes"), "names");
        dw_curve_set_name(curve, (int)i, json_string_value(name));
    }
    return true;
}

static bool read_pins(DwJsonReader *reader, const json_t *intent, DwCurve *curve) {
    const json_t *list = dw_json_member(intent, "pins");
    if (list && !dw_json_require(reader, intent, "pins", JSON_ARRAY))
        return false;
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *pin = json_array_get(list, i);
        if (!dw_json_is_whole(pin, 0, curve->count - 1))
            return DW_JSON_FAIL(reader, list, pin, _("“%s” must be a whole number from %d to %d"),
                                "pins", 0, curve->count - 1);
        curve->pinned[(int)json_number_value(pin)] = true;
    }
    return true;
}

static bool read_frame(DwJsonReader *reader, const json_t *intent, DwFrame *frame) {
    const json_t *name = dw_json_member(intent, "frame");
    g_autoptr(GError) error = NULL;
    if (name && !dw_json_require(reader, intent, "frame", JSON_STRING))
        return false;
    if (json_string_length(name) > 0 && !dw_frame_parse(json_string_value(name), frame, &error))
        return DW_JSON_FAIL(reader, intent, name, "%s", error->message);
    return true;
}

static void write_points(json_t *object, const DwCurve *curve) {
    g_autoptr(json_t) names = json_array();
    g_autoptr(json_t) pins = json_array();
    for (int i = 0; i < curve->count; i++) {
        json_array_append_new(names, curve->names[i] ? json_string(curve->names[i]) : json_null());
        if (curve->names[i])
            json_object_set(object, "names", names);
        if (curve->pinned[i])
            json_array_append_new(pins, json_integer(i));
    }
    if (json_array_size(pins) > 0)
        json_object_set(object, "pins", pins);
}

bool dw_intent_from_json(DwJsonReader *reader, json_t *object, DwIntent *intent, char **unknown) {
    int model = (int)intent->model;
    int method = (int)intent->method;
    if (!read_curve(reader, object, &intent->curve) ||
        !read_names(reader, object, &intent->curve) || !read_pins(reader, object, &intent->curve) ||
        !read_frame(reader, object, &intent->frame) ||
        !dw_json_get_choice(reader, object, "model", dw_model_names, DW_MODEL_COUNT, &model) ||
        !dw_json_get_choice(reader, object, "method", dw_method_names, DW_METHOD_COUNT, &method) ||
        !dw_json_get_bool(reader, object, "auto_size", &intent->auto_size))
        return false;
    intent->model = (DwTensionModel)model;
    intent->method = (DwMethod)method;
    const json_t *seed = dw_json_member(object, "seed");
    if (seed && !dw_json_is_whole(seed, 0, UINT32_MAX))
        return DW_JSON_FAIL(reader, object, seed, _("“seed” must be a whole number from 0 to %u"),
                            UINT32_MAX);
    if (seed)
        intent->seed = (uint32_t)json_number_value(seed);
    const bool paced = intent->model == DW_MODEL_PACED;
    dw_json_keep_unknown(object, paced ? paced_intent_keys : intent_keys, unknown);
    return !paced || read_wishes(reader, object, &intent->journey);
}

json_t *dw_intent_to_json(const DwIntent *intent, const char *unknown) {
    json_t *object = json_pack("{so ss ss sI}", "curve",
                               dw_json_numbers(intent->curve.values, intent->curve.count), "model",
                               dw_model_names[intent->model], "method",
                               dw_method_names[intent->method], "seed", (json_int_t)intent->seed);
    if (intent->auto_size)
        json_object_set_new(object, "auto_size", json_true());
    g_autofree char *frame = dw_frame_name(intent->frame);
    if (*frame)
        json_object_set_new(object, "frame", json_string(frame));
    if (intent->model == DW_MODEL_PACED)
        write_wishes(object, &intent->journey);
    write_points(object, &intent->curve);
    dw_json_restore_unknown(object, unknown);
    return object;
}
