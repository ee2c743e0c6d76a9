/* Casts one ray for each column, front to back. Light is worked out every few pixels and
 * interpolated between. */
#include "core/play/render/shade.h"
#include "core/play/space.h"
#include "core/play/stairs.h"

enum {
    LIGHT_RUN = 12,
    CACHED_PLACES = 16,
};

static const double RAIL_HEIGHT = 0.42;
static const double OPENING_SECONDS = 0.3;

typedef struct {
    const DwScene *scene;
    DwLighting *cache;
    bool *marked; /* for each slot of the cache: an omen has marked its walls */
    int x;
    DwSpot direction;
    float stretch;   /* distance for each unit of depth */
    int top, bottom; /* the rows not yet drawn */
    const uint32_t *grain;
} Column;

typedef struct {
    DwLight light, haze;
} Sample;

static const DwLighting *lighting_of(const Column *column, int place) {
    DwLighting *slot = &column->cache[place % CACHED_PLACES];
    if (slot->place != place) {
        *slot = dw_scene_lighting(column->scene, place);
        column->marked[place % CACHED_PLACES] =
            dw_scene_find_omen(column->scene, place, DW_OMEN_MARKS) >= 0;
    }
    return slot;
}

/* The first row at or below a height, among those not yet drawn. */
static int row_of(const Column *column, double height, double depth) {
    const DwScene *scene = column->scene;
    const double row = scene->horizon + (scene->eye.z - height) * scene->focal / MAX(depth, 1e-4);
    return (int)ceil(CLAMP(row - 0.5, column->top, column->bottom));
}

static inline Sample take_sample(const Column *column, const DwLighting *lighting, DwSpot at,
                                 DwSpot normal, float depth, int row, float openness) {
    const DwScene *scene = column->scene;
    const float off_centre = dw_scene_off_centre(scene, (float)column->x, (float)row);
    const DwLight tint = scene->tint * (1 - scene->vignette * off_centre);
    const float clarity = dw_scene_clarity(scene, depth * column->stretch);
    const DwLight light = dw_scene_light(scene, lighting, at, normal, dw_beam(off_centre));
    /* Bright light levels off, as it does on film. */
    return (Sample){light / (1 + 0.2F * light) * tint * (clarity * openness),
                    scene->fog * tint * (1 - clarity)};
}

/* Corners are dark: from 1 in the open down to about a half against a wall. */
static inline float openness_at(float gap) {
    const float near = MAX(0, 1 - gap * 2.4F);
    return 1 - 0.55F * near * near;
}

/* The distance to the nearest wall of the tile, looking along x, along y, or both. */
static inline float gap_to_wall(const DwWorld *world, DwSpot at, bool along_x, bool along_y) {
    const int x = CLAMP((int)at.x, 0, world->width - 1);
    const int y = CLAMP((int)at.y, 0, world->height - 1);
    const DwCell *tile = &world->cells[(2 * y + 1) * world->columns + 2 * x + 1];
    const float east = at.x - (float)x - 0.5F;
    const float south = at.y - (float)y - 0.5F;
    float gap = 1;
    if (along_x && tile[east > 0 ? 1 : -1].kind == DW_CELL_WALL)
        gap = 0.4F - fabsf(east);
    if (along_y && tile[south > 0 ? world->columns : -world->columns].kind == DW_CELL_WALL)
        gap = MIN(gap, 0.4F - fabsf(south));
    return MAX(gap, 0);
}

typedef struct {
    Sample sample;
    DwSpot at;
    float depth;
} FlatSample;

static inline FlatSample sample_flat(const Column *column, const DwLighting *lighting, float height,
                                     int row) {
    const DwScene *scene = column->scene;
    const float drop = scene->eye.z - height;
    const float rows = MAX(0.5F, fabsf((float)row + 0.5F - scene->horizon));
    const float depth = MIN(fabsf(drop) * scene->focal / rows, DW_VIEW_DISTANCE);
    const DwSpot at = {scene->eye.x + column->direction.x * depth,
                       scene->eye.y + column->direction.y * depth, height};
    const float openness = openness_at(gap_to_wall(scene->world, at, true, true));
    const DwSpot normal = {0, 0, drop > 0 ? 1.0F : -1.0F};
    return (FlatSample){take_sample(column, lighting, at, normal, depth, row,
                                    drop > 0 ? openness : 0.7F * openness),
                        at, depth};
}

