#include "core/export/mesh.h"

#include "core/base/memory.h"
#include "core/export/engine_level.h"

/* A floor texture is this many tiles square; a wall's is one tile wide and a wall high. */
static const double FLOOR_REPEAT = 2;
static const double WINDOW_SILL = 0.6;

enum {
    STEPS = 18, /* in a flight, so that each rises 18 cm */
};

static GArray *new_quads(void) {
    return g_array_new(FALSE, FALSE, sizeof(DwVertex));
}

static void add_vertex(GArray *quads, DwVec at, double height, const float *normal, DwVec uv) {
    const DwVertex vertex = {{(float)(at.x * DW_TILE_METRES), (float)(height * DW_TILE_METRES),
                              (float)(at.y * DW_TILE_METRES)},
                             {normal[0], normal[1], normal[2]},
                             {(float)uv.x, (float)uv.y}};
    g_array_append_val(quads, vertex);
}

static void add_level_quad(GArray *quads, DwVec from, DwVec to, double height, bool upward) {
    const DwVec corners[] = {from, {from.x, to.y}, to, {to.x, from.y}};
    const float normal[] = {0, upward ? 1 : -1, 0};
    for (int i = 0; i < 4; i++) {
        const DwVec at = corners[upward ? i : 3 - i];
        add_vertex(quads, at, height, normal, (DwVec){at.x / FLOOR_REPEAT, at.y / FLOOR_REPEAT});
    }
}

/* From its left end to its right, as seen from the front. */
static void add_upright_quad(GArray *quads, DwVec left, DwVec right, double foot, double head) {
    const double length = dw_vec_distance(left, right);
    const DwVec way = {round((right.x - left.x) / length), round((right.y - left.y) / length)};
    const float normal[] = {(float)(0 - way.y), 0, (float)way.x};
    for (int i = 0; i < 4; i++) {
        const DwVec at = i == 0 || i == 3 ? left : right;
        const double height = i < 2 ? foot : head;
        add_vertex(quads, at, height, normal,
                   (DwVec){at.x * way.x + at.y * way.y, 1 - height / DW_WALL_HEIGHT});
    }
}

/* One side of an area, facing out: west, south, east or north. */
static void add_side(GArray *quads, DwMeshArea area, int side, double foot, double head) {
    const DwVec corners[] = {
        area.from, {area.from.x, area.to.y}, area.to, {area.to.x, area.from.y}, area.from};
    if (head > foot)
        add_upright_quad(quads, corners[side], corners[side + 1], foot, head);
}

/* A level area, less the holes from number `first` on. */
static void add_deck(GArray *quads, DwMeshArea area, const GArray *holes, guint first,
                     double height, bool upward) {
    if (area.to.x <= area.from.x || area.to.y <= area.from.y)
        return;
    for (guint i = first; i < holes->len; i++) {
        const DwMeshArea hole = g_array_index(holes, DwMeshArea, i);
        const DwVec from = {MAX(hole.from.x, area.from.x), MAX(hole.from.y, area.from.y)};
        const DwVec to = {MIN(hole.to.x, area.to.x), MIN(hole.to.y, area.to.y)};
        if (to.x <= from.x || to.y <= from.y)
            continue;
        const DwMeshArea around[] = {{area.from, {area.to.x, from.y}},
                                     {{area.from.x, to.y}, area.to},
                                     {{area.from.x, from.y}, {from.x, to.y}},
                                     {{to.x, from.y}, {area.to.x, to.y}}};
        for (int part = 0; part < DW_COUNT(around); part++)
            add_deck(quads, around[part], holes, i + 1, height, upward);
        return;
    }
    add_level_quad(quads, area.from, area.to, height, upward);
}

static bool is_opening(DwCell cell) {
    return cell.kind == DW_CELL_DOOR || cell.kind == DW_CELL_OBSTACLE;
}

static double sill_of(DwCell opening) {
    return opening.kind == DW_CELL_OBSTACLE ? WINDOW_SILL : 0;
}

/* Floors end in the middle of their walls, which leaves half of an outer doorway without one. */
static void add_doorstep(DwMesh *mesh, DwMeshArea area, const int *way) {
    area.from = (DwVec){area.from.x + DW_WALL_HALF * (way[0] > 0),
                        area.from.y + DW_WALL_HALF * (way[1] > 0)};
    area.to =
        (DwVec){area.to.x - DW_WALL_HALF * (way[0] < 0), area.to.y - DW_WALL_HALF * (way[1] < 0)};
    add_level_quad(mesh->frames, area.from, area.to, 0, true);
}

/* The faces of a wall, or of what is above and below an opening, that are not against another.
 * Outer faces reach down to `base`. */
