#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/generate.h"
#include "app/cli/sounds_options.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/document/format.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/kind.h"
#include "core/grounds/retile.h"
#include "core/grounds/search/search.h"

#include <math.h>

static bool read_lean(const char *text, double *lean, GError **error) {
    static const char *const names[] = {"psychological", "balanced", "slasher"};
    const int named = dw_text_choose(text, names, DW_COUNT(names), NULL);
    *lean = named - 1;
    return named >= 0 || (dw_text_to_number(text, lean) && fabs(*lean) <= 1) ||
           DW_FAIL(error, DW_ERROR_USAGE,
                   _("--lean must be slasher, balanced, psychological, or a number from -1 to 1"));
}

static bool change_tileset(DwGrounds *grounds, const char *path, const char *subset,
                           GError **error) {
    const bool built_in = g_str_equal(path, dw_graveyard()->name) && !subset &&
                          !g_file_test(path, G_FILE_TEST_EXISTS);
    g_autoptr(DwTileset) tileset =
        built_in ? dw_tileset_ref(dw_graveyard()) : dw_tileset_load(path, subset, error);
    if (!tileset)
        return false;
    g_autofree char *loss = dw_retile_loss_describe(dw_grounds_retile_loss(grounds, tileset));
    if (loss)
        dw_note("%s", loss);
    dw_grounds_set_tileset(grounds, tileset);
    return true;
}

/* A search takes its tileset and lean from the level it starts from: this one has nothing else. */
static DwDocument *new_blank(const DwIntent *intent) {
    int width = 0;
    int height = 0;
    dw_grounds_suggest_size(intent, dw_graveyard(), &width, &height);
    return dw_document_new(&dw_grounds_kind,
                           dw_grounds_new(dw_graveyard(), width, height, intent->curve.count),
                           intent);
}

bool dw_command_grounds(char **arguments, GError **error) {
    g_auto(DwIntentArguments) intent_arguments = {0};
    g_auto(DwCommonArguments) common = {.intent = &intent_arguments};
    g_auto(DwSoundArguments) sound_arguments = {0};
    g_autofree char *from = NULL;
    g_autofree char *size = NULL;
    g_autofree char *tileset = NULL;
    g_autofree char *subset = NULL;
    g_autofree char *lean = NULL;
    gboolean afresh = FALSE;
    const GOptionEntry own_options[] = {
        {"size", 0, 0, G_OPTION_ARG_FILENAME, &size,
         N_("The grid, in tiles; by default it suits the curve"), "WxH"},
        {"tileset", 0, 0, G_OPTION_ARG_FILENAME, &tileset,
         N_("WaveFunctionCollapse’s XML, or a Tiled map to learn from"), N_("FILE")},
        {"subset", 0, 0, G_OPTION_ARG_FILENAME, &subset, N_("Use only this subset of the tileset"),
         N_("NAME")},
        {"lean", 0, 0, G_OPTION_ARG_FILENAME, &lean,
         N_("From -1, or psychological, to 1, or slasher"), "N"},
        {"from", 0, 0, G_OPTION_ARG_FILENAME, &from,
         N_("Evolve this document again, keeping its locks"), N_("DOC")},
        {"afresh", 0, 0, G_OPTION_ARG_NONE, &afresh, N_("With --from, keep nothing but the locks"),
         NULL},
        {0},
    };
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {"grounds", NULL, _("Grow an outdoor tilemap to fit a tension curve."),
                           options,   0,    0};
    g_auto(GStrv) operands = dw_generator_arguments_parse(&usage, arguments, &intent_arguments,
                                                          &sound_arguments, &common, error);
    if (!operands)
        return false;
    if (subset && !tileset)
        return DW_FAIL(error, DW_ERROR_USAGE, _("--subset needs --tileset"));

    g_autoptr(DwDocument) loaded =
        from ? dw_document_load_kind(&dw_grounds_kind, from, error) : NULL;
    DwIntent intent = loaded ? loaded->intent : dw_intent_defaults();
    if ((from && !loaded) || !dw_intent_arguments_apply(&intent_arguments, false, &intent, error))
        return false;
    intent.auto_size = !size && (!loaded || intent.auto_size);
    g_autoptr(DwDocument) source = loaded ? dw_document_copy(loaded) : new_blank(&intent);
    DwGrounds *grounds = dw_grounds_copy(dw_as_grounds(source->level));
    dw_document_take_level(source, grounds);
    if ((lean && !read_lean(lean, &grounds->lean, error)) ||
        (tileset && !change_tileset(grounds, tileset, subset, error)))
        return false;

    DwRequest request = loaded ? dw_request_from_document(source, &intent, afresh || tileset)
                               : dw_request_defaults(&intent);
    /* A new lean changes the scenery and the monsters, but not the layout. */
    if (loaded && lean && !afresh && !tileset && intent.method == loaded->intent.method) {
        request.approach = DW_APPROACH_ADAPT;
        request.edits = intent.curve.count;
    }
    g_auto(DwSoundSetup) sounds =
        loaded ? dw_sound_setup_copy(&loaded->sounds) : dw_sound_setup_defaults();
    common.sounds = &sounds;
    return dw_argument_size(size, &request.width, &request.height, error) &&
           dw_sound_arguments_apply(&sound_arguments, &sounds, error) &&
           dw_generate(&dw_grounds_kind, &request, source, &common, error);
}
