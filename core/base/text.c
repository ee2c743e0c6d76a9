#include "core/base/text.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>

/* Without a mark, a wide encoding shows in the zero bytes around its first, ASCII, character. */
static const char *wide_encoding(const guint8 *data, gsize size) {
    if (size >= 4 && !data[0] && !data[1] && data[3])
        return "UTF-32BE";
    if (size >= 4 && data[0] && !data[2] && !data[3])
        return "UTF-32LE";
    if (size < 2)
        return NULL;
    if ((data[0] == 0xff && data[1] == 0xfe) || (data[0] && !data[1]))
        return "UTF-16LE";
    if ((data[0] == 0xfe && data[1] == 0xff) || (!data[0] && data[1]))
        return "UTF-16BE";
    return NULL;
}

static char *with_plain_line_ends(const char *text, gsize size) {
    GString *plain = g_string_sized_new(size);
    for (gsize i = 0; i < size; i++) {
        if (text[i] != '\r')
            g_string_append_c(plain, text[i]);
        else if (i + 1 == size || text[i + 1] != '\n')
            g_string_append_c(plain, '\n');
    }
    return g_string_free(plain, FALSE);
}

char *dw_text_decode_unicode(GBytes *bytes, const char *name, GError **error) {
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_strdup("");
    const char *encoding = wide_encoding((const guint8 *)text, size);
    g_autofree char *converted = NULL;
    if (encoding) {
        converted = g_convert(text, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
        text = converted;
        if (!text) {
            g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                        _("%s: this is not text, or it is damaged %s text"), name, encoding);
            return NULL;
        }
    }
    const char *end = NULL;
    if (!g_utf8_validate_len(text, size, &end)) {
        int line = 1;
        for (const char *at = text; at < end; at++)
            line += *at == '\n';
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("%s:%d: this is not Unicode text (byte 0x%02X); save the file as UTF-8"),
                    name, line, (guint8)*end);
        return NULL;
    }
    const gsize mark = size >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    return with_plain_line_ends(text + mark, size - mark);
}

char *dw_text_decode(GBytes *bytes, const char *name, GError **error) {
    return dw_text_decode_unicode(bytes, name, error);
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
