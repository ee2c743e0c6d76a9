#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/generate.h"
#include "app/cli/intent.h"
#include "app/cli/sounds_options.h"
#include "core/base/i18n.h"
#include "core/document/format.h"
#include "core/manor/kind.h"

bool dw_command_manor(char **arguments, GError **error) {
    g_auto(DwIntentArguments) intent_arguments = {0};
    g_auto(DwCommonArguments) common = {.intent = &intent_arguments};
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
    const GOptionEntry *const options[] = {own_options, NULL};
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
    if (!dw_intent_arguments_apply(&intent_arguments, !source, &intent, error))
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
