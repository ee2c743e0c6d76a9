#pragma once

#include "core/draw/icons.h"
#include "core/draw/picture.h"
#include "core/manor/analysis.h"
#include "core/manor/walls.h"

/* A manor laid out for drawing. Everything here is measured in tiles. */

enum {
    DW_MAX_ROOM_ICONS = 16
};

/* Something in a room that others should keep off; `weight` says how badly. */
typedef struct {
    DwRect rect;
    double weight;
} DwObstacle;

typedef struct {
    DwIcon icon;
    int count; /* of stingers or lights */
    bool locked;
    DwPoint centre;
    double size;
    DwKeys key; /* of DW_ICON_KEY */
    int number; /* of the beat whose event it is, counted from 1; or 0 */
} DwPlacedIcon;

typedef struct {
    DwRect space; /* the largest rectangle inside its walls */
    DwPoint label_centre;
    GArray *obstacles; /* of DwObstacle */
    int icon_count;
    DwPlacedIcon icons[DW_MAX_ROOM_ICONS];
} DwRoomLayout;

typedef struct {
    DwPicture picture;
    DwManor *manor;
    DwAnalysis *analysis;
    double unit; /* grows with the rooms, so that what is drawn in them keeps its proportions */
    double top_tension; /* the end of the colour scale */
    DwRoomLayout *rooms;
    GArray *trail;              /* of DwPoint: the critical path, unless it is a journey */
    struct DwDrawnRoute *route; /* of a journey, or NULL; see journey/route.h */
    GArray *windows;            /* of a journey, as DwWallSpot; or NULL */
} DwFloorPlan;

static const double DW_SOLID = 1000; /* the weight of an obstacle that nothing may overlap */

extern const DwPainter dw_manor_painter;

static inline const DwFloorPlan *dw_as_floor_plan(const DwPicture *picture) {
    g_assert(picture->painter == &dw_manor_painter);
    return (const DwFloorPlan *)picture;
}

/* layout.c */
DwPicture *dw_floor_plan_new(const DwDocument *document);
void dw_floor_plan_free(DwPicture *picture);

/* Half the thickness of an outer wall, and of an inner one. */
double dw_floor_plan_outer_wall(const DwFloorPlan *plan);
double dw_floor_plan_inner_wall(const DwFloorPlan *plan);

/* The tile into which a valid door's leaf swings, and the tile on its other side. */
void dw_floor_plan_door_tiles(const DwFloorPlan *plan, int door, DwTile *swing, DwTile *back);

void dw_room_layout_block(DwRoomLayout *room, DwRect rect, double weight);

/* How badly a rectangle overlaps the obstacles; INFINITY if one of them is solid. */
double dw_room_layout_crowding(const DwRoomLayout *room, DwRect rect);

/* Finds the centre for a box of this size that overlaps the least and lies nearest to `wish`.
 * Returns its cost, or INFINITY if it cannot fit without touching a wall or something solid. */
double dw_room_layout_find_spot(const DwRoomLayout *room, double width, double height, DwPoint wish,
                                DwPoint *centre);

/* trail.c: finds the critical path's line, and draws it. */
void dw_floor_plan_lay_trail(DwFloorPlan *plan);
void dw_floor_plan_draw_trail(const DwFloorPlan *plan, cairo_t *cr, const DwView *view);

/* walls.c. `visible` is the part of the grid worth drawing. */
void dw_floor_plan_draw_surroundings(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                                     DwBox visible);
void dw_floor_plan_draw_walls(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                              DwBox visible);

/* difference.c: what is drawn over a plan while it is edited. */

/* Marks what `after` adds in solid lines and what it takes away in dashed ones. */
void dw_manor_draw_difference(const DwManor *before, const DwManor *after, cairo_t *cr,
                              const DwView *view);

/* Rings each monster that stands where `before` had none. */
void dw_floor_plan_mark_new_monsters(const DwFloorPlan *plan, const DwManor *before, cairo_t *cr,
                                     const DwView *view);

/* Shows the edge of the grid, and the ground that could be built on. */
void dw_manor_draw_grid(const DwManor *manor, cairo_t *cr, const DwView *view);

/* Adds to the path the wall line through `spot`, from and to so many tiles along it. */
void dw_trace_wall(cairo_t *cr, const DwView *view, DwWallSpot spot, double from, double to);

/* labels.c */
typedef struct {
    char *text;   /* the name, in one or more lines; NULL if only the number fits */
    int number;   /* on the path, or 0 */
    bool stacked; /* the number stands above the name, not before it */
    bool upright; /* reads from the bottom up */
    double size;  /* in pixels */
    DwRect rect;
} DwLabel;

/* Fits a label into `layout`, which is the room's or a fuller copy; false if nothing legible fits.
 * The caller frees `text`. */
bool dw_floor_plan_fit_label_in(const DwFloorPlan *plan, int room, const DwRoomLayout *layout,
                                const DwView *view, DwLabel *label);

/* The same in the room's own layout. */
bool dw_floor_plan_fit_label(const DwFloorPlan *plan, int room, const DwView *view, DwLabel *label);
void dw_floor_plan_draw_label(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view);
void dw_label_draw(const DwLabel *label, cairo_t *cr, const DwView *view);

static inline DwRect dw_rect_around(DwPoint centre, double width, double height) {
    return (DwRect){centre.x - width / 2, centre.y - height / 2, centre.x + width / 2,
                    centre.y + height / 2};
}

static inline DwPoint dw_rect_centre(DwRect rect) {
    return (DwPoint){(rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2};
}
