#include "app/cli/arguments.h"
#include "app/cli/generate.h"
#include "app/cli/sounds_options.h"
#include "app/cli/voices/actions.h"
#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/scroller/accompany.h"
#include "core/scroller/column.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/kind.h"
#include "core/scroller/search/search.h"
#include "core/scroller/text.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"

/* The command's own options, as typed; NULL where one was not given. */
typedef struct {
    char *style, *given, *format, *size;
    gboolean fill, afresh;
} Options;

static void clear_options(Options *options) {
    g_free(options->style);
    g_free(options->given);
    g_free(options->format);
    g_free(options->size);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, clear_options)

static bool save_text(const DwDocument *document, const char *path, GError **error) {
    const DwScroller *level = dw_as_scroller(document->level);
    g_autoptr(GBytes) bytes = dw_scroller_print_text(level, level->form.format);
    return dw_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

/* Locks the voices named, and erases the others. */
static bool give_voices(DwScroller *level, const char *list, GError **error) {
    const char *names[DW_VOICE_COUNT + 2] = {[DW_VOICE_COUNT] = "all", "none"};
    DW_COPY(names, dw_voice_names, DW_VOICE_COUNT);
    g_auto(GStrv) words = g_strsplit(*list ? list : ",", ",", -1);
    unsigned voices = 0;
    for (char **word = words; *word; word++) {
        int choice = 0;
        if (!dw_argument_choice("--given", *word, names, DW_COUNT(names), &choice, error))
            return false;
        voices |= choice == DW_VOICE_COUNT ? DW_ALL_VOICES : 1U << choice & DW_ALL_VOICES;
    }
    dw_scroller_give_voices(level, voices);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        for (int x = 0; !(voices >> voice & 1) && x < level->width; x++)
            dw_column_erase(level, x, voice);
    return true;
}

/* The ground's rests are gaps, and stay. */
static void unlock_rests(DwScroller *level) {
    const unsigned sounding = dw_scroller_sounding_voices(level);
    for (DwVoice voice = DW_VOICE_GROUND + 1; voice < DW_VOICE_COUNT; voice++)
        for (int x = 0; sounding >> voice & 1 && x < level->width; x++)
            if (!dw_scroller_note(level, voice, x))
                dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_UNLOCK, voice, {x, x}});
}

static bool choose_style(DwScroller *level, const char *path, bool method_given, DwIntent *intent,
                         GError **error) {
    g_autoptr(DwStyle) style = path ? dw_style_load(path, error) : NULL;
    if (path && !style)
        return false;
    if (style)
        dw_scroller_set_style(level, style);
    const DwMethod method = dw_style_method(dw_scroller_style(level, intent->method));
    if (method_given && method != intent->method)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("The style was trained by the %s method, not %s"), dw_method_names[method],
                       dw_method_names[intent->method]);
    intent->method = method;
    return true;
}

static bool prepare_sketch(DwScroller *level, const Options *options, GError **error) {
    int format = (int)level->form.format;
    if (!dw_argument_choice("--format", options->format, dw_level_text_names, DW_LEVEL_TEXT_COUNT,
                            &format, error))
        return false;
    const unsigned unwritable_before = dw_scroller_unwritable_voices(level);
    level->form.format = (DwLevelTextFormat)format;
    if (options->given && !give_voices(level, options->given, error))
        return false;
    /* Written as other voices, these would make it another level than the one proved. */
    const unsigned unwritable = dw_scroller_unwritable_voices(level);
    const unsigned changed =
        options->given ? 0 : (unwritable ^ unwritable_before) & ~dw_scroller_sounding_voices(level);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        if (changed >> voice & 1)
            dw_scroller_edit(level,
                             &(DwVoiceEdit){unwritable ? DW_VOICE_EDIT_LOCK : DW_VOICE_EDIT_UNLOCK,
                                            voice, dw_scroller_columns(level)});
    if (options->fill)
        unlock_rests(level);
    return true;
}

/* With no curve to follow, a sketch gets the one that its style would give it. */
static bool find_own_curve(const DwScroller *sketch, const DwCommonArguments *common,
                           DwIntent *intent, GError **error) {
    gint64 seed = intent->seed;
    if (!dw_argument_number("--seed", common->seed, 0, UINT32_MAX, &seed, error))
        return false;
    const DwIntent unconducted = {.method = intent->method, .seed = (uint32_t)seed};
    g_autoptr(DwScroller) completed = dw_scroller_complete(sketch, &unconducted);
    dw_scroller_set_stretch_count(completed, intent->curve.count);
    intent->curve = dw_scroller_curve(completed);
    return true;
}

