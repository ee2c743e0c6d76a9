#include "app/cli/intent.h"

#include "app/cli/arguments.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/tension/presets.h"
#include "core/tension/shapes.h"
#include "core/tension/table.h"

enum {
    FRAME_ROOMS = 8,
    SEARCH_OPTIONS = 3, /* the last ones in the table */
};

static GOptionEntry *copy_options(DwIntentArguments *arguments, bool all) {
    const GOptionEntry options[] = {
        {"curve", 0, 0, G_OPTION_ARG_FILENAME, &arguments->curve,
         N_("The tension wanted in each room or stretch of the path, from 0 to 10"), "0,1,2"},
        {"curve-file", 0, 0, G_OPTION_ARG_FILENAME, &arguments->curve_file,
         N_("A curve in CSV, TSV or plain numbers"), N_("FILE")},
        {"rescale", 0, 0, G_OPTION_ARG_NONE, &arguments->rescale,
         N_("Rescale the file’s values to run from 0 to 3"), NULL},
        {"commas", 0, 0, G_OPTION_ARG_FILENAME, &arguments->commas,
         N_("Whether “1,5” in the file is decimal or separate values"), N_("NAME")},
        {"shape", 0, 0, G_OPTION_ARG_FILENAME, &arguments->shape,
         N_("A ready curve: v, inverse-v, wave, linear, or a preset of yours"), N_("NAME")},
        {"frame", 0, 0, G_OPTION_ARG_FILENAME, &arguments->frame,
         N_("A story shape, such as “rest and surprise”, or random"), N_("FRAME")},
        {"rooms", 0, 0, G_OPTION_ARG_FILENAME, &arguments->rooms,
         N_("The number of rooms or stretches on the path"), "N"},
        {"model", 0, 0, G_OPTION_ARG_FILENAME, &arguments->model,
         arguments->offers_paced
             ? N_("paced (a journey with keys and floors), fine (monsters, stingers and lights) or "
                  "classic (monsters only)")
             : N_("fine (monsters, stingers and lights) or classic (monsters only)"),
         N_("NAME")},
        {"method", 0, 0, G_OPTION_ARG_FILENAME, &arguments->method,
         N_("default, or paper for the published search"), N_("NAME")},
        {0},
    };
    const gsize first = all ? 0 : G_N_ELEMENTS(options) - 1 - SEARCH_OPTIONS;
    return g_memdup2(options + first, sizeof options - first * sizeof *options);
}

GOptionEntry *dw_intent_arguments_options(DwIntentArguments *arguments) {
    return copy_options(arguments, true);
}

GOptionEntry *dw_intent_arguments_search_options(DwIntentArguments *arguments) {
    return copy_options(arguments, false);
}

void dw_intent_arguments_clear(DwIntentArguments *arguments) {
    g_free(arguments->curve);
    g_free(arguments->shape);
    g_free(arguments->curve_file);
    g_free(arguments->commas);
    g_free(arguments->frame);
    g_free(arguments->rooms);
    g_free(arguments->model);
    g_free(arguments->method);
}

static bool apply_method(const DwIntentArguments *arguments, DwIntent *intent, GError **error) {
    int method = (int)intent->method;
    int model = (int)intent->model;
    if (!dw_argument_choice("--method", arguments->method, dw_method_names, DW_METHOD_COUNT,
                            &method, error) ||
        !dw_argument_choice("--model", arguments->model, dw_model_names, DW_MODEL_COUNT, &model,
                            error))
        return false;
    if (arguments->model && model == DW_MODEL_PACED && !arguments->offers_paced)
        return DW_FAIL(error, DW_ERROR_USAGE, _("only a manor has the paced model"));
    /* Converting a document leaves its method behind. */
    if (model == DW_MODEL_PACED && !arguments->method)
        method = DW_METHOD_DEFAULT;
    if (method == DW_METHOD_PAPER && arguments->model && model != DW_MODEL_CLASSIC)
        return DW_FAIL(error, DW_ERROR_USAGE, _("the paper method has only the classic model"));
    intent->method = (DwMethod)method;
    intent->model = method == DW_METHOD_PAPER ? DW_MODEL_CLASSIC : (DwTensionModel)model;
    return true;
}

