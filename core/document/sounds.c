#include "core/document/sounds.h"

#include "core/base/memory.h"

DwLibrary *dw_document_library(const DwDocument *document) {
    return dw_shelf_library(document->sounds.shelf);
}

static bool is_kept(const DwReportPlace *place, DwKeep keep, const DwShelf *shelf,
                    const DwLibrary *library) {
    if (place->sound_locked || !place->sound)
        return place->sound_locked;
    return keep == DW_KEEP_ALL || (keep == DW_KEEP_MISSING && shelf->paths[0] &&
                                   dw_library_find(library, place->sound) < 0);
}

void dw_document_allocate_sounds(DwDocument *document, DwKeep keep) {
    const DwSoundSetup *setup = &document->sounds;
    if (!dw_shelf_is_stocked(setup->shelf))
        return;
    g_autoptr(DwLibrary) library = dw_document_library(document);
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(setup);
    g_autoptr(DwReport) report = DW_NEW(DwReport, 1);
    document->kind->measure(document->level, &document->intent, report);
    g_autofree DwPlace *places = DW_NEW(DwPlace, report->place_count);
    for (int i = 0; i < report->place_count; i++) {
        const DwReportPlace *place = &report->places[i];
        const bool kept = is_kept(place, keep, setup->shelf, library);
        places[i] = (DwPlace){
            .tension = place->tension,
            .sound = kept || keep != DW_KEEP_NONE ? dw_library_find(pool, place->sound) : -1,
            .locked = kept,
        };
    }
    const DwSoundLevel level = {places,           report->place_count,
                                report->openings, report->opening_count,
                                report->path,     report->path_length};
    DwAllocationOptions options = {setup->allocation, setup->scale,
                                   document->intent.seed | (uint64_t)setup->shuffle << 32};
    if (!dw_allocate(pool, &level, &options, NULL)) {
        options.scale = DW_SCALE_ANY;
        dw_allocate(pool, &level, &options, NULL);
    }
    g_autofree const char **sounds = DW_NEW(const char *, report->place_count);
    for (int i = 0; i < report->place_count; i++) {
        const DwSound *sound = places[i].locked ? NULL : dw_library_sound(pool, places[i].sound);
        sounds[i] = sound ? sound->name : report->places[i].sound;
    }
    dw_document_take_level(document, document->kind->with_sounds(document->level, sounds));
}

/* Sounds that leave with their source have not gone missing. */
static void drop_departing_sounds(DwDocument *document, const DwShelf *next) {
    g_autoptr(DwLibrary) before = dw_document_library(document);
    g_autoptr(DwLibrary) after = dw_shelf_library(next);
    g_autoptr(DwReport) report = DW_NEW(DwReport, 1);
    document->kind->measure(document->level, &document->intent, report);
    g_autofree const char **sounds = DW_NEW(const char *, report->place_count);
    for (int i = 0; i < report->place_count; i++) {
        const DwReportPlace *place = &report->places[i];
        const bool departs = !place->sound_locked && dw_library_find(before, place->sound) >= 0 &&
                             dw_library_find(after, place->sound) < 0;
        sounds[i] = departs ? NULL : place->sound;
    }
    dw_document_take_level(document, document->kind->with_sounds(document->level, sounds));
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

int dw_report_count_missing_sounds(const DwReport *report, const DwLibrary *library, int *first) {
    int count = 0;
    for (int place = report->place_count - 1; place >= 0; place--) {
        const char *name = report->places[place].sound;
        if (!name || dw_library_find(library, name) >= 0)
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
    g_autoptr(DwReport) report = dw_report_new(document);
    g_autofree const char **sounds = DW_NEW(const char *, report->place_count);
    for (int place = 0; place < report->place_count; place++)
        sounds[place] = report->places[place].sound;
    for (int i = 0; i < count; i++)
        sounds[places[i]] = sound;
    DwDocument *changed = dw_document_lock_sounds(document, places, lock ? count : 0, true);
    dw_document_take_level(changed, changed->kind->with_sounds(changed->level, sounds));
    return changed;
}
