/* Grounds from above. The moon shows the tiles faintly everywhere; the lantern lights what is in
 * sight, and only there can anything that moves be seen. */
#include "core/grounds/play/outdoors.h"

#include "core/grounds/draw/graveyard/brush.h"
#include "core/grounds/draw/sweep.h"
#include "core/grounds/play/scenery.h"
#include "core/play/render/billboard.h"
#include "core/play/render/overhead.h"
#include "core/play/render/shade.h"

enum {
    TILES_DOWN = 10,
    LIGHT_SPACING = 6, /* pixels */
    FOOT = 22,         /* hundredths of a tile by which feet are drawn below a figure's position */
};

static const float MONSTER_HEIGHT = 1.75F;
/* Sight reaches this far into what stops it, so that the near side of a tree is lit. */
static const float GLIMPSE = 0.9F;
static const float PENUMBRA = 0.45F;
/* Seen from above, a figure is squatter than from the ground. */
static const float STOUTNESS = 1.3F;

typedef struct {
    const DwOverhead *view;
    float held_x,
        held_y; /* the pixels from the frame's centre to the player, near the map's edge */
} Camera;

/* From 0 to 1. Looking a little to each side too gives shadows a soft edge. */
static float share_seen(const DwOverhead *view, float east, float south) {
    const float turn = PENUMBRA / (fabsf(east) + fabsf(south) + 0.5F);
    float seen = 0;
    for (int look = -2; look <= 2; look++) {
        const float aside = turn * (float)look / 2;
        const float inside =
            1 + dw_overhead_sight(view, east - aside * south, south + aside * east) / GLIMPSE;
        seen += CLAMP(inside, 0, 1) / 5;
    }
    return seen;
}

static DwSweepSample sample_light(const void *data, float x, float y) {
    const Camera *camera = data;
    const DwOverhead *view = camera->view;
    const DwScene *scene = view->scene;
    const float east = x - (float)(view->left / view->scale) - scene->eye.x;
    const float south = y - (float)(view->top / view->scale) - scene->eye.y;
    const float square = east * east + south * south;
    const float ahead =
        (east * (float)scene->forward.x + south * (float)scene->forward.y) / (sqrtf(square) + 0.3F);
    const float beam = 0.75F + 1.1F * MAX(0, ahead) * ahead;
    const float seen = share_seen(view, east, south);
    const DwLight moon =
        DW_LIGHT(0.5F, 0.58F, 0.72F) * (0.62F + 0.6F * seen + 1.4F * scene->lightning);
    const DwLight lantern = scene->lantern * (seen * beam / (1.3F + 0.3F * square));
    const float across = x * (float)view->scale;
    const float down = y * (float)view->scale;
    /* The frame darkens towards its edges, but never round a player who stands there. */
    const float off_centre =
        MIN(dw_scene_off_centre(scene, across, down),
            dw_scene_off_centre(scene, across - camera->held_x, down - camera->held_y));
    const DwLight tint = scene->tint * MAX(0, 1 - 1.3F * scene->vignette * off_centre);
    const DwLight light = moon + lantern;
    /* Some of the lantern's colour hangs in the air, or on green grass it would show as green. */
    return (DwSweepSample){
        light / (1 + 0.2F * light) * tint *
            (dw_as_grounds(scene->world->level)->tileset->built_in ? 1.15F : 0.62F),
        lantern * DW_LIGHT(0.075F, 0.035F, 0) * tint};
}

/* The rectangle of a figure that stands at a point. */
static DwBillboard stand(const DwOverhead *view, DwFigure figure, DwVec at, float tiles) {
    const DwTexture *texture = &view->scene->renderer->figures[figure];
    const float height = tiles * (float)view->scale;
    const float width = STOUTNESS * height * (float)texture->width / (float)texture->height;
    return (DwBillboard){(float)(view->left + at.x * view->scale) - width / 2,
                         (float)(view->top + (at.y + FOOT / 100.0) * view->scale) - height, width,
                         height, 0};
}

static void draw_glow(const DwScene *scene, DwBillboard board, double across, double down,
                      float size, DwLight colour) {
    dw_billboard_glow(scene, dw_billboard_spot(board, across, down, size), colour);
}

