#include "app/cli/arguments.h"

#include "core/base/i18n.h"
#include "core/base/text.h"

#include <stdio.h>

char **dw_arguments_parse(const DwUsage *usage, char **arguments, GError **error) {
    g_assert(arguments[0] && usage->least_operands <= usage->most_operands);
    g_autofree char *program = g_strconcat("dreadwright-cli ", usage->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(usage->operands);
    g_option_context_set_summary(context, usage->summary);
    for (const GOptionEntry *const *table = usage->options; *table; table++)
        g_option_context_add_main_entries(context, *table, GETTEXT_PACKAGE);
    g_auto(GStrv) operands = NULL;
    const GOptionEntry rest[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL, NULL}, {0}};
    g_option_context_add_main_entries(context, rest, NULL);
    g_auto(GStrv) copy = g_strdupv(arguments);
    g_autoptr(GError) fault = NULL;
    if (!g_option_context_parse_strv(context, &copy, &fault)) {
        g_set_error_literal(error, DW_ERROR, DW_ERROR_USAGE, fault->message);
        return NULL;
    }
    if (!operands)
        operands = g_new0(char *, 1);
    const int count = (int)g_strv_length(operands);
    if (count < usage->least_operands)
        g_set_error(error, DW_ERROR, DW_ERROR_USAGE, _("%s needs %s"), usage->name,
                    usage->operands);
    else if (count > usage->most_operands)
        g_set_error(error, DW_ERROR, DW_ERROR_USAGE, _("unexpected argument “%s”"),
                    operands[usage->most_operands]);
    else
        return g_steal_pointer(&operands);
    return NULL;
}

bool dw_argument_number(const char *option, const char *text, gint64 low, gint64 high, gint64 *out,
                        GError **error) {
    g_assert(low <= high);
    if (!text || g_ascii_string_to_signed(text, 10, low, high, out, NULL))
        return true;
    const bool is_number = g_regex_match_simple("^-?[0-9]+$", text, G_REGEX_RAW, 0);
    return DW_FAIL(error, is_number ? DW_ERROR_LIMIT : DW_ERROR_USAGE,
                   _("%s must be a whole number from %lld to %lld, not “%s”"), option,
                   (long long)low, (long long)high, text);
}

bool dw_argument_choice(const char *option, const char *text, const char *const *names, int count,
                        int *out, GError **error) {
    g_autoptr(GError) fault = NULL;
    const int choice = text ? dw_text_choose(text, names, count, &fault) : *out;
    if (fault)
        return DW_FAIL(error, DW_ERROR_USAGE, "%s: %s", option, fault->message);
    *out = choice;
    return true;
}

bool dw_argument_size(const char *text, int *width, int *height, GError **error) {
    if (!text)
        return true;
    g_autofree char *line = dw_text_one_line(text);
    g_auto(GStrv) sides = g_regex_split_simple("\\s*[xX×*]\\s*", g_strstrip(line), 0, 0);
    gint64 across = 0;
    gint64 down = 0;
    if (g_strv_length(sides) != 2 ||
        !g_ascii_string_to_signed(sides[0], 10, 0, G_MAXINT, &across, NULL) ||
        !g_ascii_string_to_signed(sides[1], 10, 0, G_MAXINT, &down, NULL))
        return DW_FAIL(error, DW_ERROR_USAGE, _("--size must look like 20x14, not “%s”"), line);
    if (across == 0 || down == 0)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("--size %s has no tiles"), line);
    *width = (int)across;
    *height = (int)down;
    return true;
}

void dw_print(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fputs(text, stdout);
}
