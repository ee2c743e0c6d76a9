#include "core/play/render/scene.h"
#include "core/play/stairs.h"

static const double EYE_HEIGHT = 1.02;
static const double CROUCH_DROP = 0.26;
static const double STRIDES_PER_TILE = 1.15;
/* On a stair the eye keeps this clear of its own floor and ceiling, which are all that is drawn. */
static const double HEADROOM = 0.12;

DwRenderer *dw_renderer_new(void) {
    DwRenderer *renderer = g_new0(DwRenderer, 1);
    for (int decor = 0; decor < DW_DECOR_COUNT; decor++) {
        for (int panel = 0; panel < DW_WALL_FACE_COUNT; panel++)
            renderer->walls[decor][panel] =
                dw_texture_take(dw_art_wall((DwDecor)decor, (DwWallFace)panel));
        renderer->floors[decor] = dw_texture_take(dw_art_floor((DwDecor)decor));
    }
    for (int beamed = 0; beamed < 2; beamed++)
        renderer->ceilings[beamed] = dw_texture_take(dw_art_ceiling(beamed));
    renderer->door_frame = dw_texture_take(dw_art_door_frame());
    for (int leaf = 0; leaf < DW_LEAF_COUNT; leaf++)
        renderer->leaves[leaf] = dw_texture_take(dw_art_leaf((DwLeaf)leaf));
    for (int eastward = 0; eastward < 2; eastward++)
        renderer->treads[eastward] = dw_texture_take(dw_art_treads(eastward));
    for (int figure = 0; figure < DW_FIGURE_COUNT; figure++)
        renderer->figures[figure] = dw_texture_take(dw_art_figure((DwFigure)figure));
    DwRandom random = dw_random_stream(0, 0, 0);
    for (int i = 0; i < DW_GRAIN_SIZE; i++)
        renderer->grain[i] = 0x010101U * (uint32_t)dw_random_below(&random, 5);
    renderer->columns = g_array_new(FALSE, FALSE, sizeof(DwColumn));
    return renderer;
}

void dw_renderer_free(DwRenderer *renderer) {
    for (int decor = 0; decor < DW_DECOR_COUNT; decor++) {
        for (int panel = 0; panel < DW_WALL_FACE_COUNT; panel++)
            dw_texture_clear(&renderer->walls[decor][panel]);
        dw_texture_clear(&renderer->floors[decor]);
    }
    for (int beamed = 0; beamed < 2; beamed++)
        dw_texture_clear(&renderer->ceilings[beamed]);
    dw_texture_clear(&renderer->door_frame);
    for (int leaf = 0; leaf < DW_LEAF_COUNT; leaf++)
        dw_texture_clear(&renderer->leaves[leaf]);
    for (int eastward = 0; eastward < 2; eastward++)
        dw_texture_clear(&renderer->treads[eastward]);
    for (int figure = 0; figure < DW_FIGURE_COUNT; figure++)
        dw_texture_clear(&renderer->figures[figure]);
    g_array_unref(renderer->columns);
    g_datalist_clear(&renderer->caches);
    g_free(renderer);
}

void dw_renderer_set_steady(DwRenderer *renderer, bool steady) {
    renderer->steady = steady;
}

bool dw_world_has_camera(const DwWorld *world, DwCamera camera) {
    return camera == DW_CAMERA_OVERHEAD || world->draw_eyes;
}

/* On the way down, one looks at the steps. */
static double stair_pitch(const DwGame *game) {
    const DwScriptFlight *flight = dw_world_flight_at(game->world, game->player.at);
    if (!flight || flight->climb > 0 || dw_world_ground(game->world, game->player.at) >= 0)
        return 0;
    const DwVec facing = dw_vec_ahead((DwVec){0}, game->player.facing, 1);
    return -0.35 * MAX(0, facing.x * flight->dx + facing.y * flight->dy) *
           MIN(1, 2 * dw_flight_along(flight, game->player.at));
}

void dw_renderer_draw(DwRenderer *renderer, const DwGame *game, DwCamera camera,
                      const DwPixels *frame) {
    if (frame->width < 1 || frame->height < 1)
        return;
    g_assert(frame->pixels && frame->stride >= frame->width);
    const DwAvatar *player = &game->player;
    const double bob =
        renderer->steady ? 0 : 0.014 * sin(2 * G_PI * STRIDES_PER_TILE * player->walked);
    const double ground = camera == DW_CAMERA_EYES ? dw_world_ground(game->world, player->at) : 0;
    const double eye = EYE_HEIGHT - CROUCH_DROP * player->crouch + bob + ground;
    DwScene scene = {
        .renderer = renderer,
        .game = game,
        .world = game->world,
        .frame = *frame,
        .clock = renderer->steady ? 0 : game->seconds,
        .eye = {(float)player->at.x, (float)player->at.y,
                (float)CLAMP(eye, HEADROOM, DW_WALL_HEIGHT - HEADROOM)},
        .forward = dw_vec_ahead((DwVec){0}, player->facing, 1),
        /* 83 degrees across at 16:10, and never much more in a wider frame. */
        .focal = (float)MAX(0.9 * frame->height, 0.47 * frame->width),
    };
    scene.horizon =
        (float)(frame->height / 2.0 +
                scene.focal * tan(player->pitch + (renderer->steady ? 0 : stair_pitch(game))));
    scene.grain_shift = (int)(dw_cell_hash((int)(scene.clock * 24), 0) % DW_GRAIN_SIZE);
    dw_scene_set_mood(&scene);
    g_array_set_size(renderer->columns, (guint)frame->width);
    if (camera == DW_CAMERA_EYES && game->world->draw_eyes)
        game->world->draw_eyes(&scene);
    else
        game->world->draw_overhead(&scene);
}