static void draw_goal(const DwOverhead *view) {
    const DwScene *scene = view->scene;
    const DwBillboard board =
        stand(view, DW_FIGURE_RELIC, scene->world->things[scene->world->goal].at, 1.25F);
    dw_billboard_draw(scene, board, &scene->renderer->figures[DW_FIGURE_RELIC],
                      DW_LIGHT(1.2F, 1.15F, 1.05F), 1, false);
    draw_glow(scene, board, 0.5, 0.2, 4, DW_LIGHT(0.45F, 0.3F, 0.1F) * dw_scene_flicker(scene, 1));
}

static void draw_monster(const DwOverhead *view, const DwMonster *monster) {
    const DwScene *scene = view->scene;
    const bool hunts = dw_monster_hunts(monster);
    const DwFigure figure = hunts                          ? DW_FIGURE_MONSTER_HUNTING
                            : sin(monster->facing) > -0.35 ? DW_FIGURE_MONSTER
                                                           : DW_FIGURE_MONSTER_BACK;
    const double stride = 2.2 * monster->walked;
    const DwBillboard board =
        stand(view, figure, monster->at, MONSTER_HEIGHT - 0.05F * (float)fabs(cos(G_PI * stride)));
    draw_glow(scene, board, 0.5, 0.55, 2.4F, DW_LIGHT(0.2F, 0.03F, 0.02F) * (hunts ? 2.0F : 1.0F));
    dw_billboard_draw(scene, board, &scene->renderer->figures[figure], DW_LIGHT(1.3F, 1.35F, 1.45F),
                      1, (int)stride % 2);
    for (int side = -1; figure != DW_FIGURE_MONSTER_BACK && side <= 1; side += 2)
        draw_glow(scene, board, 0.5 + side * DW_MONSTER_EYES_APART, DW_MONSTER_EYES_DOWN, 0.09F,
                  DW_LIGHT(2, 0.5F, 0.2F));
}

/* It swells towards the player's face as it fades. */
static void draw_apparition(const DwOverhead *view) {
    const DwScene *scene = view->scene;
    const float shock = dw_scene_shock(scene);
    const DwFigure figure =
        dw_scene_scare(scene) == DW_SCARE_SHADOW ? DW_FIGURE_MONSTER_HUNTING : DW_FIGURE_APPARITION;
    DwBillboard board = stand(view, figure, scene->game->apparition, 7 - 5 * shock * shock);
    board.top += 0.42F * board.height;
    dw_billboard_draw(scene, board, &scene->renderer->figures[figure],
                      DW_LIGHT(0.95F, 1.15F, 1.35F), MIN(0.9F, 2 * shock), false);
}

/* A cloaked figure, whose face and lantern turn the way that the player faces. */
static void draw_player(const DwOverhead *view, cairo_t *cr) {
    const DwScene *scene = view->scene;
    const DwAvatar *player = &scene->game->player;
    const double stride = scene->renderer->steady ? 0 : sin(7 * player->walked);
    const DwVec ahead = scene->forward;
    DwBrush brush = {.cr = cr};
    cairo_save(cr);
    cairo_translate(cr, view->left + player->at.x * view->scale,
                    view->top + (player->at.y + FOOT / 100.0) * view->scale);
    cairo_scale(cr, view->scale / 100, view->scale / 100 * (1 - 0.22 * player->crouch));
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    dw_brush_blot(&brush, 0, 0, 34, 0.4, DW_INK, 0.8);
    for (int side = -1; side <= 1; side += 2)
        dw_brush_oval(&brush, 8 * side + 6 * side * stride * ahead.x, 3 * side * stride * ahead.y,
                      6, 4);
    dw_brush_solid(&brush, 0x3a2a22);
    cairo_translate(cr, 0, -2 * fabs(stride));
    const DwVec lamp = {30 * ahead.x - 26 * ahead.y, -30 + 14 * ahead.y + 2 * stride};
    for (int front = 0; front < 2; front++) {
        if (front == (ahead.y > -0.3)) {
            dw_rounded_rectangle(cr, lamp.x - 6, lamp.y - 9, 12, 17, 3);
            dw_brush_solid(&brush, dw_tone(0xffe2a0, 1.2 - 0.6 * player->crouch));
        }
        if (front)
            break;
        dw_brush_path(&brush,
                      "M-22 -4 C-19 -26 -19 -48 -11 -58 L11 -58 C19 -48 19 -26 22 -4 C8 1 -8 "
                      "1 -22 -4Z");
        dw_brush_solid(&brush, 0xc9b99a);
        dw_brush_path(&brush,
                      "M-19 -42 C-17 -52 -13 -56 -12 -60 C-18 -76 -8 -86 0 -90 C8 -86 18 -76 "
                      "12 -60 C13 -56 17 -52 19 -42 C8 -36 -8 -36 -19 -42Z");
        dw_brush_solid(&brush, 0xe0d2b4);
        dw_brush_oval(&brush, 6 * ahead.x, -68, 5.5 + 2 * ahead.y, 8);
        dw_brush_fill(&brush, 0x2a1c18, ahead.y > -0.4);
    }
    dw_brush_blot(&brush, lamp.x, lamp.y, 34, 1, 0xffd080, 0.6 * (1 - 0.7 * player->crouch));
    cairo_restore(cr);
}

