#include "core/sound/published.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/tags.h"

enum {
    SEMITONES = 12
};

/* One character for each semitone above the root. */
static const char *const SCALE_STEPS[DW_SCALE_COUNT] = {
    [DW_SCALE_MAJOR] = "x.x.xx.x.x.x",
    [DW_SCALE_MINOR] = "x.xx.x.xx.x.",
    [DW_SCALE_DISSONANT] = "xxx...x...xx",
};

/* A place or a sound, to be sorted by rising `group`, falling `height`, then rising `turn`. */
typedef struct {
    int index;
    int group;
    double height;
    int turn;
} Entry;

static int compare_entries(const void *a, const void *b) {
    const Entry *first = a, *second = b;
    if (first->group != second->group)
        return first->group - second->group;
    if (first->height != second->height)
        return first->height > second->height ? -1 : 1;
    return first->turn - second->turn;
}

static void sort_entries(Entry *entries, int count) {
    qsort(entries, (size_t)count, sizeof *entries, compare_entries);
}

/* The unlocked places, unsorted: those off the path are in group 1, and take their turns last. */
static Entry *list_free_places(const DwSoundLevel *level, int *count) {
    Entry *entries = DW_NEW(Entry, level->place_count);
    for (int i = 0; i < level->place_count; i++)
        entries[i] = (Entry){i, 1, level->places[i].tension, level->path_length + i};
    /* Backwards, so that a place that recurs takes the turn of its first step. */
    for (int step = level->path_length - 1; step >= 0; step--) {
        entries[level->path[step]].group = 0;
        entries[level->path[step]].turn = step;
    }
    *count = 0;
    for (int i = 0; i < level->place_count; i++)
        if (!level->places[i].locked)
            entries[(*count)++] = entries[i];
    return entries;
}

/* Removes from `pool` what locked places have, unless nothing would be left. Returns its size. */
static int drop_locked_sounds(const DwLibrary *library, const DwSoundLevel *level, int *pool,
                              int count) {
    g_autofree bool *taken = DW_NEW(bool, dw_library_count(library));
    for (int i = 0; i < level->place_count; i++)
        if (level->places[i].locked && dw_library_sound(library, level->places[i].sound))
            taken[level->places[i].sound] = true;
    int kept = 0;
    for (int i = 0; i < count; i++)
        if (!taken[pool[i]])
            pool[kept++] = pool[i];
    return kept ? kept : count;
}

/* The library's order, but with the listened sounds rearranged by the paper's score. */
static int *global_order(const DwLibrary *library) {
    const int count = dw_library_count(library);
    g_autofree Entry *listened = DW_NEW(Entry, count);
    int listened_count = 0;
    for (int i = 0; i < count; i++)
        if (dw_library_sound(library, i)->source == DW_SCORE_LISTENED)
            listened[listened_count++] = (Entry){i, 0, dw_library_sound(library, i)->preference, i};
    sort_entries(listened, listened_count);
    int *order = DW_NEW(int, count);
    for (int i = 0, next = 0; i < count; i++)
        order[i] =
            dw_library_sound(library, i)->source == DW_SCORE_LISTENED ? listened[next++].index : i;
    return order;
}

void dw_allocate_ranked(const DwLibrary *library, const DwSoundLevel *level) {
    int count = 0;
    g_autofree Entry *places = list_free_places(level, &count);
    sort_entries(places, count);
    g_autofree int *order = global_order(library);
    const int sounds = drop_locked_sounds(library, level, order, dw_library_count(library));
    for (int i = 0; i < count; i++) {
        /* With too few sounds the paper stops; here they are shared out in order instead. */
        const int rank = sounds >= count ? i * (sounds / count) : i * sounds / count;
        level->places[places[i].index].sound = sounds ? order[rank] : -1;
    }
}

static int list_in_scale(const DwLibrary *library, DwScale scale, int root, int *pool) {
    int count = 0;
    for (int i = 0; i < dw_library_count(library); i++) {
        const int note = dw_sound_pitch_class(dw_library_sound(library, i));
        if (scale == DW_SCALE_ANY ||
            (note >= 0 && SCALE_STEPS[scale][(note - root + SEMITONES) % SEMITONES] == 'x'))
            pool[count++] = i;
    }
    return count;
}

