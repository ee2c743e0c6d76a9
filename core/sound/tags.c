#include "core/sound/tags.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

#include <math.h>

static const char *const NOTES[] = {"C",  "C#", "D",  "D#", "E",  "F",
                                    "F#", "G",  "G#", "A",  "A#", "B"};

char *dw_sound_tag_text(const DwSound *sound, DwTag tag) {
    GString *text = g_string_new(tag == DW_TAG_INSTRUMENT ? sound->instrument
                                 : tag == DW_TAG_NOTE     ? sound->note
                                                          : NULL);
    if (tag == DW_TAG_OCTAVE && sound->octave != DW_NO_OCTAVE)
        dw_text_append_number(text, sound->octave);
    if (tag == DW_TAG_SUSPENSE && sound->suspense >= 0)
        dw_text_append_number(text, sound->suspense);
    return g_string_free(text, FALSE);
}

int dw_sound_pitch_class(const DwSound *sound) {
    for (int i = 0; i < DW_COUNT(NOTES); i++)
        if (g_strcmp0(sound->note, NOTES[i]) == 0)
            return i;
    return -1;
}

static bool set_octave(DwSound *sound, const char *text, GError **error) {
    double octave = DW_NO_OCTAVE;
    if (*text && (!dw_text_to_number(text, &octave) || octave != floor(octave) || octave < -1 ||
                  octave > 10))
        return DW_FAIL(error, DW_ERROR_INPUT,
                       _("an octave is a whole number from -1 to 10, not “%s”"), text);
    sound->octave = (int)octave;
    return true;
}

static bool set_note(DwSound *sound, const char *text, GError **error) {
    static const int semitones_above_c[] = {9, 11, 0, 2, 4, 5, 7}; /* A to G */
    static const struct {
        const char *sign;
        int semitones;
    } accidentals[] = {{"#", 1}, {"♯", 1}, {"s", 1}, {"b", -1}, {"♭", -1}, {"", 0}};
    const int letter = g_ascii_toupper(*text) - 'A';
    if (!*text) {
        sound->note = "";
        return true;
    }
    if (letter >= 0 && letter < DW_COUNT(semitones_above_c)) {
        int i = 0;
        while (!g_str_has_prefix(text + 1, accidentals[i].sign))
            i++;
        const char *octave = text + 1 + strlen(accidentals[i].sign);
        if (!*octave || set_octave(sound, octave, NULL)) {
            sound->note = NOTES[(semitones_above_c[letter] + accidentals[i].semitones + 12) % 12];
            return true;
        }
    }
    return DW_FAIL(error, DW_ERROR_INPUT, _("a note looks like C, F# or Bb3, not “%s”"), text);
}

static bool set_suspense(DwSound *sound, char *text, GError **error) {
    double suspense = DW_NO_SUSPENSE;
    if (g_str_has_suffix(text, "%"))
        text[strlen(text) - 1] = '\0';
    if (*text && (!dw_text_to_number(text, &suspense) || suspense < 0 || suspense > 100))
        return DW_FAIL(error, DW_ERROR_INPUT, _("suspense is a number from 0 to 100, not “%s”"),
                       text);
    sound->suspense = suspense;
    return true;
}

bool dw_sound_set_tag(DwSound *sound, DwTag tag, const char *text, GError **error) {
    g_assert(sound && tag < DW_TAG_COUNT && text);
    g_autofree char *line = g_strstrip(dw_text_one_line(text));
    if (tag == DW_TAG_NOTE)
        return set_note(sound, line, error);
    if (tag == DW_TAG_OCTAVE)
        return set_octave(sound, line, error);
    if (tag == DW_TAG_SUSPENSE)
        return set_suspense(sound, line, error);
    sound->instrument = g_intern_string(line);
    return true;
}
