#include "core/sound/names.h"

#include "core/base/memory.h"
#include "core/base/text.h"

bool dw_is_sound_file_name(const char *name) {
    static const char *const extensions[] = {
        "wav", "wave", "bwf", "w64", "rf64", "flac", "ogg", "oga", "opus", "aif", "aiff", "aifc",
        "mp3", "mp2",  "caf", "au",  "snd",  "voc",  "svx", "sph", "m4a",  "aac", "wma"};
    const char *dot = strrchr(name, '.');
    for (int i = 0; dot && dot != name && i < DW_COUNT(extensions); i++)
        if (g_ascii_strcasecmp(dot + 1, extensions[i]) == 0)
            return true;
    return false;
}

char *dw_sound_name_from(const char *text) {
    g_autofree char *line = dw_text_one_line(text);
    /* macOS stores accents apart from their letters, and pasted text brings no-break spaces. */
    char *name = g_utf8_normalize(line, -1, G_NORMALIZE_NFKC);
    while (dw_is_sound_file_name(dw_text_trim(name)))
        *strrchr(name, '.') = '\0';
    return name;
}

char *dw_sound_name_key(const char *name) {
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    return g_utf8_casefold(valid, -1);
}
