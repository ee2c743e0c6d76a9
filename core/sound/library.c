#include "core/sound/library.h"

#include "core/base/i18n.h"
#include "core/sound/files/decode.h"
#include "core/sound/files/seam.h"
#include "core/sound/loudness.h"
#include "core/sound/names.h"
#include "core/sound/synth/render.h"

struct DwLibrary {
    int count;
    DwSound *sounds;
    GStringChunk *texts;
    GHashTable *by_name;
    char **warnings;
};

const char *const dw_score_source_names[DW_SCORE_SOURCE_COUNT] = {N_("predicted"), N_("tagged"),
                                                                  N_("listened")};

static int compare_descending(double a, double b) {
    return (a < b) - (a > b);
}

static int listened_first(const void *a, const void *b) {
    const DwSound *first = a, *second = b;
    const int order = (second->answer_count > 0) - (first->answer_count > 0);
    const int by_standing = order ? order : compare_descending(first->standing, second->standing);
    return by_standing ? by_standing : strcmp(first->name, second->name);
}

static int tensest_first(const void *a, const void *b) {
    const int order =
        compare_descending(((const DwSound *)a)->tension, ((const DwSound *)b)->tension);
    return order ? order : listened_first(a, b);
}

static int highest_first(const void *a, const void *b) {
    return compare_descending(*(const double *)a, *(const double *)b);
}

/* Answers give an order but no scale, so the listened sounds trade the tensions that they would
 * otherwise have had. That keeps them comparable with the rest. */
static void settle_tensions(DwSound *sounds, int count) {
    g_autofree double *traded = DW_NEW(double, count);
    int listened = 0;
    qsort(sounds, (size_t)count, sizeof *sounds, listened_first);
    for (int i = 0; i < count; i++) {
        DwSound *sound = &sounds[i];
        sound->source = sound->suspense >= 0 ? DW_SCORE_TAGGED : DW_SCORE_PREDICTED;
        sound->tension = sound->suspense >= 0 ? sound->suspense / 100 : sound->prediction;
        if (sound->answer_count > 0)
            traded[listened++] = sound->tension;
    }
    qsort(traded, (size_t)listened, sizeof *traded, highest_first);
    for (int i = 0; i < listened; i++) {
        sounds[i].tension = traded[i];
        sounds[i].source = DW_SCORE_LISTENED;
    }
    qsort(sounds, (size_t)count, sizeof *sounds, tensest_first);
}

static const char *keep(DwLibrary *library, const char *text) {
    return g_string_chunk_insert_const(library->texts, text ? text : "");
}

DwLibrary *dw_library_new(const DwSound *sounds, int count, const char *const *warnings) {
    g_assert(count >= 0 && (sounds || count == 0));
    DwLibrary *library = g_atomic_rc_box_new0(DwLibrary);
    library->count = count;
    library->sounds = DW_NEW(DwSound, count);
    library->texts = g_string_chunk_new(4096);
    library->by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    library->warnings = warnings ? g_strdupv((char **)warnings) : DW_NEW(char *, 1);
    for (int i = 0; i < count; i++) {
        DwSound *sound = &library->sounds[i];
        *sound = sounds[i];
        sound->name = keep(library, sound->name);
        sound->title = sound->title ? keep(library, sound->title) : sound->name;
        sound->instrument = keep(library, sound->instrument);
        sound->note = keep(library, sound->note);
        sound->path = sound->path ? keep(library, sound->path) : NULL;
        if (sound->analysis)
            g_atomic_rc_box_acquire((void *)sound->analysis);
    }
    settle_tensions(library->sounds, count);
    for (int i = 0; i < count; i++)
        g_hash_table_insert(library->by_name, dw_sound_name_key(library->sounds[i].name),
                            &library->sounds[i]);
    return library;
}

DwSound *dw_library_copy_sounds(const DwLibrary *library) {
    DwSound *sounds = DW_NEW(DwSound, library->count);
    DW_COPY(sounds, library->sounds, library->count);
    return sounds;
}

static void *new_builtin(void *unused) {
    g_autofree DwSound *sounds = DW_NEW(DwSound, dw_catalogue_count());
    for (int i = 0; i < dw_catalogue_count(); i++) {
        const DwRecipeFacts *label = &dw_catalogue_recipe(i)->sound;
        sounds[i] = (DwSound){.name = label->name,
                              .title = label->title,
                              .instrument = label->instrument,
                              .note = label->note,
                              .octave = label->octave,
                              .suspense = round(100 * label->tension),
                              .prediction = label->tension,
                              .seconds = label->seconds};
    }
    return dw_library_new(sounds, dw_catalogue_count(), NULL);
}

