#include "core/sound/mix/director.h"

#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/sound/effects.h"

enum {
    /* Dithering in a doorway must not fire a place's stingers again and again. */
    REST_FRAMES = 5 * DW_CLIP_RATE,
    /* Shares no factor with the number of stingers, so twelve places in a row start differently. */
    STINGER_STRIDE = 5,
};

static void drop_shots(DwDirector *director) {
    for (int i = 0; i < DW_MAX_VOLLEY; i++)
        g_clear_pointer(&director->shots[i], dw_clip_unref);
}

void dw_director_clear(DwDirector *director) {
    drop_shots(director);
    /* The stage still remembers the last volley's number. */
    *director = (DwDirector){.volley = director->volley};
}

static int first_stinger(const DwSoundScene *scene) {
    DwRandom random = dw_random_stream(scene->seed, 0, 0);
    return dw_random_below(&random, DW_STINGER_KINDS);
}

/* True when all of a place's stingers, or its omen, have loaded. */
static bool fetch_stingers(const DwSoundScene *scene, int place, DwClipStore *store,
                           DwClip **clips) {
    if (scene->places[place].omen) {
        clips[0] = dw_clip_store_effect(store, DW_EFFECT_OMEN);
        return clips[0] != NULL;
    }
    const int first = first_stinger(scene) + STINGER_STRIDE * place;
    bool ready = true;
    for (int i = 0; i < MIN(scene->places[place].stingers, DW_MAX_VOLLEY); i++) {
        clips[i] = dw_clip_store_effect(store, (first + i) % DW_STINGER_KINDS);
        ready = ready && clips[i];
    }
    return ready;
}

static bool is_resting(const DwDirector *director, int place, gint64 now) {
    for (int i = 0; i < DW_DIRECTOR_MEMORY; i++)
        if (director->resting[i].place == place && director->resting[i].until > now)
            return true;
    return false;
}

static void fire_on_entry(DwDirector *director, const DwSoundScene *scene, int place,
                          DwClipStore *store, gint64 now) {
    if (!director->in_scene || place != director->place)
        director->stingers_due = (scene->places[place].stingers > 0 || scene->places[place].omen) &&
                                 !is_resting(director, place, now);
    director->in_scene = true;
    director->place = place;
    DwClip *clips[DW_MAX_VOLLEY] = {0};
    if (!store || !director->stingers_due || !fetch_stingers(scene, place, store, clips))
        return;
    director->stingers_due = false;
    drop_shots(director);
    for (int i = 0; i < DW_MAX_VOLLEY && clips[i]; i++)
        director->shots[i] = dw_clip_ref(clips[i]);
    const unsigned slot = ++director->volley % DW_DIRECTOR_MEMORY;
    director->resting[slot].place = place;
    director->resting[slot].until = now + REST_FRAMES;
}

/* Asking for the next stinger at every update has it loaded before it is due. */
static void fire_on_cue(DwDirector *director, const DwSoundScene *scene, int count,
                        DwClipStore *store) {
    director->stinger_count = MIN(director->stinger_count, count);
    const int next = first_stinger(scene) + STINGER_STRIDE * director->stinger_count;
    DwClip *clip = store ? dw_clip_store_effect(store, next % DW_STINGER_KINDS) : NULL;
    if (!clip || director->stinger_count == count)
        return;
    director->stinger_count = count;
    drop_shots(director);
    director->shots[0] = dw_clip_ref(clip);
    director->volley++;
}

static DwClip *clip_for(const DwSoundScene *scene, const DwHeard *heard, DwClipStore *store) {
    if (heard->is_monster)
        return store ? dw_clip_store_effect(store, DW_EFFECT_MONSTER) : NULL;
    const DwScenePlace *place = &scene->places[heard->index];
    return place->clip || !store ? place->clip : dw_clip_store_sound(store, place->sound);
}

static void write_cues(const DwSoundScene *scene, const DwHearing *hearing, DwClipStore *store,
                       DwCueSheet *sheet) {
    for (const DwHeard *heard = hearing->heard; heard < hearing->heard + hearing->count; heard++) {
        DwClip *clip = clip_for(scene, heard, store);
        if (clip && clip->frames > 0)
            sheet->cues[sheet->cue_count++] =
                (DwCue){heard->is_monster ? -1 - heard->index : heard->index, clip, *heard};
    }
    /* Asking for the stingers of every place in earshot has them ready on entry. */
    for (int i = 0; store && i < hearing->count; i++) {
        DwClip *unused[DW_MAX_VOLLEY];
        if (!hearing->heard[i].is_monster)
            fetch_stingers(scene, hearing->heard[i].index, store, unused);
    }
}

void dw_director_update(DwDirector *director, DwSoundStage *stage, const DwSoundScene *scene,
                        const DwListener *listener, DwClipStore *store) {
    DwHearing hearing = {0};
    if (scene)
        dw_sound_scene_hear(scene, listener, &hearing);
    DwCueSheet sheet = {.in_scene = hearing.count > 0, .area = (float)hearing.area};
    if (scene && sheet.in_scene) {
        write_cues(scene, &hearing, store, &sheet);
        if (listener->in_game)
            fire_on_cue(director, scene, listener->stinger_count, store);
        else
            fire_on_entry(director, scene, listener->place, store, dw_sound_stage_clock(stage));
    } else {
        dw_director_clear(director);
    }
    sheet.volley = director->volley;
    DW_COPY(sheet.shots, director->shots, DW_MAX_VOLLEY);
    dw_sound_stage_post(stage, &sheet);
    if (store)
        dw_clip_store_trim(store);
}
