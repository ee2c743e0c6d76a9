#include "core/export/soundscape.h"

#include "core/base/memory.h"

DwSoundScene *dw_sound_scene_of_report(const DwReport *report, const DwLibrary *library) {
    DwSoundScene *scene = dw_sound_scene_new(report->place_count, report->opening_count, 0);
    for (int index = 0; index < report->place_count; index++) {
        const DwReportPlace *place = &report->places[index];
        scene->places[index] = (DwScenePlace){.sound = dw_library_find(library, place->sound),
                                              .area = place->area,
                                              .centre = {place->x, place->y}};
    }
    for (int index = 0; index < report->opening_count; index++) {
        const DwOpening opening = report->openings[index];
        scene->openings[index] = (DwSceneOpening){
            opening.a, opening.b,
            dw_sound_spot_midway(scene->places[opening.a].centre, scene->places[opening.b].centre)};
    }
    return scene;
}

void dw_soundscape_from_report(const DwDocument *document, DwSoundscape *soundscape) {
    g_autoptr(DwReport) report = dw_report_new(document);
    soundscape->scene = dw_sound_scene_of_report(report, soundscape->library);
    soundscape->walk =
        dw_walk_new(soundscape->scene, report->path, report->path_length, DW_WALK_SPEED);
}

DwSoundscape *dw_soundscape_new(const DwDocument *document, const DwLibrary *library) {
    g_assert(document && library);
    DwSoundscape *soundscape = DW_NEW(DwSoundscape, 1);
    soundscape->library = dw_library_ref(library);
    document->kind->build_soundscape(document, soundscape);
    g_assert(soundscape->scene && soundscape->walk);
    soundscape->scene->seed = document->intent.seed;
    return soundscape;
}

void dw_soundscape_free(DwSoundscape *soundscape) {
    dw_library_unref(soundscape->library);
    dw_sound_scene_free(soundscape->scene);
    dw_walk_free(soundscape->walk);
    g_free(soundscape);
}