const DwLibrary *dw_library_builtin(void) {
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, new_builtin, NULL);
}

DwLibrary *dw_library_ref(const DwLibrary *library) {
    return g_atomic_rc_box_acquire((DwLibrary *)library);
}

static void clear_library(void *data) {
    DwLibrary *library = data;
    for (int i = 0; i < library->count; i++)
        if (library->sounds[i].analysis)
            g_atomic_rc_box_release((void *)library->sounds[i].analysis);
    g_free(library->sounds);
    g_string_chunk_free(library->texts);
    g_hash_table_unref(library->by_name);
    g_strfreev(library->warnings);
}

void dw_library_unref(DwLibrary *library) {
    if (library)
        g_atomic_rc_box_release_full(library, clear_library);
}

int dw_library_count(const DwLibrary *library) {
    return library->count;
}

const DwSound *dw_library_sound(const DwLibrary *library, int index) {
    return index >= 0 && index < library->count ? &library->sounds[index] : NULL;
}

int dw_library_find(const DwLibrary *library, const char *name) {
    g_autofree char *key = name ? dw_sound_name_key(name) : NULL;
    const DwSound *sound = key ? g_hash_table_lookup(library->by_name, key) : NULL;
    return sound ? (int)(sound - library->sounds) : -1;
}

const char *const *dw_library_warnings(const DwLibrary *library) {
    return (const char *const *)library->warnings;
}

/* A seamless loop at any loudness. */
static DwClip *load_loop(const DwSound *sound, GError **error) {
    if (sound->path) {
        g_autoptr(DwClip) recording = dw_decode(sound->path, error);
        return recording ? dw_seam_close(recording) : NULL;
    }
    const int recipe = dw_library_find(dw_library_builtin(), sound->name);
    return recipe < 0 ? dw_clip_new(0) : dw_recipe_render(dw_catalogue_recipe(recipe));
}

DwClip *dw_library_load(const DwLibrary *library, int index, GError **error) {
    const DwSound *sound = dw_library_sound(library, index);
    if (!sound) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("That sound is not in the library. Choose another."));
        return NULL;
    }
    g_autoptr(DwClip) clip = load_loop(sound, error);
    if (clip && !dw_loudness_match(clip)) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("“%s” is silent. Choose another sound."),
                    dw_sound_title(sound));
        return NULL;
    }
    return g_steal_pointer(&clip);
}

void dw_library_analyse(const DwLibrary *library, int index, DwSoundAnalysis *analysis) {
    g_assert(index >= 0 && index < library->count);
    const DwSoundAnalysis *known = library->sounds[index].analysis;
    g_autoptr(DwClip) clip = known ? NULL : dw_library_load(library, index, NULL);
    if (clip)
        dw_clip_analyse(clip, analysis);
    else
        *analysis = known ? *known : (DwSoundAnalysis){0};
}

const char *dw_sound_title(const DwSound *sound) {
    return sound->path ? sound->title : _(sound->title);
}

const char *dw_sound_instrument_title(const DwSound *sound) {
    const char *title = dw_catalogue_instrument_title(sound->instrument);
    return title ? _(title) : sound->instrument;
}

const char *dw_score_source_title(DwScoreSource source) {
    return _(dw_score_source_names[source]);
}

static char *fold(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *small = g_utf8_casefold(valid, -1);
    g_autofree char *apart = g_utf8_normalize(small, -1, G_NORMALIZE_ALL);
    GString *folded = g_string_new(NULL);
    for (const char *at = apart; *at; at = g_utf8_next_char(at))
        if (!g_unichar_ismark(g_utf8_get_char(at)))
            g_string_append_unichar(folded, g_utf8_get_char(at));
    return g_string_free(folded, FALSE);
}

bool dw_sound_matches(const DwSound *sound, const char *query) {
    g_autoptr(GString) facts = g_string_new(NULL);
    g_string_printf(facts, "%s %s %s %s %s %s", sound->name, dw_sound_title(sound),
                    sound->instrument, dw_sound_instrument_title(sound),
                    dw_score_source_title(sound->source), sound->note);
    if (sound->octave != DW_NO_OCTAVE)
        g_string_append_printf(facts, "%d", sound->octave);
    g_autofree char *known = fold(facts->str);
    g_autofree char *wanted = fold(query);
    g_auto(GStrv) words = g_strsplit_set(wanted, " \t\n", -1);
    for (char **word = words; *word; word++)
        if (!strstr(known, *word))
            return false;
    return true;
}