/* A finished level leaves next to nothing to write, which would puzzle whoever expected more. */
static void hint_at_given(const DwScroller *level) {
    const unsigned voices = dw_scroller_sounding_voices(level) |
                            dw_scroller_unwritable_voices(level) | 1U << DW_VOICE_PLATFORM;
    if (voices == DW_ALL_VOICES)
        dw_print("%s\n", _("The level’s own voices were all kept; to keep fewer, use --given."));
}

static DwDocument *new_blank(const DwRequest *request) {
    int width = 0;
    int height = 0;
    dw_scroller_suggest_size(&request->intent, &width, &height);
    width =
        request->width ? CLAMP(request->width, DW_SCROLLER_MIN_SIDE, DW_SCROLLER_MAX_WIDTH) : width;
    return dw_document_new(&dw_scroller_kind, dw_scroller_new(width, height), &request->intent);
}

static bool complete(const char *path, const Options *options,
                     const DwSoundArguments *sound_arguments, DwCommonArguments *common,
                     GError **error) {
    const DwIntentArguments *typed = common->intent;
    g_autoptr(DwDocument) source = path ? dw_voices_open(path, error) : NULL;
    if (path && !source)
        return false;
    const bool is_document = path && dw_voices_path_is(path, ".dread");
    DwIntent intent = source ? source->intent : dw_intent_defaults();
    if (!dw_intent_arguments_apply(typed, false, &intent, error))
        return false;
    intent.auto_size = !options->size && (!source || intent.auto_size);
    const bool afresh = options->afresh || options->given || options->style || options->fill;
    DwRequest request = is_document ? dw_request_from_document(source, &intent, afresh)
                                    : dw_request_defaults(&intent);
    if (!dw_argument_size(options->size, &request.width, &request.height, error))
        return false;
    if (!source)
        source = new_blank(&request);
    DwScroller *sketch = dw_scroller_copy(dw_as_scroller(source->level));
    dw_document_take_level(source, sketch);
    const bool has_curve =
        !path || is_document || typed->curve || typed->curve_file || typed->shape || typed->frame;
    g_auto(DwSoundSetup) sounds = dw_sound_setup_copy(&source->sounds);
    DwCommonArguments with_sounds = *common;
    with_sounds.sounds = &sounds;
    const bool done = prepare_sketch(sketch, options, error) &&
                      choose_style(sketch, options->style, typed->method, &request.intent, error) &&
                      (has_curve || find_own_curve(sketch, common, &request.intent, error)) &&
                      dw_sound_arguments_apply(sound_arguments, &sounds, error) &&
                      dw_generate(&dw_scroller_kind, &request, source, &with_sounds, error);
    if (done && !is_document && !options->given && !options->fill &&
        !g_str_equal(common->output, "-"))
        hint_at_given(sketch);
    return done;
}

bool dw_voices_complete(char **arguments, GError **error) {
    g_auto(DwIntentArguments) intent_arguments = {0};
    g_auto(DwCommonArguments) common = {.intent = &intent_arguments};
    g_auto(DwSoundArguments) sound_arguments = {0};
    g_auto(Options) own = {0};
    const GOptionEntry own_options[] = {
        {"style", 0, 0, G_OPTION_ARG_FILENAME, &own.style, N_("A style from “voices train”"),
         N_("STYLE")},
        {"given", 0, 0, G_OPTION_ARG_FILENAME, &own.given,
         N_("The voices to keep, all or none; by default, those in a level or a document’s locks"),
         "ground,brick"},
        {"fill", 0, 0, G_OPTION_ARG_NONE, &own.fill,
         N_("Let given voices gain notes between their own"), NULL},
        {"afresh", 0, 0, G_OPTION_ARG_NONE, &own.afresh,
         N_("With a document, keep nothing but the locks"), NULL},
        {"size", 0, 0, G_OPTION_ARG_FILENAME, &own.size,
         N_("Columns and rows; by default they suit the curve"), "WxH"},
        {"format", 0, 0, G_OPTION_ARG_FILENAME, &own.format,
         N_("For -o FILE.txt: mario-ai or vglc; by default, the level’s own"), N_("NAME")},
        {0},
    };
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {
        "voices complete",
        _("[LEVEL]"),
        _("Accompany a level, a sketch or a document, or write a level to a curve."),
        options,
        0,
        1};
    g_auto(GStrv) operands = dw_generator_arguments_parse(&usage, arguments, &intent_arguments,
                                                          &sound_arguments, &common, error);
    if (!operands)
        return false;
    if (!common.output)
        return DW_FAIL(error, DW_ERROR_USAGE, _("say where to write with -o"));
    if (!operands[0] && (own.given || own.fill))
        return DW_FAIL(error, DW_ERROR_USAGE, _("--given and --fill need a level"));
    common.save = dw_voices_path_is(common.output, ".txt") ? save_text : NULL;
    return complete(operands[0], &own, &sound_arguments, &common, error);
}
