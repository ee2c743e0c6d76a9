#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/intent.h"
#include "core/base/i18n.h"
#include "core/document/curves.h"
#include "core/document/format.h"
#include "core/tension/frames/score.h"
#include "core/tension/presets.h"
#include "core/tension/table.h"

typedef struct {
    char *output, *preset, *seed;
    gboolean level, row, no_header, no_names;
} Choices;

static bool take_document(const char *path, bool level, DwIntent *intent, GError **error) {
    g_autoptr(DwDocument) document = dw_document_load(path, error);
    if (!document)
        return false;
    g_autoptr(DwReport) report = dw_report_new(document);
    *intent = document->intent;
    intent->curve = dw_document_named_curve(document, level);
    if (level && intent->curve.count != report->path_length)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("The level’s path of %d rooms cannot be a curve"), report->path_length);

    return true;
}

static bool deliver(const DwCurve *curve, const Choices *choices, GError **error) {
    DwCurveLayout layout = dw_curve_layout_for(choices->output ? choices->output : ".csv");
    layout.as_row = choices->row;
    layout.header &= !choices->no_header;
    layout.names &= !choices->no_names;
    if (!choices->output && !choices->preset) {
        g_autofree char *text = dw_curve_to_table(curve, layout);
        dw_print("%s", text);
        return true;
    }
    if ((choices->output && !dw_curve_save(curve, layout, choices->output, error)) ||
        (choices->preset && !dw_preset_save(choices->preset, curve, error)))
        return false;
    DwMotifScore shown[DW_MOTIF_COUNT];
    g_autofree char *reading = dw_reading_describe(shown, dw_curve_read(curve, shown));
    if (reading)
        dw_print("%s\n", reading);
    return true;
}

static bool run(char **arguments, Choices *choices, GError **error) {
    g_auto(DwIntentArguments) given = {.offers_paced = true};
    const GOptionEntry own_options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &choices->output,
         N_("The file to write: .csv, .tsv, or else plain numbers"), N_("FILE")},
        {"save-preset", 0, 0, G_OPTION_ARG_FILENAME, &choices->preset,
         N_("Keep the curve for --shape and the window"), N_("NAME")},
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &choices->seed,
         N_("The same seed gives the same curve"), "N"},
        {"level", 0, 0, G_OPTION_ARG_NONE, &choices->level,
         N_("The curve that DOC’s level has, not the intended one"), NULL},
        {"row", 0, 0, G_OPTION_ARG_NONE, &choices->row, N_("Write a row, not a column"), NULL},
        {"no-header", 0, 0, G_OPTION_ARG_NONE, &choices->no_header, N_("Leave out the header"),
         NULL},
        {"no-names", 0, 0, G_OPTION_ARG_NONE, &choices->no_names,
         N_("Leave out the rooms’ names or numbers"), NULL},
        {0},
    };
    g_autofree GOptionEntry *intent_options = dw_intent_arguments_options(&given);
    const GOptionEntry *const options[] = {intent_options, own_options, NULL};
    const DwUsage usage = {
        "curve", _("[DOC]"), _("Write a document’s curve, or any other, as a table."),
        options, 0,          1};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    DwIntent intent = dw_intent_defaults();

    if (!operands || (*operands && !take_document(*operands, choices->level, &intent, error)))
        return false;
    gint64 seed = intent.seed;
    if (!dw_argument_number("--seed", choices->seed, 0, UINT32_MAX, &seed, error) ||
        !dw_intent_arguments_apply(&given, !*operands, &intent, error))
        return false;
    intent.seed = (uint32_t)seed;
    g_auto(DwFraming) framing = {0};
    dw_intent_arguments_frame(&given, NULL, &intent, &framing);
    return deliver(&intent.curve, choices, error);
}

bool dw_command_curve(char **arguments, GError **error) {
    Choices choices = {0};
    const bool done = run(arguments, &choices, error);
    g_free(choices.output);
    g_free(choices.preset);
    g_free(choices.seed);
    return done;
}
