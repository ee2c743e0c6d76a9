/* The top-down view: what the player can see is lit, and places already visited are remembered
 * faintly. */
#include "core/play/render/overhead.h"

#include "core/draw/icons.h"
#include "core/play/render/shade.h"
#include "core/play/space.h"
#include "core/play/stairs.h"

enum {
    TILES_DOWN = 9,
    LIGHT_RUN = 16,
};

void dw_overhead_look(DwOverhead *view) {
    const DwScene *scene = view->scene;
    view->left = scene->frame.width / 2.0 - scene->eye.x * view->scale;
    view->top = scene->frame.height / 2.0 - scene->eye.y * view->scale;
    for (int ray = 0; ray <= DW_OVERHEAD_RAYS; ray++) {
        const double turn = (ray + 0.5) * 4 / DW_OVERHEAD_RAYS;
        const double x = turn < 2 ? 1 - turn : turn - 3;
        const DwVec direction = {x, (turn < 2 ? 1 : -1) * (1 - fabs(x))};
        view->reach[ray] = (float)dw_world_clearance(scene->world, scene->game->player.at,
                                                     direction, DW_VIEW_DISTANCE);
    }
}

static DwLight light_at(const DwScene *scene, const DwLighting *lighting, float x, float y) {
    const float ahead =
        (x - scene->eye.x) * (float)scene->forward.x + (y - scene->eye.y) * (float)scene->forward.y;
    const float distance = hypotf(x - scene->eye.x, y - scene->eye.y) + 0.3F;
    const float beam = MAX(0, ahead / distance);
    const DwLight light = dw_scene_light(scene, lighting, (DwSpot){x, y, 0}, (DwSpot){0, 0, 1},
                                         0.6F + 2 * beam * beam);
    return (light / (1 + 0.2F * light) + 0.22F) * scene->tint;
}

/* Other floors lie beside the player's on the grid, and are not shown. */
static bool is_remembered(const DwScene *scene, int place) {
    const DwScript *script = scene->world->script;
    return scene->game->visited[place] &&
           (!script ||
            script->places[place].floor == script->places[scene->game->player.place].floor);
}

/* The pixels of one row that lie in one floor cell. */
static void draw_floor(const DwOverhead *view, const DwLighting *lighting, uint32_t *pixels,
                       int from, int to, float y, const DwScriptFlight *flight) {
    const DwScene *scene = view->scene;
    const float step = (float)(1 / view->scale);
    const int level = dw_texture_level(DW_TEXELS * step / 1.3F);
    const DwTexture *texture =
        /* Read transposed, as below, the treads of the other way are the right ones. */
        flight ? &scene->renderer->treads[flight->dx == 0]
               : &scene->renderer->floors[scene->world->places[lighting->place].decor];
    const int side = texture->width >> level;
    const float texels = (float)(DW_TEXELS >> level);
    /* Reading the floor transposed follows the order of its texels. */
    const uint32_t *line = texture->levels[level] + ((int)(y * texels) & (side - 1)) * side;
    const DwGain memory =
        dw_gain(DW_LIGHT(0.16F, 0.2F, 0.3F) * (float)is_remembered(scene, lighting->place));
    float x = (float)((from + 0.5 - view->left) / view->scale);
    DwLight start = light_at(scene, lighting, x, y);
    for (int column = from; column < to;) {
        const int count = MIN(LIGHT_RUN, to - column);
        const DwLight end = light_at(scene, lighting, x + step * (float)count, y);
        DwGain gain = dw_gain(start);
        const DwGain gain_step = dw_gain((end - start) / (float)count);
        for (int i = 0; i < count; i++, column++) {
            const float east = x - scene->eye.x;
            const float south = y - scene->eye.y;
            const bool seen = dw_overhead_sight(view, east, south) > -0.02F;
            pixels[column] =
                dw_shade(line[(int)(x * texels) & (side - 1)], seen ? gain : memory, 0x040406);
            gain = dw_gain_add(gain, gain_step);
            x += step;
        }
        start = end;
    }
}

static uint32_t wall_colour(const DwOverhead *view, int column, int row) {
    const DwScene *scene = view->scene;
    uint32_t colour = 0xff040406;
    for (int around = 0; around < 9; around++) {
        const int near_column = column + around % 3 - 1;
        const int near_row = row + around / 3 - 1;
        const DwCell cell = dw_world_cell(scene->world, near_column, near_row);
        if (cell.kind != DW_CELL_FLOOR)
            continue;
        const float east = (float)near_column / 2 - scene->eye.x;
        const float south = (float)near_row / 2 - scene->eye.y;
        if (dw_overhead_sight(view, east, south) > 0)
            return 0xff9a917e;
        if (is_remembered(scene, cell.place))
            colour = 0xff33363f;
    }
    return colour;
}

