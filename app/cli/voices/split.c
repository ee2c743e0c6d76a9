#include "app/cli/arguments.h"
#include "app/cli/voices/actions.h"
#include "core/base/i18n.h"
#include "core/scroller/voices.h"

static void print_json(const DwVoices *voices) {
    json_t *map = json_object();
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        json_t *heights = json_array();
        for (int x = 0; x < voices->width; x++)
            json_array_append_new(heights, json_integer(voices->heights[voice][x]));
        json_object_set_new(map, dw_voice_names[voice], heights);
    }
    g_autoptr(json_t) root =
        json_pack("{si si so}", "width", voices->width, "height", voices->height, "voices", map);
    g_autofree char *text = dw_json_print(root);
    dw_print("%s", text);
}

static void print_lanes(const DwVoices *voices) {
    static const char marks[] = ".123456789abcdefghijklmnopqrstuvwxyz+";
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        g_autoptr(GString) lane = g_string_new(NULL);
        for (int x = 0; x < voices->width; x++)
            g_string_append_c(lane, marks[MIN(voices->heights[voice][x], (int)sizeof marks - 2)]);
        dw_print("%-9s%s\n", dw_voice_names[voice], lane->str);
    }
}

bool dw_voices_split(char **arguments, GError **error) {
    gboolean json = FALSE;
    const GOptionEntry own_options[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL}, {0}};
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {"voices split",
                           _("LEVEL"),
                           _("Print each voice’s height in every column: 1 to 9, then a to z."),
                           options,
                           1,
                           1};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    g_autoptr(DwDocument) document = operands ? dw_voices_open(operands[0], error) : NULL;
    if (!document)
        return false;
    g_autoptr(DwVoices) voices = dw_scroller_split(dw_as_scroller(document->level));
    if (json)
        print_json(voices);
    else
        print_lanes(voices);
    return true;
}
