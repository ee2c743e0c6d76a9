/* From the bytes of a file to text. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"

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

static int line_at(const char *text, const char *place) {
    int line = 1;
    for (const char *at = text; at < place; at++)
        line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    return line;
}

char *dw_text_decode_unicode(GBytes *bytes, const char *name, GError **error) {
    g_assert(bytes && name);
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
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("%s:%d: this is not Unicode text (byte 0x%02X); save the file as UTF-8"),
                    name, line_at(text, end), (guint8)*end);
        return NULL;
    }
    const gsize mark = size >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    return with_plain_line_ends(text + mark, size - mark);
}

/* The first byte beyond ASCII, or NULL if the text is unlikely to be Windows-1252: it has control
 * characters, as data does; UTF-8 in places, so that it is damaged; or whole words beyond ASCII,
 * as other alphabets give. */
static const char *find_western_letter(const char *text, gsize size) {
    static const int longest_run = 3;
    const char *first = NULL;
    int run = 0;
    for (const char *at = text; at < text + size; at++) {
        const guint8 byte = (guint8)*at;
        run = byte >= 0xc0 ? run + 1 : byte < 0x80 ? 0 : run;
        if ((byte < ' ' && !g_ascii_isspace(*at)) || run > longest_run ||
            (byte >= 0x80 && g_unichar_validate(g_utf8_get_char_validated(at, text + size - at))))
            return NULL;
        first = first || byte < 0x80 ? first : at;
    }
    return first;
}

char *dw_text_decode(GBytes *bytes, const char *name, GError **error) {
    g_autoptr(GError) fault = NULL;
    char *unicode = dw_text_decode_unicode(bytes, name, &fault);
    if (unicode)
        return unicode;
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    const char *letter =
        wide_encoding((const guint8 *)text, size) ? NULL : find_western_letter(text, size);
    g_autofree char *converted =
        letter ? g_convert(text, (gssize)size, "UTF-8", "WINDOWS-1252", NULL, &size, NULL) : NULL;
    if (!converted) {
        g_propagate_error(error, g_steal_pointer(&fault));
        return NULL;
    }
    /* All before the letter is ASCII, so it is at the same offset. */
    g_autofree char *example = g_utf8_substring(converted + (letter - text), 0, 1);
    dw_note(_("%s:%d: this is not Unicode, so it was read as Windows-1252; if “%s” is the wrong "
              "character here, save the file as UTF-8"),
            name, line_at(text, letter), example);
    return with_plain_line_ends(converted, size);
}