/* A wall, or the same in the colour of the gate or window that it is. */
static uint32_t barrier_colour(const DwOverhead *view, int column, int row) {
    const DwScript *script = view->scene->world->script;
    const DwFitting fitting = dw_world_fitting(view->scene->world, column, row);
    const uint32_t wall = wall_colour(view, column, row);
    if (fitting.kind == DW_FITTING_NONE || wall == 0xff040406)
        return wall;
    const int key = fitting.kind == DW_FITTING_GATE ? script->gates[fitting.index].key : -1;
    const DwLight paint = key >= 0 ? 1.6F * dw_scene_key_light(view->scene, key)
                          : fitting.kind == DW_FITTING_WINDOW ? DW_LIGHT(0.45F, 0.7F, 1.3F)
                                                              : DW_LIGHT(0.8F, 0.5F, 0.3F);
    return dw_shade(wall, dw_gain(paint), 0);
}

static void draw_row(const DwOverhead *view, int row, DwLighting *lighting) {
    const DwScene *scene = view->scene;
    const DwPixels *frame = &scene->frame;
    uint32_t *pixels = frame->pixels + (size_t)row * (size_t)frame->stride;
    const double y = (row + 0.5 - view->top) / view->scale;
    const int cell_row = dw_cell_index(y);
    for (int from = 0, column = dw_cell_index(-view->left / view->scale); from < frame->width;
         column++) {
        const double edge = view->left + dw_cell_edge(column + 1) * view->scale;
        const int to = (int)CLAMP(ceil(edge - 0.5), from, frame->width);
        const DwCell cell = dw_world_cell(scene->world, column, cell_row);
        if (dw_cell_is_open(cell)) {
            if (lighting->place != cell.place)
                *lighting = dw_scene_lighting(scene, cell.place);
            const DwFitting fitting = dw_world_fitting(scene->world, column, cell_row);
            draw_floor(view, lighting, pixels, from, to, (float)y,
                       fitting.kind == DW_FITTING_FLIGHT
                           ? &scene->world->script->flights[fitting.index]
                           : NULL);
        } else {
            const uint32_t colour =
                cell.kind == DW_CELL_OUTSIDE ? 0xff040406 : barrier_colour(view, column, cell_row);
            for (int x = from; x < to; x++)
                pixels[x] = colour;
        }
        from = to;
    }
}

bool dw_overhead_shows(const DwOverhead *view, DwVec at) {
    const DwVec eye = view->scene->game->player.at;
    return dw_vec_distance(eye, at) < 2 * TILES_DOWN && dw_world_sees(view->scene->world, eye, at);
}

static void draw_icon(const DwOverhead *view, cairo_t *cr, DwIcon icon, DwVec at, double size) {
    if (dw_overhead_shows(view, at))
        dw_icon_draw(cr, icon, dw_palette(true), view->left + at.x * view->scale,
                     view->top + at.y * view->scale, size * view->scale);
}

static void trace_to(const DwOverhead *view, cairo_t *cr, DwVec at) {
    cairo_line_to(cr, view->left + at.x * view->scale, view->top + at.y * view->scale);
}

void dw_overhead_draw_gaze(const DwOverhead *view, cairo_t *cr, const DwMonster *monster) {
    enum {
        RIBS = 16
    };
    const double range = dw_monster_sight(MAX(view->scene->game->player.gait, DW_GAIT_CREEPING));
    trace_to(view, cr, monster->at);
    for (int rib = -RIBS; rib <= RIBS; rib++) {
        const double angle = monster->facing + DW_MONSTER_HALF_VIEW * rib / RIBS;
        const double length = dw_world_clearance(view->scene->world, monster->at,
                                                 dw_vec_ahead((DwVec){0}, angle, 1), range);
        trace_to(view, cr, dw_vec_ahead(monster->at, angle, length));
    }
    cairo_set_source_rgba(cr, 0.9, 0.1, 0.08, 0.15 + 0.2 * monster->suspicion);
    cairo_fill(cr);
}

