#include "core/document/sounds.h"

#include "core/base/memory.h"

DwLibrary *dw_document_library(const DwDocument *document) {
    return dw_shelf_library(document->sounds.shelf);
}

/* Without the problems and the closest curve, which take longer. */
static DwReport *measure(const DwDocument *document) {
    DwReport *report = DW_NEW(DwReport, 1);
    document->kind->measure(document->level, &document->intent, report);
    return report;
}

/* For each step, the sound that it names for itself, or NULL. */
static const char **list_own_sounds(const DwReport *report) {
    const char **sounds = DW_NEW(const char *, report->path_length);
    for (int step = 0; report->steps && step < report->path_length; step++)
        sounds[step] = report->steps[step].own_sound ? report->steps[step].sound : NULL;
    return sounds;
}

static void set_own_sounds(DwDocument *document, const DwReport *report, const char **sounds) {
    if (report->steps)
        dw_document_take_level(document, document->kind->with_step_sounds(document->level, sounds));
}

void dw_document_allocate_sounds(DwDocument *document, DwKeep keep) {
    const DwSoundSetup *setup = &document->sounds;
    if (!dw_shelf_is_stocked(setup->shelf))
        return;
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(setup);
    g_autoptr(DwReport) report = measure(document);
    g_autoptr(DwSoundSlots) slots = dw_sound_slots_new(document, report, pool, keep);
    DwAllocationOptions options = {setup->allocation, setup->scale,
                                   document->intent.seed | (uint64_t)setup->shuffle << 32};
    if (!dw_allocate(pool, &slots->level, &options, NULL)) {
        options.scale = DW_SCALE_ANY;
        dw_allocate(pool, &slots->level, &options, NULL);
    }
    dw_document_take_level(document, dw_sound_slots_apply(slots, document, pool));
}

static bool departs(const char *sound, const DwLibrary *before, const DwLibrary *after) {
    return dw_library_find(before, sound) >= 0 && dw_library_find(after, sound) < 0;
}

/* Sounds that leave with their source have not gone missing. */
static void drop_departing_sounds(DwDocument *document, const DwShelf *next) {
    g_autoptr(DwLibrary) before = dw_document_library(document);
    g_autoptr(DwLibrary) after = dw_shelf_library(next);
    g_autoptr(DwReport) report = measure(document);
    g_autofree const char **sounds = DW_NEW(const char *, report->place_count);
    for (int i = 0; i < report->place_count; i++) {
        const DwReportPlace *place = &report->places[i];
        if (place->sound_locked || !departs(place->sound, before, after))
            sounds[i] = place->sound;
    }
    g_autofree const char **own = list_own_sounds(report);
    for (int step = 0; report->steps && step < report->path_length; step++) {
        const DwReportStep *stay = &report->steps[step];
        if (departs(stay->sound, before, after))
            own[step] = stay->sound_locked ? own[step] : NULL;
        if (stay->sound_locked && !stay->own_sound)
            sounds[report->path[step]] = stay->sound;
    }
    dw_document_take_level(document, document->kind->with_sounds(document->level, sounds));
    set_own_sounds(document, report, own);
}

DwDocument *dw_document_with_sound_setup(const DwDocument *document, const DwSoundSetup *setup,
                                         DwKeep keep) {
    DwDocument *changed = dw_document_copy(document);
    if (setup->shelf != document->sounds.shelf && dw_shelf_is_stocked(setup->shelf))
        drop_departing_sounds(changed, setup->shelf);
    dw_sound_setup_clear(&changed->sounds);
    changed->sounds = dw_sound_setup_copy(setup);
    dw_document_allocate_sounds(changed, keep);
    return changed;
}

static bool is_missing(const DwLibrary *library, const char *sound) {
    return sound && dw_library_find(library, sound) < 0;
}

const char *dw_report_missing_sound(const DwReport *report, const DwLibrary *library, int place) {
    g_assert(place >= 0 && place < report->place_count);
    if (is_missing(library, report->places[place].sound))
        return report->places[place].sound;
    for (int step = 0; report->steps && step < report->path_length; step++)
        if (report->path[step] == place && is_missing(library, report->steps[step].sound))
            return report->steps[step].sound;
    return NULL;
}

int dw_report_count_missing_sounds(const DwReport *report, const DwLibrary *library, int *first) {
    int count = 0;
    for (int place = report->place_count - 1; place >= 0; place--) {
        if (!dw_report_missing_sound(report, library, place))
            continue;
        count++;
        if (first)
            *first = place;
    }
    return count;
}

DwDocument *dw_document_lock_sounds(const DwDocument *document, const int *places, int count,
                                    bool locked) {
    g_assert(count >= 0 && (places || count == 0));
    DwDocument *changed = dw_document_copy(document);
    for (int i = 0; i < count; i++)
        dw_document_take_level(changed,
                               changed->kind->with_sound_lock(changed->level, places[i], locked));
    return changed;
}

DwDocument *dw_document_give_sound(const DwDocument *document, const int *places, int count,
                                   const char *sound, bool lock) {
    g_assert(count >= 0 && (places || count == 0));
    g_autoptr(DwReport) report = measure(document);
    g_autofree const char **own = list_own_sounds(report);
    g_autofree const char **sounds = DW_NEW(const char *, report->place_count);
    for (int place = 0; place < report->place_count; place++)
        sounds[place] = report->places[place].sound;
    for (int i = 0; i < count; i++) {
        sounds[places[i]] = sound;
        if (report->places[places[i]].step >= 0)
            own[report->places[places[i]].step] = NULL;
    }
    DwDocument *changed = dw_document_lock_sounds(document, places, lock ? count : 0, true);
    dw_document_take_level(changed, changed->kind->with_sounds(changed->level, sounds));
    set_own_sounds(changed, report, own);
    return changed;
}

DwDocument *dw_document_give_step_sound(const DwDocument *document, int step, const char *sound,
                                        bool lock) {
    g_autoptr(DwReport) report = measure(document);
    g_assert(step >= 0 && step < report->path_length);
    const int place = report->path[step];
    if (!report->steps || report->places[place].step == step)
        return dw_document_give_sound(document, &place, 1, sound, lock);
    g_autofree const char **own = list_own_sounds(report);
    own[step] = g_strcmp0(sound, report->places[place].sound) ? sound : NULL;
    DwDocument *changed = dw_document_lock_sounds(document, &place, lock ? 1 : 0, true);
    set_own_sounds(changed, report, own);
    return changed;
}