static int list_in_best_key(const DwLibrary *library, DwScale scale, int *pool) {
    int best_root = 0, most = 0;
    for (int root = 0; root < SEMITONES; root++) {
        const int count = list_in_scale(library, scale, root, pool);
        if (count > most) {
            most = count;
            best_root = root;
        }
    }
    return list_in_scale(library, scale, best_root, pool);
}

typedef struct {
    GArray *sounds; /* the first `left` have not been drawn */
    int left;
    double weight;
} Instrument;

static void clear_instrument(void *instrument) {
    g_array_unref(((Instrument *)instrument)->sounds);
}

static GArray *group_by_instrument(const DwLibrary *library, const int *pool, int count) {
    GArray *wheel = g_array_new(FALSE, FALSE, sizeof(Instrument));
    g_array_set_clear_func(wheel, clear_instrument);
    g_autoptr(GHashTable) lists = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < count; i++) {
        const char *name = dw_library_sound(library, pool[i])->instrument;
        if (!g_hash_table_contains(lists, name)) {
            const Instrument instrument = {.sounds = g_array_new(FALSE, FALSE, sizeof(int))};
            g_hash_table_insert(lists, (char *)name, instrument.sounds);
            g_array_append_val(wheel, instrument);
        }
        g_array_append_vals(g_hash_table_lookup(lists, name), &pool[i], 1);
    }
    return wheel;
}

static void refill(GArray *wheel) {
    for (guint i = 0; i < wheel->len; i++) {
        Instrument *instrument = &g_array_index(wheel, Instrument, i);
        instrument->left = (int)instrument->sounds->len;
        instrument->weight = 1;
    }
}

/* Some sound must be left. */
static int spin(GArray *wheel, DwRandom *random) {
    Instrument *instruments = (Instrument *)(void *)wheel->data;
    double total = 0;
    for (guint i = 0; i < wheel->len; i++)
        total += instruments[i].left ? instruments[i].weight : 0;
    double ball = dw_random_unit(random) * total;
    Instrument *drawn = instruments;
    for (guint i = 0; i < wheel->len && ball >= 0; i++) {
        if (instruments[i].left) {
            drawn = &instruments[i];
            ball -= drawn->weight;
        }
    }
    int *sounds = (int *)(void *)drawn->sounds->data;
    const int pick = dw_random_below(random, drawn->left), sound = sounds[pick];
    sounds[pick] = sounds[--drawn->left];
    sounds[drawn->left] = sound;
    drawn->weight /= 2;
    return sound;
}

bool dw_allocate_suspense(const DwLibrary *library, const DwSoundLevel *level,
                          const DwAllocationOptions *options, GError **error) {
    g_autofree int *pool = DW_NEW(int, dw_library_count(library));
    int pool_size = list_in_best_key(library, options->scale, pool);
    if (pool_size == 0 && dw_library_count(library) > 0)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("None of these sounds is tagged with a note, so they cannot be held to a "
                         "scale. Tag some, or choose no scale."));
    pool_size = drop_locked_sounds(library, level, pool, pool_size);
    int count = 0;
    g_autofree Entry *places = list_free_places(level, &count);
    g_autofree Entry *drawn = DW_NEW(Entry, count);
    g_autoptr(GArray) wheel = group_by_instrument(library, pool, pool_size);
    DwRandom random = dw_random_stream(options->seed, 0, 0);
    for (int i = 0; i < count && pool_size > 0; i++) {
        if (i % pool_size == 0)
            refill(wheel);
        const int index = spin(wheel, &random);
        const DwSound *sound = dw_library_sound(library, index);
        drawn[i] =
            (Entry){index, 0, sound->suspense >= 0 ? sound->suspense : 100 * sound->tension, index};
        places[i] = (Entry){places[i].index, 0, -places[i].height, places[i].turn};
    }
    sort_entries(drawn, count);
    sort_entries(places, count);
    for (int i = 0; i < count; i++)
        level->places[places[i].index].sound = pool_size ? drawn[i].index : -1;
    return true;
}
