#pragma once

#include "core/document/document.h"
#include "core/sound/walk.h"

/* Plays one looped sound, or a whole level round a listener; starting either ends the other. Sounds
 * are loaded, and the device opened and closed, off the main thread; the device is open only while
 * something can be heard. A device that is lost is reported, and opened again if it can be.
 *
 * Signals: "changed", what plays or what is wrong; "failed" (const char *), something to tell the
 * user; "scene-ended", whatever ended it. */
#define DW_TYPE_PLAYER (dw_player_get_type())
G_DECLARE_FINAL_TYPE(DwPlayer, dw_player, DW, PLAYER, GObject)

DwPlayer *dw_player_new(void);

/* Loops the sound called `name`. If the library has none, or `name` is NULL, it stops. */
void dw_player_play(DwPlayer *self, const DwLibrary *library, const char *name);

/* Loops a clip of the caller's from `from`, 0 to 1, of the way through. The cross-fade is short
 * enough for seeking, or for swapping in another version of the same piece. */
void dw_player_play_clip(DwPlayer *self, DwClip *clip, double from);
bool dw_player_is_playing_clip(const DwPlayer *self);

/* Fades out the sound or the scene. */
void dw_player_stop(DwPlayer *self);

/* The interned name of the sound that was asked for, or NULL. */
const char *dw_player_get_sound(const DwPlayer *self);

/* How far it is through its loop, 0 to 1. */
double dw_player_get_position(const DwPlayer *self);

/* Why nothing can be heard, or NULL. */
const char *dw_player_get_trouble(const DwPlayer *self);

/* Starts a document's live soundscape in place of whatever plays. It is silent until the first
 * update, and goes on until dw_player_stop(). */
void dw_player_start_scene(DwPlayer *self, const DwDocument *document);

/* Moves the listener, and the `count` monsters; with `monsters` NULL they stand in their rooms.
 * Places are the report's, positions are in tiles, and `facing` is clockwise from north, which is
 * an angle from east plus a quarter turn. Stingers fire as dw_mixer_set_scene() says. Cheap enough
 * for every frame, and does nothing once the scene has ended. */
void dw_player_update_scene(DwPlayer *self, const DwListener *listener,
                            const DwSceneMonster *monsters, int count);

/* From the next update on, every place sounds as it does when the listener is at this step of the
 * path; see dw_sound_scene_set_step(). A scene begins at step 0. */
void dw_player_set_scene_step(DwPlayer *self, double step);

/* Carries the scene on in another version of its document. Update it next. */
void dw_player_revise_scene(DwPlayer *self, const DwDocument *document);

/* The scene's walk along the critical path, or NULL. Valid until the scene is revised or ends. */
const DwWalk *dw_player_get_walk(const DwPlayer *self);