static void draw_flat(const Column *column, const DwTexture *texture, int place, double height,
                      int from, int to) {
    if (from >= to)
        return;
    const DwScene *scene = column->scene;
    const DwLighting *lighting = lighting_of(column, place);
    const int stride = scene->frame.stride;
    uint32_t *pixel = scene->frame.pixels + (size_t)from * (size_t)stride + column->x;
    FlatSample start = sample_flat(column, lighting, (float)height, from);
    for (int row = from; row < to;) {
        const int count = MIN(LIGHT_RUN, to - row);
        const FlatSample end = sample_flat(column, lighting, (float)height, row + count);
        const float share = 1 / (float)count;
        const float slant = 0.4F * fabsf(end.depth - start.depth) * share;
        const int level = dw_texture_level(DW_TEXELS * MAX(slant, start.depth / scene->focal));
        const uint32_t *texels = texture->levels[level];
        const uint32_t side = (uint32_t)texture->width >> level;
        const float unit = (float)((DW_TEXELS << 12) >> level);
        uint32_t u = (uint32_t)(int32_t)(start.at.x * unit);
        uint32_t v = (uint32_t)(int32_t)(start.at.y * unit);
        const uint32_t u_step = (uint32_t)(int32_t)((end.at.x - start.at.x) * unit * share);
        const uint32_t v_step = (uint32_t)(int32_t)((end.at.y - start.at.y) * unit * share);
        DwGain gain = dw_gain(start.sample.light);
        const DwGain gain_step = dw_gain((end.sample.light - start.sample.light) * share);
        const uint32_t haze = dw_light_pixel((start.sample.haze + end.sample.haze) * 0.5F);
        const uint32_t *grain = column->grain + row % (DW_GRAIN_SIZE / 4);
        for (int i = 0; i < count; i++, pixel += stride) {
            const uint32_t texel = texels[(u >> 12 & (side - 1)) * side + (v >> 12 & (side - 1))];
            *pixel = dw_shade(texel, gain, haze + grain[i]);
            gain = dw_gain_add(gain, gain_step);
            u += u_step;
            v += v_step;
        }
        row += count;
        start = end;
    }
}

/* Where a ray meets an upright surface. */
typedef struct {
    const DwLighting *lighting;
    DwSpot at, normal;
    float depth, along, openness;
    int level;
    DwLight paint;
} Face;

static Face face_of(const Column *column, const DwRay *ray, int place) {
    const DwScene *scene = column->scene;
    const float depth = MAX((float)ray->distance, 1e-3F);
    Face face = {.lighting = lighting_of(column, place),
                 .at = {scene->eye.x + column->direction.x * depth,
                        scene->eye.y + column->direction.y * depth, 0},
                 .normal = {ray->crossed_x ? (float)-ray->step_x : 0,
                            ray->crossed_x ? 0 : (float)-ray->step_y, 0},
                 .depth = depth,
                 .paint = DW_LIGHT(1, 1, 1)};
    face.along = ray->crossed_x ? face.at.y : face.at.x;
    face.openness =
        openness_at(gap_to_wall(scene->world, face.at, !ray->crossed_x, ray->crossed_x));
    const float squareness = fabsf(ray->crossed_x ? column->direction.x : column->direction.y);
    face.level = dw_texture_level(DW_TEXELS * depth / scene->focal / sqrtf(MAX(squareness, 0.05F)));
    return face;
}

static inline Sample sample_face(const Column *column, const Face *face, float height, int row) {
    const float openness = openness_at(MAX(0, MIN(height, (float)DW_WALL_HEIGHT - height)));
    Sample sample = take_sample(column, face->lighting, (DwSpot){face->at.x, face->at.y, height},
                                face->normal, face->depth, row, openness * face->openness);
    sample.light *= face->paint;
    return sample;
}

