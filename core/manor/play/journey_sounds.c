#include "core/manor/play/journey_sounds.h"

#include "core/base/memory.h"
#include "core/manor/analysis.h"

#include <math.h>

/* How far behind the listener a chasing monster keeps, in tiles. */
static const double CHASE_GAP = 2;

typedef struct {
    DwAnalysis *analysis;
    int *sounds;        /* for each beat, in the library */
    int monster;        /* the scene's, which beats share */
    int beat, previous; /* as the scene has them now; see set_step() */
} Beats;

static void free_beats(void *data) {
    Beats *beats = data;
    dw_analysis_unref(beats->analysis);
    g_free(beats->sounds);
    g_free(beats);
}

static void arm(DwSoundScene *scene, const DwBeatFacts *beat) {
    DwScenePlace *place = &scene->places[beat->room];
    place->stingers = beat->event == DW_BEAT_STINGER || beat->event == DW_BEAT_CHASE;
    place->omen = beat->event == DW_BEAT_OMEN;
}

static void set_rooms(DwSoundScene *scene, const Beats *beats) {
    const DwJourney *journey = beats->analysis->journey;
    for (int room = 0; room < scene->place_count; room++) {
        const int stay = dw_journey_beat_of_room(journey, room, beats->previous);
        if (stay < 0)
            continue;
        scene->places[room].sound = beats->sounds[stay];
        arm(scene, &(DwBeatFacts){.room = room});
    }
    /* The next beat is armed too, so that its sound is heard ahead and its stinger is loaded. */
    for (int beat = beats->beat; beat < MIN(beats->previous + 2, journey->length); beat++) {
        scene->places[journey->beats[beat].room].sound = beats->sounds[beat];
        arm(scene, &journey->beats[beat]);
    }
}

/* The other rooms change in the middle of a beat. At its door they are too loud to. */
static void set_step(DwSoundScene *scene, double step, const DwListener *listener, void *data) {
    Beats *beats = data;
    const DwJourney *journey = beats->analysis->journey;
    step = fmin(fmax(step, 0), journey->length - 1);
    const int beat = (int)(step + 0.5), previous = (int)step;
    if (beat != beats->beat || previous != beats->previous) {
        beats->beat = beat;
        beats->previous = previous;
        set_rooms(scene, beats);
    }
    const DwBeatFacts *now = &journey->beats[beat];
    DwSceneMonster *monster = &scene->monsters[beats->monster];
    monster->place = dw_event_is_danger(now->event) ? now->room : -1;
    monster->at = scene->places[now->room].centre;
    if (now->event == DW_BEAT_CHASE && listener->place == now->room)
        monster->at = (DwSoundSpot){listener->at.x - CHASE_GAP * sin(listener->facing),
                                    listener->at.y + CHASE_GAP * cos(listener->facing)};
}

void dw_journey_direct_scene(const DwManor *manor, const DwLibrary *library, DwSoundScene *scene) {
    g_assert(manor->paced && scene->place_count == manor->room_count && !scene->changes.data);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourney *journey = analysis->journey;
    if (journey->length == 0)
        return;
    Beats *beats = DW_NEW(Beats, 1);
    *beats = (Beats){g_steal_pointer(&analysis), DW_NEW(int, journey->length),
                     .monster = scene->monster_count++, .beat = -1};
    for (int beat = 0; beat < journey->length; beat++)
        beats->sounds[beat] = dw_library_find(library, dw_journey_sound(journey, manor, beat));
    scene->changes = (DwSceneChanges){set_step, beats, free_beats};
    dw_sound_scene_set_step(scene, 0, &(DwListener){.place = -1});
}
