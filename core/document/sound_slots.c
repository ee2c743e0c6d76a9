#include "core/document/sound_slots.h"

#include "core/base/memory.h"

#include <math.h>

enum {
    /* Tension orders sounds of one ambience only coarsely, so that a small change moves few. */
    TENSION_GRADES = 3,
};

/* The share of the scale that tension decides. It is less than one degree of ambience is worth. */
static const double TENSION_SHARE = 0.16;

typedef struct {
    DwSoundSlots *slots;
    const DwLibrary *library, *pool;
    DwKeep keep;
    bool has_own_sources;
    double top; /* of the tension's scale */
} Filling;

static bool is_kept(const Filling *filling, const char *sound, bool locked) {
    if (locked || !sound)
        return locked;
    return filling->keep == DW_KEEP_ALL ||
           (filling->keep == DW_KEEP_MISSING && filling->has_own_sources &&
            dw_library_find(filling->library, sound) < 0);
}

/* The tension by which to choose a sound for a place or a step that has an ambience. */
static double unease(const Filling *filling, const DwReportPlace *place, double ambience,
                     double tension) {
    if (place->is_refuge)
        return 0;
    const double grade = MIN(floor(TENSION_GRADES * tension / filling->top) + 1, TENSION_GRADES);
    return DW_CURVE_USUAL_TOP *
           ((1 - TENSION_SHARE) * ambience + TENSION_SHARE * grade / TENSION_GRADES);
}

static void fill(const Filling *filling, int slot, double tension, const char *sound, bool kept) {
    const bool remembered = kept || filling->keep != DW_KEEP_NONE;
    filling->slots->sounds[slot] = sound;
    filling->slots->level.places[slot] =
        (DwPlace){tension, remembered ? dw_library_find(filling->pool, sound) : -1, kept};
}

/* The unlocked slot of an earlier stay in the same place with the same ambience, or -1. */
static int find_like_slot(const DwSoundSlots *slots, int step) {
    const DwReport *report = slots->report;
    for (int earlier = report->places[report->path[step]].step; earlier < step; earlier++) {
        const int slot = slots->path[earlier];
        if (report->path[earlier] == report->path[step] && slot >= report->place_count &&
            !slots->level.places[slot].locked &&
            report->steps[earlier].ambience == report->steps[step].ambience)
            return slot;
    }
    return -1;
}

static int slot_for_step(const Filling *filling, int index) {
    DwSoundSlots *slots = filling->slots;
    const DwReport *report = slots->report;
    const DwReportStep *step = &report->steps[index];
    const int place_slot = report->path[index];
    const DwReportPlace *place = &report->places[place_slot];
    /* A locked step that has never had a sound is still to be given one. */
    const bool kept =
        is_kept(filling, step->sound, step->sound ? step->sound_locked : place->sound_locked);
    const bool differs = step->ambience != place->ambience && !place->is_refuge;
    if (!differs && !(kept && step->own_sound)) {
        if (kept)
            fill(filling, place_slot, slots->level.places[place_slot].tension, place->sound, true);
        return place_slot;
    }
    const int like = kept ? -1 : find_like_slot(slots, index);
    if (like >= 0)
        return like;
    const int slot = slots->level.place_count++;
    fill(filling, slot, unease(filling, place, step->ambience, report->tension[index]),
         kept || step->own_sound ? step->sound : NULL, kept);
    slots->openings[slots->level.opening_count++] = (DwOpening){place_slot, slot};
    return slot;
}

static void follow_path(const Filling *filling) {
    DwSoundSlots *slots = filling->slots;
    const DwReport *report = slots->report;
    for (int step = 0; step < report->path_length; step++) {
        slots->path[step] = report->steps ? slot_for_step(filling, step) : report->path[step];
        if (step > 0 && MAX(slots->path[step - 1], slots->path[step]) >= report->place_count)
            slots->openings[slots->level.opening_count++] =
                (DwOpening){slots->path[step - 1], slots->path[step]};
    }
}

DwSoundSlots *dw_sound_slots_new(const DwDocument *document, const DwReport *report,
                                 const DwLibrary *pool, DwKeep keep) {
    g_assert(document && report && pool);
    const int most = report->place_count + report->path_length;
    DwSoundSlots *slots = DW_NEW(DwSoundSlots, 1);
    slots->report = report;
    slots->sounds = DW_NEW(const char *, most);
    slots->path = DW_NEW(int, report->path_length);
    slots->openings = DW_NEW(DwOpening, report->opening_count + 2 * report->path_length);
    for (int opening = 0; opening < report->opening_count; opening++)
        slots->openings[opening] = report->openings[opening];
    slots->level = (DwSoundLevel){DW_NEW(DwPlace, most), report->place_count, slots->openings,
                                  report->opening_count, slots->path,         report->path_length};
    g_autoptr(DwLibrary) library = dw_shelf_library(document->sounds.shelf);
    const Filling filling = {slots,
                             library,
                             pool,
                             keep,
                             document->sounds.shelf->paths[0] != NULL,
                             MAX(dw_curve_highest(&document->intent.curve), DW_CURVE_USUAL_TOP)};
    for (int index = 0; index < report->place_count; index++) {
        const DwReportPlace *place = &report->places[index];
        fill(&filling, index,
             report->steps ? unease(&filling, place, place->ambience, place->tension)
                           : place->tension,
             place->sound, is_kept(&filling, place->sound, place->sound_locked));
    }
    follow_path(&filling);
    return slots;
}

void dw_sound_slots_free(DwSoundSlots *slots) {
    g_free(slots->level.places);
    g_free(slots->sounds);
    g_free(slots->path);
    g_free(slots->openings);
    g_free(slots);
}

void *dw_sound_slots_apply(const DwSoundSlots *slots, const DwDocument *document,
                           const DwLibrary *pool) {
    const DwReport *report = slots->report;
    const DwKind *kind = document->kind;
    g_autofree const char **sounds = DW_NEW(const char *, slots->level.place_count);
    for (int slot = 0; slot < slots->level.place_count; slot++) {
        const DwPlace *filled = &slots->level.places[slot];
        const DwSound *sound = filled->locked ? NULL : dw_library_sound(pool, filled->sound);
        sounds[slot] = sound ? sound->name : slots->sounds[slot];
    }
    void *level = kind->with_sounds(document->level, sounds);
    if (!report->steps)
        return level;
    g_autofree const char **own = DW_NEW(const char *, report->path_length);
    for (int step = 0; step < report->path_length; step++) {
        const int slot = slots->path[step];
        const bool stays = report->steps[step].own_sound && slots->level.places[slot].locked &&
                           slot >= report->place_count;
        if (stays || g_strcmp0(sounds[slot], sounds[report->path[step]]) != 0)
            own[step] = sounds[slot];
    }
    void *finished = kind->with_step_sounds(level, own);
    kind->unref(level);
    return finished;
}
