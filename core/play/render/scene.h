#pragma once

#include "core/play/art/art.h"
#include "core/play/render/texture.h"
#include "core/play/renderer.h"

/* What the parts of the renderer share. */

enum {
    DW_VIEW_DISTANCE = 22, /* in tiles; the fog is whole by then */
    DW_GRAIN_SIZE = 4096,
    DW_COLUMN_LINTELS = 4,
    DW_PLACE_LAMPS = DW_MAX_LIGHTS + 1,
};

typedef struct {
    float x, y, z;
} DwSpot;

/* What hides a sprite in one column of the frame. */
typedef struct {
    float depth; /* of the wall */
    int lintel_count;
    struct {
        float depth;
        int bottom;
    } lintels[DW_COLUMN_LINTELS];
    /* The last stair or rail in it: what is behind that shows only above `top`. */
    struct {
        float depth;
        int top;
    } ledge;
} DwColumn;

struct DwRenderer {
    DwTexture walls[DW_DECOR_COUNT][DW_WALL_FACE_COUNT];
    DwTexture floors[DW_DECOR_COUNT];
    DwTexture ceilings[2]; /* plaster, and beams */
    DwTexture door_frame;
    DwTexture leaves[DW_LEAF_COUNT];
    DwTexture treads[2]; /* of a flight that runs north, and east */
    DwTexture figures[DW_FIGURE_COUNT];
    uint32_t grain[DW_GRAIN_SIZE]; /* faint grey noise, which also hides banding in the dark */
    bool steady;
    GArray *columns; /* of DwColumn */
    GData *caches;   /* what a world's own drawing keeps from frame to frame */
};

/* One frame in the making. */
typedef struct DwScene {
    DwRenderer *renderer;
    const DwGame *game;
    const DwWorld *world;
    DwPixels frame;
    double clock; /* for what flickers; stands still in a steady picture */
    DwSpot eye;
    DwVec forward;
    float focal, horizon; /* in pixels */
    DwLight lantern, fog, tint;
    float fog_density, lightning, vignette;
    int grain_shift;
} DwScene;

/* The lights of one place in this frame. */
typedef struct {
    DwLight ambient;
    DwLight colours[DW_PLACE_LAMPS];
    DwSpot lamps[DW_PLACE_LAMPS];
    int lamp_count, place;
} DwLighting;

/* Stingers take turns, as the same scare twice is half a scare. */
typedef enum {
    DW_SCARE_FACE,
    DW_SCARE_SHADOW, /* a figure against a flash of lightning */
    DW_SCARE_EYES,
    DW_SCARE_NONE,
} DwScare;

static inline bool dw_scene_prize_is_gone(const DwScene *scene) {
    return scene->game->progress && scene->game->progress->has_prize;
}

/* light.c */

/* Sets the scene's lantern, fog and tint from the state of its game. */
void dw_scene_set_mood(DwScene *scene);

DwLighting dw_scene_lighting(const DwScene *scene, int place);

/* The cue of an omen of this kind that is armed in a place, or -1. */
int dw_scene_find_omen(const DwScene *scene, int place, DwOmen omen);

/* How much of an omen's figure shows, from 0 to 1. */
float dw_scene_omen_presence(const DwScene *scene, int cue);

/* A key's colour, at its brightest. */
DwLight dw_scene_key_light(const DwScene *scene, int key);

/* About 1, wavering like a flame; each `flame` wavers in its own way. */
float dw_scene_flicker(const DwScene *scene, int flame);

/* From 1 as a stinger goes off, to 0 when its apparition is gone. */
float dw_scene_shock(const DwScene *scene);

/* What the last stinger shows just now. */
DwScare dw_scene_scare(const DwScene *scene);

/* The light from the room and the lantern on a surface that faces `normal`. `beam` is how squarely
 * the lantern points at it. */
static inline DwLight dw_scene_light(const DwScene *scene, const DwLighting *lighting, DwSpot at,
                                     DwSpot normal, float beam) {
    DwLight light = lighting->ambient;
    for (int lamp = -1; lamp < lighting->lamp_count; lamp++) {
        const DwSpot from = lamp < 0 ? scene->eye : lighting->lamps[lamp];
        const DwSpot way = {from.x - at.x, from.y - at.y, from.z - at.z};
        const float square = way.x * way.x + way.y * way.y + way.z * way.z + 1e-4F;
        const float facing =
            (way.x * normal.x + way.y * normal.y + way.z * normal.z) / sqrtf(square);
        const float share = 0.35F + 0.65F * MAX(facing, 0);
        if (lamp < 0) {
            light += scene->lantern * (share * beam / (1 + 0.27F * square));
            continue;
        }
        /* A lamp throws most of its light straight down, in a pool. */
        const float below = way.z > 0 ? way.z * way.z / square : 0;
        light += lighting->colours[lamp] *
                 (share * (1 + 3 * below * below * below) / (1 + 0.9F * square));
    }
    return light;
}

/* How much of a thing shows through the fog at this distance, from 1 to 0. */
static inline float dw_scene_clarity(const DwScene *scene, float distance) {
    const float thickness = scene->fog_density * distance;
    return MAX(0, 1 - distance * distance / (DW_VIEW_DISTANCE * DW_VIEW_DISTANCE)) /
           (1 + thickness * thickness);
}

/* surfaces.c: floors, ceilings, walls and doorways; also fills the renderer's `columns`. */
void dw_scene_draw_surfaces(const DwScene *scene);

/* sprites.c: everything that stands in the rooms, and the lantern in hand. */
void dw_scene_draw_sprites(const DwScene *scene);

/* overhead.c: furnished rooms, from above. */
void dw_scene_draw_overhead(const DwScene *scene);
