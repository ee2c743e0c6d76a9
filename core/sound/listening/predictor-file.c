#include "core/sound/predictor.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/json.h"

#include <math.h>

enum {
    MOST_BYTES = 1 << 20
};

static const char FORMAT[] = "dreadwright-tension-model";
static const double LARGEST = 1e12;

bool dw_predictor_save(const DwPredictor *predictor, const char *path, GError **error) {
    json_t *terms = json_array();
    for (int i = 0; i < DW_AUDIO_FEATURE_COUNT; i++) {
        const DwPredictorTerm *term = &predictor->terms[i];
        json_array_append_new(terms, json_pack("{ss sf sf sf}", "name", dw_audio_feature_names[i],
                                               "mean", term->mean, "deviation", term->deviation,
                                               "weight", term->weight));
    }
    g_autoptr(json_t) root =
        json_pack("{ss si sf so}", "format", FORMAT, "version", DW_ANALYSIS_VERSION, "spread",
                  predictor->spread, "features", terms);
    g_autofree char *text = dw_json_print(root);
    return dw_file_write(path, text, strlen(text), error);
}

static bool read_number(DwJsonReader *reader, const json_t *object, const char *key, bool positive,
                        double *out) {
    const json_t *value = dw_json_member(object, key);
    *out = json_number_value(value);
    if (!json_is_number(value) || fabs(*out) > LARGEST)
        return DW_JSON_FAIL(reader, object, value, _("“%s” must be a number within ±1e12"), key);
    return !positive || *out > 0 ||
           DW_JSON_FAIL(reader, object, value, _("“%s” must be above 0"), key);
}

static bool read_term(DwJsonReader *reader, const json_t *list, const json_t *entry,
                      DwPredictor *predictor) {
    int feature = -1;
    if (!json_is_object(entry))
        return DW_JSON_FAIL(reader, list, entry, _("each feature must be an object"));
    if (!dw_json_require(reader, entry, "name", JSON_STRING) ||
        !dw_json_get_choice(reader, entry, "name", dw_audio_feature_names, DW_AUDIO_FEATURE_COUNT,
                            &feature))
        return false;
    DwPredictorTerm *term = &predictor->terms[feature];
    return read_number(reader, entry, "mean", false, &term->mean) &&
           read_number(reader, entry, "deviation", true, &term->deviation) &&
           read_number(reader, entry, "weight", false, &term->weight);
}

static bool read_predictor(DwJsonReader *reader, DwPredictor *predictor) {
    const json_t *root = reader->root;
    const json_t *format = dw_json_member(root, "format");
    const json_t *version = dw_json_member(root, "version");
    if (g_strcmp0(json_string_value(format), FORMAT) != 0)
        return DW_JSON_FAIL(reader, root, format, _("this is not a model from “sounds fit”"));
    if (!dw_json_require(reader, root, "version", JSON_INTEGER))
        return false;
    if (!dw_json_is_whole(version, DW_ANALYSIS_VERSION, DW_ANALYSIS_VERSION))
        return DW_JSON_FAIL(reader, root, version,
                            _("this model is not of version %d; fit it again"),
                            DW_ANALYSIS_VERSION);
    const json_t *list = dw_json_require(reader, root, "features", JSON_ARRAY);
    if (!list || !read_number(reader, root, "spread", true, &predictor->spread))
        return false;
    for (int i = 0; i < DW_AUDIO_FEATURE_COUNT; i++)
        predictor->terms[i] = (DwPredictorTerm){.deviation = 1};
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!read_term(reader, list, json_array_get(list, i), predictor))
            return false;
    return true;
}

bool dw_predictor_load(DwPredictor *predictor, const char *path, GError **error) {
    g_autoptr(GBytes) bytes = dw_file_read(path, MOST_BYTES, error);
    if (!bytes)
        return false;
    g_autofree char *name = g_filename_display_name(path);
    g_auto(DwJsonReader) reader = {0};
    DwPredictor loaded;
    if (!dw_json_open(&reader, bytes, name) || !read_predictor(&reader, &loaded)) {
        g_propagate_error(error, g_steal_pointer(&reader.error));
        return false;
    }
    *predictor = loaded;
    return true;
}
