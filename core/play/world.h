#pragma once

#include "core/document/document.h"

#include <math.h>

/* A level as a space to walk in, whatever its kind. The playtest and the engine exports share it,
 * so an engine gets what was played. Lengths are in tiles: x runs east, y south, and an angle turns
 * from east towards south.
 *
 * Walls have thickness. Along each axis the tiles are cut into cells: even cell 2k is the thin band
 * on the line between tiles k - 1 and k, and odd cell 2k + 1 is the rest of tile k. */

static const double DW_TILE_METRES = 1.5;
static const double DW_WALL_HALF = 0.1;
static const double DW_WALL_HEIGHT = 2;
static const double DW_DOOR_HEIGHT = 1.48;
static const double DW_LAMP_HEIGHT = 1.5;

typedef struct {
    double x, y;
} DwVec;

typedef enum {
    DW_CELL_OUTSIDE,
    DW_CELL_WALL,
    DW_CELL_OBSTACLE, /* can be seen over, but not crossed */
    DW_CELL_DOOR,
    DW_CELL_FLOOR,
    DW_CELL_MIST, /* a floor that can be seen only a little way into */
} DwCellKind;

typedef struct {
    uint8_t kind;  /* a DwCellKind */
    int16_t place; /* of a floor, or of one side of a door; otherwise -1 */
} DwCell;

/* How a place is furnished. */
typedef enum {
    DW_DECOR_PARLOUR,
    DW_DECOR_BEDROOM,
    DW_DECOR_STUDY,
    DW_DECOR_HALL,
    DW_DECOR_CELLAR,
    DW_DECOR_COUNT,
} DwDecor;

typedef enum {
    DW_FIXTURE_START,
    DW_FIXTURE_MONSTER,
    DW_FIXTURE_MAIN_ITEM,
    DW_FIXTURE_SIDE_ITEM,
    DW_FIXTURE_STINGER,
    DW_FIXTURE_LIGHT,
    DW_FIXTURE_COUNT,
} DwFixtureKind;

typedef struct {
    DwFixtureKind kind;
    int place;
    DwVec at;
    double dread; /* of a monster: what meeting it adds, where tension follows no model */
} DwFixture;

typedef struct {
    DwScares scares;
    DwDecor decor;
    int area;
    DwVec centre;
    int first_thing, thing_count;
    double dread; /* of its scenery, where tension follows no model */
} DwWorldPlace;

struct DwScene;
struct DwScript;

/* Never changed once made, except that a game shuts and opens the doors of its own. */
typedef struct DwWorld {
    int width, height; /* in tiles */
    int columns, rows; /* in cells */
    DwCell *cells;
    DwReport *report;     /* titles, tension, sounds and the critical path */
    DwWorldPlace *places; /* in the report's order */
    int thing_count;
    DwFixture *things; /* grouped by place */
    int start, goal;   /* things; -1 in a level without a floor, or without a main item */
    double start_facing;
    bool has_obstacles;  /* what can be seen cannot always be walked to in a straight line */
    double haunt_radius; /* how far from home a monster patrols; with 0, all of its place */
    /* NULL, or see script.h. With one, monsters and stingers are its cues rather than things. */
    struct DwScript *script;

    /* How it is shown. Without the first, it is seen only from above. */
    void (*draw_eyes)(const struct DwScene *scene);
    void (*draw_overhead)(const struct DwScene *scene);
    void *level; /* a reference, for those two and the kind's exports */
} DwWorld;

/* The world of a document, or NULL and an error if its kind of level cannot be walked in. */
DwWorld *dw_world_new(const DwDocument *document, GError **error);
void dw_world_free(DwWorld *world);

/* For the builder of each kind: a world in which every tile is outside. Things that no route
 * reaches may be in place -1. */
DwWorld *dw_world_new_empty(const DwDocument *document);

/* The same on a grid that is not the report's size, such as one that holds several floors. */
DwWorld *dw_world_new_sized(const DwDocument *document, int width, int height);

/* For the builder of each kind: once the tiles' cells are floors and the doors are marked, puts
 * walls between different places and joins the tiles of each. */
void dw_world_raise_walls(DwWorld *world);

/* A cell; outside beyond the grid. */
static inline DwCell dw_world_cell(const DwWorld *world, int column, int row) {
    if (column < 0 || row < 0 || column >= world->columns || row >= world->rows)
        return (DwCell){DW_CELL_OUTSIDE, -1};
    return world->cells[row * world->columns + column];
}

static inline bool dw_cell_is_open(DwCell cell) {
    return cell.kind >= DW_CELL_DOOR;
}

/* The cell that holds a coordinate. */
static inline int dw_cell_index(double coordinate) {
    const double line = floor(coordinate + DW_WALL_HALF);
    return 2 * (int)line + (coordinate - line >= DW_WALL_HALF);
}

/* The coordinate at which a cell begins. */
static inline double dw_cell_edge(int index) {
    return (index >> 1) + (index & 1 ? DW_WALL_HALF : -DW_WALL_HALF);
}

static inline DwCell dw_world_cell_at(const DwWorld *world, DwVec at) {
    return dw_world_cell(world, dw_cell_index(at.x), dw_cell_index(at.y));
}

/* The place of a tile, or -1. */
static inline int dw_world_place_of_tile(const DwWorld *world, int x, int y) {
    return dw_world_cell(world, 2 * x + 1, 2 * y + 1).place;
}

/* The number of the tile that holds a point of the level, row by row; and a tile's middle. */
static inline int dw_world_tile_at(const DwWorld *world, DwVec at) {
    return (int)at.y * world->width + (int)at.x;
}

static inline DwVec dw_world_tile_centre(const DwWorld *world, int tile) {
    const int row = tile / world->width;
    return (DwVec){tile % world->width + 0.5, row + 0.5};
}

static inline double dw_vec_distance(DwVec a, DwVec b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* The angle at which `to` lies from `from`. */
static inline double dw_vec_bearing(DwVec from, DwVec to) {
    return atan2(to.y - from.y, to.x - from.x);
}

static inline DwVec dw_vec_ahead(DwVec from, double angle, double distance) {
    return (DwVec){from.x + cos(angle) * distance, from.y + sin(angle) * distance};
}

/* The shorter turn from one angle to another. */
static inline double dw_angle_between(double from, double to) {
    return remainder(to - from, 2 * G_PI);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwWorld, dw_world_free)