static bool read_curve_file(const DwIntentArguments *arguments, DwCurve *curve, GError **error) {
    static const char *const comma_names[] = {"decimal", "separate"};
    int commas = -1;
    if (!dw_argument_choice("--commas", arguments->commas, comma_names, DW_COUNT(comma_names),
                            &commas, error))
        return false;
    g_autoptr(GError) fault = NULL;
    const char *path =
        g_str_equal(arguments->curve_file, "-") ? "/dev/stdin" : arguments->curve_file;
    if (dw_curve_load(path, (DwTableCommas)(DW_TABLE_COMMAS_DECIMAL + commas), arguments->rescale,
                      curve, &fault))
        return true;
    const char *way_out = fault->code == DW_ERROR_RANGE        ? " (--rescale)"
                          : fault->code == DW_ERROR_IMPOSSIBLE ? " (--commas decimal|separate)"
                                                               : "";
    return DW_FAIL(error, fault->code, "%s%s", fault->message, way_out);
}

static bool find_shape(const char *name, DwCurve *curve, GError **error) {
    g_auto(GStrv) presets = dw_presets_list();
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (DwShape shape = 0; shape < DW_SHAPE_COUNT; shape++)
        g_ptr_array_add(names, (gpointer)dw_shape_names[shape]);
    for (char **preset = presets; *preset; preset++)
        g_ptr_array_add(names, *preset);
    int choice = 0;
    if (!dw_argument_choice("--shape", name, (const char *const *)names->pdata, (int)names->len,
                            &choice, error))
        return false;
    if (choice >= DW_SHAPE_COUNT)
        return dw_preset_load(presets[choice - DW_SHAPE_COUNT], curve, error);
    *curve = *dw_shape_curve((DwShape)choice);
    return true;
}

static bool is_random(const char *frame) {
    static const char *const names[] = {"random", "surprise me"};
    return dw_text_choose(frame, names, DW_COUNT(names), NULL) >= 0;
}

bool dw_intent_arguments_apply(const DwIntentArguments *arguments, bool required, DwIntent *intent,
                               GError **error) {
    const int given =
        !!arguments->curve + !!arguments->curve_file + !!arguments->shape + !!arguments->frame;
    if (given > 1 || (required && given == 0))
        return DW_FAIL(error, DW_ERROR_USAGE,
                       _("give one of --curve, --curve-file, --shape and --frame"));
    if (given || arguments->rooms)
        intent->frame = (DwFrame){0};
    if (arguments->curve && !dw_curve_parse(arguments->curve, &intent->curve, error)) {
        g_prefix_error(error, "--curve: ");
        return false;
    }
    gint64 rooms = arguments->frame && required ? FRAME_ROOMS : 0;
    if (!apply_method(arguments, intent, error) ||
        (arguments->curve_file && !read_curve_file(arguments, &intent->curve, error)) ||
        (arguments->shape && !find_shape(arguments->shape, &intent->curve, error)) ||
        (arguments->frame && !is_random(arguments->frame) &&
         !dw_frame_parse(arguments->frame, &intent->frame, error)) ||
        !dw_argument_number("--rooms", arguments->rooms, DW_CURVE_MIN_POINTS, DW_CURVE_MAX_POINTS,
                            &rooms, error))
        return false;
    if (rooms > 0)
        intent->curve = dw_curve_resample(&intent->curve, (int)rooms);
    return true;
}

void dw_intent_arguments_frame(const DwIntentArguments *arguments, const DwDocument *source,
                               DwIntent *intent, DwFraming *framing) {
    if (!arguments->frame)
        return;
    if (is_random(arguments->frame))
        intent->frame = dw_frame_random(intent->seed);
    g_autoptr(DwReport) report =
        source && source->intent.curve.count == intent->curve.count ? dw_report_new(source) : NULL;
    dw_framing_search(framing, intent, report ? report->locks : NULL);
    intent->curve = framing->curve;
}