/* `across` is in tiles. A `lying` texture is turned on its side, for the head of a door frame. */
static void draw_face(const Column *column, const Face *face, const DwTexture *texture,
                      float across, bool lying, int from, int to) {
    if (from >= to)
        return;
    const DwScene *scene = column->scene;
    const int stride = scene->frame.stride;
    uint32_t *pixel = scene->frame.pixels + (size_t)from * (size_t)stride + column->x;
    const float fall = face->depth / scene->focal;
    float height = scene->eye.z - ((float)from + 0.5F - scene->horizon) * fall;
    const uint32_t side = (uint32_t)DW_TEXELS >> face->level;
    const uint32_t rows = (uint32_t)texture->height >> face->level;
    const uint32_t u = (uint32_t)(int)(across * (float)side) & (side - 1);
    const uint32_t *texels = texture->levels[face->level] + (lying ? u : u * rows);
    const uint32_t spacing = lying ? rows : 1;
    /* Close up, texels would show as squares, so each is blended with the next. */
    const bool magnified = face->level == 0 && !lying;
    const uint32_t *beside = texture->levels[face->level] + ((u + 1) & (side - 1)) * rows;
    const uint32_t lean = (uint32_t)(int)(across * (float)(side << 8)) & 255;
    const float summit = (float)(lying ? DW_DOOR_HEIGHT + 2 * DW_WALL_HALF : DW_WALL_HEIGHT);
    uint32_t v = (uint32_t)(MAX(0, summit - height) * (float)(side << 16));
    const uint32_t v_step = (uint32_t)(MIN(fall, 1) * (float)(side << 16));
    const DwGain moonlight = dw_gain(scene->tint * (0.8F + 2 * scene->lightning) *
                                     dw_scene_clarity(scene, face->depth / 2));
    Sample start = sample_face(column, face, height, from);
    for (int row = from; row < to;) {
        const int count = MIN(2 * LIGHT_RUN, to - row);
        height -= fall * (float)count;
        const Sample end = sample_face(column, face, height, row + count);
        DwGain gain = dw_gain(start.light);
        const DwGain gain_step = dw_gain((end.light - start.light) / (float)count);
        const uint32_t haze = dw_light_pixel(start.haze);
        const uint32_t *grain = column->grain + row % (DW_GRAIN_SIZE / 4);
        for (int i = 0; i < count; i++, pixel += stride, v += v_step) {
            const uint32_t at = v >> 16 & (rows - 1);
            uint32_t texel = texels[at * spacing];
            if (magnified) {
                const uint32_t below = (at + 1) & (rows - 1);
                texel =
                    dw_texel_mix(dw_texel_mix(texel, beside[at], lean),
                                 dw_texel_mix(texels[below], beside[below], lean), v >> 8 & 255);
            }
            *pixel = dw_shade(texel, texel >> 31 ? gain : moonlight, haze + grain[i]);
            gain = dw_gain_add(gain, gain_step);
        }
        row += count;
        start = end;
    }
}

static DwWallFace choose_panel(const DwWorld *world, const DwRay *ray, const Face *face, int place,
                               bool marked) {
    const int tile = 2 * (int)face->along + 1;
    const int column = ray->crossed_x ? ray->column : tile;
    const int row = ray->crossed_x ? tile : ray->row;
    const DwCell beyond = dw_world_cell(world, column + (ray->crossed_x ? ray->step_x : 0),
                                        row + (ray->crossed_x ? 0 : ray->step_y));
    if (dw_world_cell(world, column, row).kind != DW_CELL_WALL)
        return DW_WALL_FACE_PLAIN;
    if (world->script ? dw_world_fitting(world, column, row).kind == DW_FITTING_WINDOW
                      : beyond.kind == DW_CELL_OUTSIDE && tile % 6 == 3)
        return DW_WALL_FACE_WINDOW;
    const uint32_t roll = dw_cell_hash(column + 1024 * place, row) % 100;
    const DwWorldPlace *facts = &world->places[place];
    if (marked ? roll < 70 : facts->scares.monster && roll < 16)
        return DW_WALL_FACE_CLAWED;
    if (roll > (facts->decor == DW_DECOR_STUDY ? 45U : 62U) &&
        (facts->decor == DW_DECOR_STUDY || tile % 4 == 1))
        return DW_WALL_FACE_ORNAMENT;
    return roll % 6 == 0 ? DW_WALL_FACE_DECAYED : DW_WALL_FACE_PLAIN;
}

