#include "core/base/text.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"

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
