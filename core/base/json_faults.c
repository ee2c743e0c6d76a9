#include "core/base/json_faults.h"

#include "core/base/i18n.h"

#include <stdbool.h>
#include <string.h>

const char *dw_json_after_string(const char *at) {
    g_assert(*at == '"');
    for (at++; *at && *at != '"'; at++)
        at += *at == '\\' && at[1];
    return at + (*at == '"');
}

static const char *find_lone_backslash(const char *at, const char *end) {
    for (; at < end; at++) {
        if (*at != '\\' || !at[1])
            continue;
        if (!strchr("\"\\/bfnrtu", at[1]) || (at[1] == 'u' && !g_ascii_isxdigit(at[2])))
            return at;
        at++;
    }
    return NULL;
}

/* `previous` is the last character before `at` that is not white space, or NULL. */
static const char *explain_token(const char *at, const char *previous, const char **place) {
    *place = at;
    if (*at == '#' || (*at == '/' && (at[1] == '/' || at[1] == '*')))
        return _("it cannot hold comments; remove this one");
    if (*at == '\'' || g_str_has_prefix(at, "“") || g_str_has_prefix(at, "”") ||
        g_str_has_prefix(at, "„") || g_str_has_prefix(at, "‘"))
        return _("text must be in straight double quotes, \"like this\"");
    *place = previous;
    if (previous && *previous == ',' && (*at == ']' || *at == '}'))
        return _("there must be no comma after the last item of a list or object; remove this one");
    if (previous && !strchr(",:[{", *previous) && strchr("\"[{", *at) &&
        memchr(previous, '\n', (size_t)(at - previous)))
        return _("a comma is missing at the end of this line");
    *place = *at == '"' ? find_lone_backslash(at, dw_json_after_string(at)) : NULL;
    return *place ? _("a backslash in text must be written twice; in a path, / also does") : NULL;
}

const char *dw_json_explain(const char *text, int length, const char **place) {
    g_assert(text && place);
    const char *previous = NULL;
    int depth = 0;
    for (const char *at = text; *at && at - text < length;) {
        if (strchr(" \t\n", *at)) {
            at++;
            continue;
        }
        const char *reason = explain_token(at, depth > 0 ? previous : NULL, place);
        if (reason)
            return reason;
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        at = *at == '"' ? dw_json_after_string(at) : at + 1;
        previous = at - 1;
    }
    return NULL;
}