static bool is_doorway(const DwWorld *world, int column, int row) {
    return dw_world_cell(world, column, row).kind == DW_CELL_DOOR ||
           dw_world_fitting(world, column, row).kind == DW_FITTING_GATE;
}

/* Whether the ray has met the post at the side of a doorway. */
static bool is_door_post(const DwWorld *world, const DwRay *ray) {
    const int along_x = !ray->crossed_x;
    const int along_y = ray->crossed_x;
    return is_doorway(world, ray->column + along_x, ray->row + along_y) ||
           is_doorway(world, ray->column - along_x, ray->row - along_y);
}

/* Draws a wall down to `foot`, with a door frame on its lower part if it is `framed`. */
static void draw_wall(Column *column, const DwRay *ray, int place, double foot, bool framed) {
    const DwScene *scene = column->scene;
    const DwRenderer *renderer = scene->renderer;
    const Face face = face_of(column, ray, place);
    const int end = row_of(column, foot, face.depth);
    const int head = framed ? row_of(column, DW_DOOR_HEIGHT + 2 * DW_WALL_HALF, face.depth) : end;
    const int post = framed ? row_of(column, DW_DOOR_HEIGHT, face.depth) : end;
    const DwWallFace panel =
        choose_panel(scene->world, ray, &face, place, column->marked[place % CACHED_PLACES]);
    draw_face(column, &face, &renderer->walls[scene->world->places[place].decor][panel], face.along,
              false, column->top, head);
    draw_face(column, &face, &renderer->door_frame, face.along, true, head, post);
    draw_face(column, &face, &renderer->door_frame, face.along + (float)DW_WALL_HALF, false, post,
              end);
    column->top = end;
}

static void draw_ceiling(Column *column, DwCell cell, int place, double depth) {
    const DwRenderer *renderer = column->scene->renderer;
    const DwDecor decor = column->scene->world->places[place].decor;
    const bool door = cell.kind == DW_CELL_DOOR;
    const double height = door ? DW_DOOR_HEIGHT : DW_WALL_HEIGHT;
    const int row = row_of(column, height, depth);
    draw_flat(column, door ? &renderer->door_frame : &renderer->ceilings[decor == DW_DECOR_CELLAR],
              place, height, column->top, row);
    column->top = row;
}

/* Draws the floor and the ceiling of a cell, up to `depth`. */
static void draw_flats(Column *column, DwCell cell, int place, double depth) {
    const DwRenderer *renderer = column->scene->renderer;
    const DwDecor decor = column->scene->world->places[place].decor;
    const bool door = cell.kind == DW_CELL_DOOR;
    const int floor_row = row_of(column, 0, depth);
    draw_flat(column, door ? &renderer->door_frame : &renderer->floors[decor], place, 0, floor_row,
              column->bottom);
    column->bottom = floor_row;
    draw_ceiling(column, cell, place, depth);
}

/* Draws a gate's leaf under its lintel, and returns true, unless it has slid out of the ray's way.
 */
static bool draw_leaf(Column *column, const DwRay *ray, int place, int index) {
    const DwScene *scene = column->scene;
    const DwGate *gate = &scene->world->script->gates[index];
    const double slid =
        MAX(0, scene->game->seconds - scene->game->progress->opened[index]) / OPENING_SECONDS;
    Face face = face_of(column, ray, place);
    const float across = face.along - floorf(face.along) + (float)slid;
    if (slid > 0 && across > 1 - DW_WALL_HALF)
        return false;
    draw_wall(column, ray, place, DW_DOOR_HEIGHT, true);
    const DwTexture *leaf = &scene->renderer->leaves[gate->places[1] < 0 ? DW_LEAF_FRONT
                                                     : gate->key < 0     ? DW_LEAF_BOLTED
                                                                         : DW_LEAF_KEYED];
    const int band_top = row_of(column, DW_LEAF_BAND_TOP, face.depth);
    const int band_foot = row_of(column, DW_LEAF_BAND_FOOT, face.depth);
    draw_face(column, &face, leaf, across, false, column->top, band_top);
    draw_face(column, &face, leaf, across, false, band_foot, column->bottom);
    if (gate->key >= 0)
        face.paint = 1.2F * dw_scene_key_light(scene, gate->key);
    draw_face(column, &face, leaf, across, false, band_top, band_foot);
    column->top = column->bottom;
    return true;
}