static void add_block(DwMesh *mesh, const DwWorld *world, int column, int row, double base) {
    static const int ways[4][2] = {{-1, 0}, {0, 1}, {1, 0}, {0, -1}};
    const DwCell cell = dw_world_cell(world, column, row);
    const DwMeshArea area = {{dw_cell_edge(column), dw_cell_edge(row)},
                             {dw_cell_edge(column + 1), dw_cell_edge(row + 1)}};
    add_level_quad(mesh->shell, area.from, area.to, DW_WALL_HEIGHT, true);
    if (is_opening(cell))
        add_level_quad(mesh->frames, area.from, area.to, DW_DOOR_HEIGHT, false);
    if (sill_of(cell) > 0)
        add_level_quad(mesh->frames, area.from, area.to, sill_of(cell), true);
    for (int side = 0; side < 4; side++) {
        const DwCell next = dw_world_cell(world, column + ways[side][0], row + ways[side][1]);
        const bool inside = next.kind == DW_CELL_FLOOR;
        GArray *face = inside ? mesh->walls[next.place] : mesh->shell;
        const double foot = inside ? 0 : base;
        if (is_opening(next)) {
            add_side(mesh->frames, area, side, sill_of(next), DW_DOOR_HEIGHT);
        } else if (next.kind != DW_CELL_WALL && is_opening(cell)) {
            add_side(face, area, side, DW_DOOR_HEIGHT, DW_WALL_HEIGHT);
            add_side(face, area, side, foot, sill_of(cell));
        } else if (next.kind != DW_CELL_WALL) {
            add_side(face, area, side, foot, DW_WALL_HEIGHT);
        }
        if (cell.kind == DW_CELL_DOOR && next.kind == DW_CELL_OUTSIDE)
            add_doorstep(mesh, area, ways[side]);
    }
}

static void line_hole(DwMesh *mesh, DwMeshArea hole, double base) {
    /* Mirrored, its sides face inward. */
    const DwMeshArea mirrored = {{hole.to.x, hole.from.y}, {hole.from.x, hole.to.y}};
    for (int side = 0; side < 4; side++)
        add_side(mesh->shell, mirrored, side, base, 0);
}

DwMesh *dw_mesh_new(const DwWorld *world, bool raised, const GArray *holes) {
    const double base = raised ? -DW_SLAB_THICKNESS : 0;
    DwMesh *mesh = DW_NEW(DwMesh, 1);
    mesh->place_count = world->report->place_count;
    mesh->floors = DW_NEW(GArray *, mesh->place_count);
    mesh->walls = DW_NEW(GArray *, mesh->place_count);
    for (int place = 0; place < mesh->place_count; place++) {
        mesh->floors[place] = new_quads();
        mesh->walls[place] = new_quads();
    }
    mesh->frames = new_quads();
    mesh->shell = new_quads();
    g_autoptr(GArray) patches = dw_world_patches(world);
    for (guint i = 0; i < patches->len; i++) {
        const DwPatch patch = g_array_index(patches, DwPatch, i);
        const DwMeshArea area = {{patch.x, patch.y},
                                 {patch.x + patch.width, patch.y + patch.height}};
        add_deck(mesh->floors[patch.place], area, holes, 0, 0, true);
        if (raised)
            add_deck(mesh->shell, area, holes, 0, base, false);
    }
    for (guint i = 0; i < holes->len; i++)
        line_hole(mesh, g_array_index(holes, DwMeshArea, i), base);
    for (int row = 0; row < world->rows; row++) {
        for (int column = 0; column < world->columns; column++) {
            const DwCell cell = dw_world_cell(world, column, row);
            if (cell.kind == DW_CELL_WALL || is_opening(cell))
                add_block(mesh, world, column, row, base);
        }
    }
    return mesh;
}

GArray *dw_mesh_flight(double width, double length) {
    g_assert(width > 0 && length > 0);
    enum {
        WEST,
        SOUTH,
        EAST,
        NORTH
    };
    GArray *quads = new_quads();
    for (int step = 0; step < STEPS; step++) {
        const DwMeshArea tread = {{-width / 2, length / 2 - length * (step + 1) / STEPS},
                                  {width / 2, length / 2 - length * step / STEPS}};
        const double height = DW_STOREY_HEIGHT * (step + 1) / STEPS;
        add_level_quad(quads, tread.from, tread.to, height, true);
        add_side(quads, tread, SOUTH, DW_STOREY_HEIGHT * step / STEPS, height);
        add_side(quads, tread, WEST, 0, height);
        add_side(quads, tread, EAST, 0, height);
        if (step == STEPS - 1)
            add_side(quads, tread, NORTH, 0, DW_WALL_HEIGHT);
    }
    return quads;
}

void dw_mesh_free(DwMesh *mesh) {
    for (int place = 0; place < mesh->place_count; place++) {
        g_array_unref(mesh->floors[place]);
        g_array_unref(mesh->walls[place]);
    }
    g_free(mesh->floors);
    g_free(mesh->walls);
    g_array_unref(mesh->frames);
    g_array_unref(mesh->shell);
    g_free(mesh);
}