static void draw_script(const DwOverhead *view, cairo_t *cr) {
    const DwScene *scene = view->scene;
    const DwScript *script = scene->world->script;
    for (int place = 0; place < scene->world->report->place_count; place++) {
        const int lit = dw_progress_mood(scene->game->progress, scene->world, place).lights;
        for (int i = 0; i < MIN(lit, script->places[place].lamp_count); i++)
            draw_icon(view, cr, DW_ICON_LIGHT, script->places[place].lamps[i], 0.55);
    }
    for (int i = 0; i < script->pickup_count; i++) {
        const DwPickup *pickup = &script->pickups[i];
        if (isinf(scene->game->progress->taken[i]) && dw_overhead_shows(view, pickup->at))
            dw_key_draw(cr, script->keys[pickup->key].look, view->left + pickup->at.x * view->scale,
                        view->top + pickup->at.y * view->scale, 0.7 * view->scale);
    }
    for (int i = 0; i < script->gate_count; i++) {
        const DwGate *gate = &script->gates[i];
        if (gate->key >= 0 && isinf(scene->game->progress->opened[i]) &&
            dw_gate_adjoins(gate, scene->game->player.place))
            dw_keyhole_draw(cr, script->keys[gate->key].look, view->left + gate->at.x * view->scale,
                            view->top + gate->at.y * view->scale, 0.6 * view->scale);
    }
    for (int i = 0; i < script->cue_count; i++)
        if (dw_scene_omen_presence(scene, i) > 0)
            draw_icon(view, cr, DW_ICON_OMEN, script->cues[i].at, 0.7);
}

static void draw_figures(const DwOverhead *view, cairo_t *cr) {
    const DwGame *game = view->scene->game;
    for (int i = 0; i < game->world->thing_count; i++) {
        const DwFixture *thing = &game->world->things[i];
        if (thing->kind == DW_FIXTURE_LIGHT && !game->progress)
            draw_icon(view, cr, DW_ICON_LIGHT, thing->at, 0.55);
        else if (thing->kind == DW_FIXTURE_MAIN_ITEM && !dw_scene_prize_is_gone(view->scene))
            draw_icon(view, cr, DW_ICON_MAIN_ITEM, thing->at, 0.8);
        else if (thing->kind == DW_FIXTURE_SIDE_ITEM && !game->spent[i])
            draw_icon(view, cr, game->progress ? DW_ICON_CASKET : DW_ICON_SIDE_ITEM, thing->at,
                      0.6);
    }
    if (game->progress)
        draw_script(view, cr);
    for (int i = 0; i < game->monster_count; i++) {
        if (game->monsters[i].faded > 0.5)
            continue;
        if (!game->monsters[i].pursues && dw_overhead_shows(view, game->monsters[i].at))
            dw_overhead_draw_gaze(view, cr, &game->monsters[i]);
        draw_icon(view, cr, DW_ICON_MONSTER, game->monsters[i].at, 0.85);
    }
    if (dw_scene_shock(view->scene) > 0)
        draw_icon(view, cr, DW_ICON_STINGER, game->apparition, 0.5 + dw_scene_shock(view->scene));
    static const double arrow[][2] = {{0, 0.3}, {2.4, 0.27}, {G_PI, 0.08}, {-2.4, 0.27}};
    for (int corner = 0; corner < 4; corner++)
        trace_to(view, cr,
                 dw_vec_ahead(game->player.at, game->player.facing + arrow[corner][0],
                              arrow[corner][1]));
    cairo_close_path(cr);
    dw_set_colour(cr, dw_palette(true)->ink, 1 - 0.45 * game->player.crouch);
    cairo_fill_preserve(cr);
    dw_set_colour(cr, dw_palette(true)->ground, 1);
    cairo_set_line_width(cr, 0.03 * view->scale);
    cairo_stroke(cr);
}

cairo_t *dw_overhead_begin_drawing(const DwOverhead *view) {
    const DwPixels *frame = &view->scene->frame;
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create_for_data((unsigned char *)frame->pixels, CAIRO_FORMAT_ARGB32,
                                            frame->width, frame->height, frame->stride * 4);
    return cairo_create(surface);
}

void dw_scene_draw_overhead(const DwScene *scene) {
    const DwPixels *frame = &scene->frame;
    DwOverhead view = {.scene = scene, .scale = scene->focal / TILES_DOWN};
    dw_overhead_look(&view);
    DwLighting lighting = {.place = -1};
    for (int row = 0; row < frame->height; row++)
        draw_row(&view, row, &lighting);
    cairo_t *cr = dw_overhead_begin_drawing(&view);
    draw_figures(&view, cr);
    cairo_destroy(cr);
}