/* Draws the upright side, where the ray is, of something that stands `height` high. */
static void draw_upright(Column *column, const DwRay *ray, int place, double height,
                         bool panelled) {
    const DwRenderer *renderer = column->scene->renderer;
    const DwDecor decor = column->scene->world->places[place].decor;
    const Face face = face_of(column, ray, place);
    const int row = row_of(column, height, face.depth);
    draw_face(column, &face,
              panelled ? &renderer->walls[decor][DW_WALL_FACE_PLAIN] : &renderer->door_frame,
              face.along, !panelled, row, column->bottom);
    column->bottom = row;
}

/* Draws the top of that up to `depth`, if it can be seen from above. */
static void draw_top(Column *column, const DwTexture *texture, int place, double height,
                     double depth) {
    if (height >= column->scene->eye.z)
        return;
    const int row = row_of(column, height, depth);
    draw_flat(column, texture, place, height, row, column->bottom);
    column->bottom = row;
}

/* Draws the steps between where the ray came onto a flight and where it has left it. */
static void draw_steps(Column *column, const DwScriptFlight *flight, DwRay riser,
                       const DwRay *ray) {
    const DwScene *scene = column->scene;
    const int count = DW_STEPS_PER_TILE * dw_flight_length(flight);
    const double origin = DW_STEPS_PER_TILE * dw_flight_along(flight, scene->game->player.at);
    const double pace = DW_STEPS_PER_TILE * (column->direction.x * (double)flight->dx +
                                             column->direction.y * (double)flight->dy);
    const int onward = pace > 0 ? 1 : -1;
    for (int step = (int)(origin + pace * riser.distance); step >= 0 && step < count;
         step += onward) {
        const double height = DW_WALL_HEIGHT * (flight->climb > 0 ? step + 1 : -step) / count;
        const double end = fabs(pace) < 1e-9 ? INFINITY : (step + (pace > 0) - origin) / pace;
        if (riser.distance > 0)
            draw_upright(column, &riser, flight->place, height,
                         riser.crossed_x != (flight->dx != 0) || (flight->climb > 0 && pace < 0));
        draw_top(column, &scene->renderer->treads[flight->dx != 0], flight->place, height,
                 MIN(end, ray->distance));
        if (end >= ray->distance)
            break;
        riser.distance = end;
        riser.crossed_x = flight->dx != 0;
    }
}

/* The side of the opening in the ceiling, through which a flight climbs into the dark. */
static void draw_stairwell(Column *column, const DwRay *ray, int place) {
    Face face = face_of(column, ray, place);
    face.paint *= 0.3F;
    const int row = row_of(column, DW_WALL_HEIGHT, face.depth);
    draw_face(column, &face, &column->scene->renderer->door_frame, face.along, false, column->top,
              row);
    column->top = row;
}

/* Draws a flight or a rail, from where the ray came onto it to where it is now. */
static void draw_stair(Column *column, DwFitting fitting, const DwRay *entry, const DwRay *ray,
                       DwColumn *hiding) {
    const DwRenderer *renderer = column->scene->renderer;
    const DwScriptFlight *flight = &column->scene->world->script->flights[fitting.index];
    const DwCell floor = {DW_CELL_FLOOR, (int16_t)flight->place};
    if (fitting.kind == DW_FITTING_FLIGHT) {
        draw_steps(column, flight, *entry, ray);
    } else {
        draw_upright(column, entry, flight->place, RAIL_HEIGHT, true);
        draw_top(column, &renderer->door_frame, flight->place, RAIL_HEIGHT, ray->distance);
    }
    if (flight->climb > 0) {
        draw_stairwell(column, ray, flight->place);
    } else {
        if (fitting.kind == DW_FITTING_FLIGHT)
            draw_upright(column, ray, flight->place, 0, false);
        draw_ceiling(column, floor, flight->place, ray->distance);
    }
    hiding->ledge.depth = (float)ray->distance;
    hiding->ledge.top = column->bottom;
}

/* What a ray is crossing, if it stands above or below the floor. A flight that climbs is its own
 * rail. */
