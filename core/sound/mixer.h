#pragma once

#include "core/sound/clip-store.h"
#include "core/sound/scene.h"

enum {
    DW_MIXER_FADE_FRAMES = DW_CLIP_RATE * 3 / 4
};

/* Plays one looped clip, or a whole scene round a listener. One thread calls dw_mixer_render(); one
 * thread, which may be another, calls everything else. */
typedef struct DwMixer DwMixer;

/* A silent mixer at full volume. */
DwMixer *dw_mixer_new(void);

/* Nothing may be rendering: close the output first. */
void dw_mixer_free(DwMixer *mixer);

/* Loops `clip`, with an equal-power cross-fade from whatever plays; NULL fades out. Takes its own
 * reference. A clip that can still be heard carries on from where it is. */
void dw_mixer_play(DwMixer *mixer, DwClip *clip);

/* Loops `clip` from `share`, 0 to 1, of the way through it, after a cross-fade of only 50 ms. */
void dw_mixer_cut_to(DwMixer *mixer, DwClip *clip, double share);

/* Glides to what `listener` hears in `scene`; a NULL scene fades out. Call it every frame while
 * listening: that is how movement, and clips that `store` has finished loading, are picked up. Only
 * what is in earshot is asked of `store`, which may be NULL if the places bring their own clips.
 * Entering a place fires its stingers, unless they fired in the last five seconds or the listener
 * is in a game.
 *
 * A clip from dw_mixer_play() takes over from the scene for as long as it plays. */
void dw_mixer_set_scene(DwMixer *mixer, const DwSoundScene *scene, const DwListener *listener,
                        DwClipStore *store);

/* Glides to a linear gain from 0 to 1. */
void dw_mixer_set_volume(DwMixer *mixer, double volume);

/* How far the newest clip is through its loop, 0 to 1; 0 when there is none. */
double dw_mixer_position(const DwMixer *mixer);

/* True when no scene is set and nothing plays, fades or waits. Only rendering finishes a fade. */
bool dw_mixer_is_silent(const DwMixer *mixer);

/* Fills `stereo` with the next frames at DW_CLIP_RATE. Never allocates, frees, locks or logs. */
void dw_mixer_render(DwMixer *mixer, float *stereo, int frames);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwMixer, dw_mixer_free)
