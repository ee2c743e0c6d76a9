#include "core/base/text.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>

bool dw_text_matches(const char *text, const char *pattern) {
    static GMutex lock;
    static GHashTable *compiled;
    if (!*text)
        return false;
    g_mutex_lock(&lock);
    if (!compiled)
        compiled = g_hash_table_new(NULL, NULL);
    GRegex *regex = g_hash_table_lookup(compiled, pattern);
    if (!regex) {
        regex = g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
        g_assert(regex);
        g_hash_table_insert(compiled, (char *)pattern, regex);
    }
    g_mutex_unlock(&lock);
    return g_regex_match(regex, text, 0, NULL);
}

bool dw_text_to_number(const char *text, double *out) {
    g_autofree char *plain = g_strdelimit(g_strstrip(g_strdup(text)), ",", '.');
    if (!*plain || plain[strspn(plain, "0123456789+-.eE")])
        return false;
    char *end = NULL;
    *out = g_ascii_strtod(plain, &end);
    return !*end && isfinite(*out);
}

void dw_text_append_number(GString *text, double number) {
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    for (int i = 0; i < DW_COUNT(formats); i++) {
        g_ascii_formatd(digits, sizeof digits, formats[i], number);
        if (g_ascii_strtod(digits, NULL) == number)
            break;
    }
    g_string_append(text, digits);
}

static bool same_word(const char *a, const char *b) {
    static const char ignored[] = " \t-_";
    for (;; a++, b++) {
        a += strspn(a, ignored);
        b += strspn(b, ignored);
        if (g_ascii_tolower(*a) != g_ascii_tolower(*b))
            return false;
        if (!*a)
            return true;
    }
}

int dw_text_choose(const char *text, const char *const *names, int count, GError **error) {
    g_assert(text && count >= 0);
    for (int i = 0; i < count; i++)
        if (same_word(text, names[i]))
            return i;
    g_autoptr(GString) choices = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(choices, "%s%s", i ? ", " : "", names[i]);
    g_autofree char *shown = dw_text_one_line(text);
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("“%s” is not one of: %s"), shown, choices->str);
    return -1;
}

char *dw_text_one_line(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        const bool breaks = g_unichar_iscntrl(letter) || letter == 0x2028 || letter == 0x2029 ||
                            letter == 0xfffe || letter == 0xffff;
        g_string_append_unichar(line, breaks ? ' ' : letter);
    }
    return g_string_free(line, FALSE);
}

static bool is_padding(gunichar letter) {
    return g_unichar_isspace(letter) || letter == 0x200b || letter == 0xfeff;
}

char *dw_text_trim(char *text) {
    const char *start = text, *end = text + strlen(text);
    while (start < end && is_padding(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    while (end > start && is_padding(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);
    DW_MOVE(text, start, end - start);
    text[end - start] = '\0';
    return text;
}

char *dw_text_excerpt(const char *text) {
    static const glong most_letters = 40;
    g_autofree char *line = dw_text_one_line(text);
    if (g_utf8_strlen(line, -1) <= most_letters)
        return g_steal_pointer(&line);
    *g_utf8_offset_to_pointer(line, most_letters) = '\0';
    return g_strconcat(line, "…", NULL);
}

char *dw_text_as_name(const char *text) {
    static const glong most_letters = 200;
    char *name = g_strstrip(dw_text_one_line(text));
    *g_utf8_offset_to_pointer(name, MIN(most_letters, g_utf8_strlen(name, -1))) = '\0';
    return name;
}

void dw_text_set_shared(char **slot, const char *text) {
    char *old = *slot;
    *slot = text ? g_ref_string_new(text) : NULL;
    if (old)
        g_ref_string_release(old);
}

char *dw_text_share(char *shared) {
    return shared ? g_ref_string_acquire(shared) : NULL;
}
