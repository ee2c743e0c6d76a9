#include "app/cli/wishes.h"

#include "app/cli/arguments.h"
#include "core/base/i18n.h"
#include "core/base/text.h"

static const char *const cap_options[DW_BEAT_EVENT_COUNT] = {[DW_BEAT_STINGER] = "--max-stingers",
                                                             [DW_BEAT_MONSTER] = "--max-monsters",
                                                             [DW_BEAT_CHASE] = "--max-chases"};

GOptionEntry *dw_wish_arguments_options(DwWishArguments *arguments) {
    const GOptionEntry options[] = {
        {"floors", 0, 0, G_OPTION_ARG_FILENAME, &arguments->floors,
         N_("A journey’s floors, from 1 to 4; auto suits the curve"), "N"},
        {"keys", 0, 0, G_OPTION_ARG_FILENAME, &arguments->keys,
         N_("A journey’s keys; auto suits the curve"), "N"},
        {"escape", 0, 0, G_OPTION_ARG_NONE, &arguments->escape,
         N_("The journey returns from its goal to the front door"), NULL},
        {"no-escape", 0, 0, G_OPTION_ARG_NONE, &arguments->no_escape,
         N_("The journey ends at its goal"), NULL},
        {"setting", 0, 0, G_OPTION_ARG_FILENAME, &arguments->setting,
         N_("A journey’s kind of house; gothic is the only one"), N_("NAME")},
        {"max-monsters", 0, 0, G_OPTION_ARG_FILENAME, &arguments->most[DW_BEAT_MONSTER],
         N_("The most monsters on a journey; auto is no cap"), "N"},
        {"max-chases", 0, 0, G_OPTION_ARG_FILENAME, &arguments->most[DW_BEAT_CHASE],
         N_("The most chases on a journey; auto is no cap"), "N"},
        {"max-stingers", 0, 0, G_OPTION_ARG_FILENAME, &arguments->most[DW_BEAT_STINGER],
         N_("The most stingers on a journey; auto is no cap"), "N"},
        {0},
    };
    return g_memdup2(options, sizeof options);
}

void dw_wish_arguments_clear(DwWishArguments *arguments) {
    g_free(arguments->floors);
    g_free(arguments->keys);
    g_free(arguments->setting);
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        g_free(arguments->most[event]);
}

/* One of the options that were given, or NULL. */
static const char *find_given(const DwWishArguments *arguments) {
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        if (arguments->most[event])
            return cap_options[event];
    return arguments->floors      ? "--floors"
           : arguments->keys      ? "--keys"
           : arguments->escape    ? "--escape"
           : arguments->no_escape ? "--no-escape"
           : arguments->setting   ? "--setting"
                                  : NULL;
}

static bool read_wish(const char *option, const char *text, int low, int high, int *wish,
                      GError **error) {
    gint64 value = *wish;
    if (text && !g_ascii_strcasecmp(text, "auto"))
        value = DW_AS_SUITS;
    else if (!dw_argument_number(option, text, low, high, &value, error))
        return false;
    *wish = (int)value;
    return true;
}

static bool check_setting(const char *name, const char *builtin, GError **error) {
    if (!name || dw_text_choose(name, &builtin, 1, NULL) == 0)
        return true;
    g_autofree char *shown = g_filename_display_name(name);
    return DW_FAIL(error, DW_ERROR_USAGE,
                   _("--setting cannot be “%s”: the only setting is “%s”, and files are not read"),
                   shown, builtin);
}

bool dw_wish_arguments_apply(const DwWishArguments *arguments, const char *setting,
                             DwIntent *intent, GError **error) {
    const char *given = find_given(arguments);
    if (given && intent->model != DW_MODEL_PACED)
        return DW_FAIL(error, DW_ERROR_USAGE, _("%s needs --model paced"), given);
    if (arguments->escape && arguments->no_escape)
        return DW_FAIL(error, DW_ERROR_USAGE, _("give --escape or --no-escape, not both"));
    DwJourneyWishes *wishes = &intent->journey;
    wishes->escape = arguments->escape || (wishes->escape && !arguments->no_escape);
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        if (!read_wish(cap_options[event], arguments->most[event], 0, DW_CURVE_MAX_POINTS,
                       &wishes->most[event], error))
            return false;
    return read_wish("--floors", arguments->floors, 1, DW_MAX_FLOORS, &wishes->floors, error) &&
           read_wish("--keys", arguments->keys, 0, DW_MAX_WISHED_KEYS, &wishes->keys, error) &&
           check_setting(arguments->setting, setting, error);
}
