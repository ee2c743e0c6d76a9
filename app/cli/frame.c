#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/intent.h"
#include "core/base/i18n.h"
#include "core/base/json.h"
#include "core/base/text.h"

static void print_json(const DwFraming *framing, const DwIntent *intent) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autofree char *name = dw_frame_name(framing->frame);
    g_autofree char *note = dw_framing_explain(framing);
    json_t *parts = json_array();
    for (int i = 0; i < framing->frame.count; i++)
        json_array_append_new(parts, json_pack("{ss sf sf}", "frame",
                                               dw_motif_names[framing->frame.motifs[i]], "score",
                                               framing->scores[i], "alone", framing->alone[i]));
    g_autoptr(json_t) result = json_pack(
        "{ss ss so sf so ss? ss ss sI}", "frame", name, "text", dw_frame_sentence(framing->frame),
        "curve", dw_json_numbers(framing->curve.values, framing->curve.count), "score",
        framing->score, "parts", parts, "note", note, "method", dw_method_names[intent->method],
        "model", dw_model_names[intent->model], "seed", (json_int_t)intent->seed);
    g_autofree char *text = dw_json_print(result);
    dw_print("%s", text);
}

static void print_text(const DwFraming *framing) {
    g_autoptr(GString) values = g_string_new(NULL);
    for (int i = 0; i < framing->curve.count; i++)
        dw_text_append_number(g_string_append(values, i ? "," : ""), framing->curve.values[i]);
    dw_print("%s\n%s\n", dw_frame_sentence(framing->frame), values->str);
    dw_print(_("Score %.2f\n"), framing->score);
    g_autofree char *note = dw_framing_explain(framing);
    if (note)
        dw_print("%s\n", note);
}

bool dw_command_frame(char **arguments, GError **error) {
    g_auto(DwIntentArguments) given = {.offers_paced = true};
    g_autofree char *seed_text = NULL;
    gboolean json = FALSE;
    const GOptionEntry own_options[] = {
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed_text, N_("The same seed gives the same curve"),
         "N"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL},
        {0},
    };
    g_autofree GOptionEntry *search_options = dw_intent_arguments_search_options(&given);
    const GOptionEntry *const options[] = {search_options, own_options, NULL};
    const DwUsage usage = {"frame",
                           _("[FRAME]"),
                           _("Find a curve for a story shape, or for one chosen at random."),
                           options,
                           0,
                           16};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    DwIntent intent = dw_intent_defaults();
    gint64 seed = intent.seed;
    if (!operands || !dw_argument_number("--seed", seed_text, 0, UINT32_MAX, &seed, error))
        return false;
    intent.seed = (uint32_t)seed;
    given.frame = *operands ? g_strjoinv(" ", operands) : g_strdup("random");
    if (!dw_intent_arguments_apply(&given, true, &intent, error))
        return false;
    g_auto(DwFraming) framing = {0};
    dw_intent_arguments_frame(&given, NULL, &intent, &framing);
    if (json)
        print_json(&framing, &intent);
    else
        print_text(&framing);
    return true;
}
