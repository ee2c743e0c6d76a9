#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/generate.h"
#include "app/cli/intent.h"
#include "app/cli/sounds_options.h"
#include "app/cli/wishes.h"
#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/document/format.h"
#include "core/manor/journey/replan.h"
#include "core/manor/kind.h"
#include "core/manor/problems.h"

/* A journey gives way to caps and locks where the papers' models refuse, so it says at what cost.
 */
static void note_concessions(const DwDocument *document, const char *path) {
    const DwManor *manor = dw_as_manor(document->level);
    if (!manor->paced)
        return;
    const DwCurve *curve = &document->intent.curve;
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autofree char *cost = dw_journey_explain_caps(manor, analysis, &document->intent);
    if (cost)
        dw_note("%s: %s", name, cost);
    g_autoptr(GArray) problems = dw_manor_list_problems(manor, analysis, curve);
    for (guint i = 0; i < problems->len; i++) {
        g_autofree char *text = dw_manor_describe_problem(g_array_index(problems, DwProblem, i),
                                                          manor, analysis, curve);
        dw_note("%s: %s", name, text);
    }
}

bool dw_command_manor(char **arguments, GError **error) {
    g_auto(DwIntentArguments) intent_arguments = {.offers_paced = true};
    g_auto(DwWishArguments) wishes = {0};
    g_auto(DwCommonArguments) common = {.intent = &intent_arguments, .remark = note_concessions};
    g_auto(DwSoundArguments) sound_arguments = {0};
    g_autofree char *from = NULL;
    g_autofree char *size = NULL;
    gboolean afresh = FALSE;
    gboolean draft = FALSE;
    const GOptionEntry own_options[] = {
        {"size", 0, 0, G_OPTION_ARG_FILENAME, &size,
         N_("The grid, in tiles; by default it suits the curve"), "WxH"},
        {"from", 0, 0, G_OPTION_ARG_FILENAME, &from,
         N_("Evolve this document again, keeping its locks and outline"), N_("DOC")},
        {"afresh", 0, 0, G_OPTION_ARG_NONE, &afresh, N_("With --from, keep nothing but the locks"),
         NULL},
        {"draft", 0, 0, G_OPTION_ARG_NONE, &draft,
         N_("Stop at the first valid manor, before its architecture is refined"), NULL},
        {0},
    };
    g_autofree GOptionEntry *wish_options = dw_wish_arguments_options(&wishes);
    const GOptionEntry *const options[] = {wish_options, own_options, NULL};
    const DwUsage usage = {"manor", NULL, _("Evolve a manor to fit a tension curve."),
                           options, 0,    0};
    g_auto(GStrv) operands = dw_generator_arguments_parse(&usage, arguments, &intent_arguments,
                                                          &sound_arguments, &common, error);
    if (!operands)
        return false;

    g_autoptr(DwDocument) source = from ? dw_document_load_kind(&dw_manor_kind, from, error) : NULL;
    if (from && !source)
        return false;
    DwIntent intent = source ? source->intent : dw_intent_defaults();
    if (!dw_intent_arguments_apply(&intent_arguments, !source, &intent, error) ||
        !dw_wish_arguments_apply(&wishes, dw_setting_builtin()->name, &intent, error))
        return false;
    intent.auto_size = !size && (!source || intent.auto_size);
    DwRequest request =
        source ? dw_request_from_document(source, &intent, afresh) : dw_request_defaults(&intent);
    request.draft = draft;
    g_auto(DwSoundSetup) sounds =
        source ? dw_sound_setup_copy(&source->sounds) : dw_sound_setup_defaults();
    common.sounds = &sounds;
    return dw_argument_size(size, &request.width, &request.height, error) &&
           dw_sound_arguments_apply(&sound_arguments, &sounds, error) &&
           dw_generate(&dw_manor_kind, &request, source, &common, error);
}