static inline DwFitting relief_at(const DwWorld *world, const DwRay *ray) {
    const DwFitting fitting = dw_world_fitting(world, ray->column, ray->row);
    const bool shows =
        fitting.kind == DW_FITTING_FLIGHT ||
        (fitting.kind == DW_FITTING_RAIL && world->script->flights[fitting.index].climb < 0);
    return shows ? fitting : (DwFitting){0};
}

static inline DwCell as_floor(DwCell cell) {
    return cell.kind == DW_CELL_OBSTACLE ? (DwCell){DW_CELL_FLOOR, cell.place} : cell;
}

static void cast(Column *column, DwColumn *hiding) {
    const DwScene *scene = column->scene;
    const DwWorld *world = scene->world;
    DwRay ray =
        dw_ray_start(scene->game->player.at, (DwVec){column->direction.x, column->direction.y});
    DwCell cell = dw_world_cell(world, ray.column, ray.row);
    int place = scene->game->player.place;
    DwFitting relief = relief_at(world, &ray);
    DwRay entry = ray;
    *hiding = (DwColumn){.depth = DW_VIEW_DISTANCE, .ledge = {INFINITY}};
    for (;;) {
        const DwCell next = as_floor(dw_ray_advance(&ray, world));
        const DwFitting next_relief = relief_at(world, &ray);
        const bool lost = ray.distance > DW_VIEW_DISTANCE;
        if (!lost && next.kind == cell.kind && next_relief.kind == relief.kind &&
            next_relief.index == relief.index)
            continue;
        if (relief.kind == DW_FITTING_NONE)
            draw_flats(column, cell, place, ray.distance);
        else
            draw_stair(column, relief, &entry, &ray, hiding);
        relief = next_relief;
        entry = ray;
        if (lost)
            break;
        if (next.kind == cell.kind)
            continue;
        const DwFitting fitting = dw_world_fitting(world, ray.column, ray.row);
        if (fitting.kind == DW_FITTING_GATE && draw_leaf(column, &ray, place, fitting.index)) {
            hiding->depth = (float)ray.distance;
            break;
        }
        if (!dw_cell_is_open(next)) {
            draw_wall(column, &ray, place, 0,
                      cell.kind == DW_CELL_DOOR || is_door_post(world, &ray));
            hiding->depth = (float)ray.distance;
            break;
        }
        if (next.kind == DW_CELL_DOOR) {
            draw_wall(column, &ray, place, DW_DOOR_HEIGHT, true);
        } else {
            place = next.place;
            const int slot = MIN(hiding->lintel_count, DW_COLUMN_LINTELS - 1);
            hiding->lintels[slot].depth = (float)ray.distance;
            hiding->lintels[slot].bottom = column->top;
            hiding->lintel_count = slot + 1;
        }
        cell = next;
    }
    for (int row = column->top; row < column->bottom; row++) {
        const float off_centre = dw_scene_off_centre(scene, (float)column->x, (float)row);
        const DwLight fog = scene->fog * scene->tint * (1 - scene->vignette * off_centre);
        scene->frame.pixels[(size_t)row * (size_t)scene->frame.stride + (size_t)column->x] =
            dw_shade(0xffffff, dw_gain(fog), column->grain[row % (DW_GRAIN_SIZE / 4)]);
    }
}

void dw_scene_draw_surfaces(const DwScene *scene) {
    DwLighting cache[CACHED_PLACES];
    bool marked[CACHED_PLACES] = {0};
    for (int i = 0; i < CACHED_PLACES; i++)
        cache[i].place = -1;
    for (int x = 0; x < scene->frame.width; x++) {
        const double aside = (x + 0.5 - scene->frame.width / 2.0) / scene->focal;
        Column column = {.scene = scene,
                         .cache = cache,
                         .marked = marked,
                         .x = x,
                         .direction = {(float)(scene->forward.x - scene->forward.y * aside),
                                       (float)(scene->forward.y + scene->forward.x * aside), 0},
                         .stretch = (float)sqrt(1 + aside * aside),
                         .bottom = scene->frame.height,
                         .grain = scene->renderer->grain +
                                  dw_cell_hash(x, scene->grain_shift) % (DW_GRAIN_SIZE / 2)};
        cast(&column, &g_array_index(scene->renderer->columns, DwColumn, x));
    }
}
