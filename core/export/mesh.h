#pragma once

#include "core/play/world.h"

/* A world as flat quads, in metres, with x east, y up and z south. */

typedef struct {
    float position[3], normal[3], uv[2];
} DwVertex;

/* In tiles: what lies between a floor and the walls of the one below, and from floor to floor. */
static const double DW_SLAB_THICKNESS = 0.2;
static const double DW_STOREY_HEIGHT = 2.2;

/* An area of the world, in tiles. */
typedef struct {
    DwVec from, to;
} DwMeshArea;

/* Each array holds DwVertex, four to a quad, anticlockwise when seen from the front. */
typedef struct {
    int place_count;
    GArray **floors, **walls; /* for each place */
    GArray *frames;           /* the sides and heads of doorways and windows */
    GArray *shell;            /* the tops and outer faces of the walls, and the slab */
} DwMesh;

/* An obstacle is a wall with a window. With `raised`, the floor is a slab that rests on another
 * floor's walls. `holes`, of DwMeshArea, are cut through it. */
DwMesh *dw_mesh_new(const DwWorld *world, bool raised, const GArray *holes);
void dw_mesh_free(DwMesh *mesh);

/* The quads of a solid flight of steps, centred on the origin, that rises northward by a storey. */
GArray *dw_mesh_flight(double width, double length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwMesh, dw_mesh_free)