/* Those north of the player are drawn before it, and the others after. */
static void draw_monsters(const DwOverhead *view, bool north) {
    const DwGame *game = view->scene->game;
    for (int i = 0; i < game->monster_count; i++)
        if ((game->monsters[i].at.y < game->player.at.y) == north &&
            dw_overhead_shows(view, game->monsters[i].at))
            draw_monster(view, &game->monsters[i]);
}

static void draw_figures(const DwOverhead *view) {
    const DwGame *game = view->scene->game;
    cairo_t *cr = dw_overhead_begin_drawing(view);
    for (int i = 0; i < game->monster_count; i++)
        if (dw_overhead_shows(view, game->monsters[i].at))
            dw_overhead_draw_gaze(view, cr, &game->monsters[i]);
    draw_goal(view);
    draw_monsters(view, true);
    draw_player(view, cr);
    cairo_destroy(cr);
    draw_monsters(view, false);
    if (dw_scene_shock(view->scene) > 0)
        draw_apparition(view);
}

static DwScenery *scenery_of(DwRenderer *renderer) {
    static const char key[] = "grounds-scenery";
    if (!g_datalist_get_data(&renderer->caches, key))
        g_datalist_set_data_full(&renderer->caches, key, g_new0(DwScenery, 1), dw_scenery_free);
    return g_datalist_get_data(&renderer->caches, key);
}

/* Where the map begins along one axis of the frame: as near to `wish` as shows nothing beyond the
 * map, or centred if the map is the shorter. All in pixels. */
static double keep_on_map(double wish, double map, int frame) {
    return map < frame ? floor((frame - map) / 2) : CLAMP(wish, frame - map, 0);
}

void dw_grounds_draw_outdoors(const DwScene *scene) {
    DwOverhead view = {.scene = scene, .scale = MAX(1, roundf(scene->focal / TILES_DOWN))};
    dw_overhead_look(&view);
    const DwVec centred = {round(view.left), round(view.top)};
    view.left = keep_on_map(centred.x, scene->world->width * view.scale, scene->frame.width);
    view.top = keep_on_map(centred.y, scene->world->height * view.scale, scene->frame.height);
    const Camera camera = {&view, (float)(view.left - centred.x), (float)(view.top - centred.y)};
    DwTerrainPatch patch = {
        .frame = scene->frame, .x = (int)-view.left, .y = (int)-view.top, .scale = view.scale};
    dw_scenery_copy(scenery_of(scene->renderer), dw_as_grounds(scene->world->level), &patch);
    patch.x = patch.y = 0;
    dw_sweep(&patch, (DwSweep){LIGHT_SPACING, sample_light, dw_sweep_light, &camera});
    /* Nothing stands between the camera and a figure. */
    for (int x = 0; x < scene->frame.width; x++)
        g_array_index(scene->renderer->columns, DwColumn, x) =
            (DwColumn){.depth = DW_VIEW_DISTANCE};
    draw_figures(&view);
}
