#include "core/export/mesh.h"

#include "core/base/memory.h"
#include "core/export/engine_level.h"

/* A floor texture is this many tiles square; a wall's is one tile wide and a wall high. */
static const double FLOOR_REPEAT = 2;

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

/* The faces of a wall or a lintel that are not against another. */
static void add_block(DwMesh *mesh, const DwWorld *world, int column, int row) {
    static const int ways[4][2] = {{-1, 0}, {0, 1}, {1, 0}, {0, -1}};
    const bool lintel = dw_world_cell(world, column, row).kind == DW_CELL_DOOR;
    const DwVec from = {dw_cell_edge(column), dw_cell_edge(row)};
    const DwVec to = {dw_cell_edge(column + 1), dw_cell_edge(row + 1)};
    const DwVec corners[] = {from, {from.x, to.y}, to, {to.x, from.y}, from};
    add_level_quad(mesh->shell, from, to, DW_WALL_HEIGHT, true);
    if (lintel)
        add_level_quad(mesh->frames, from, to, DW_DOOR_HEIGHT, false);
    for (int side = 0; side < 4; side++) {
        const DwCell next = dw_world_cell(world, column + ways[side][0], row + ways[side][1]);
        if (next.kind == DW_CELL_DOOR)
            add_upright_quad(mesh->frames, corners[side], corners[side + 1], 0, DW_DOOR_HEIGHT);
        else if (next.kind != DW_CELL_WALL)
            add_upright_quad(next.kind == DW_CELL_FLOOR ? mesh->walls[next.place] : mesh->shell,
                             corners[side], corners[side + 1], lintel ? DW_DOOR_HEIGHT : 0,
                             DW_WALL_HEIGHT);
    }
}

DwMesh *dw_mesh_new(const DwWorld *world) {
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
        add_level_quad(mesh->floors[patch.place], (DwVec){patch.x, patch.y},
                       (DwVec){patch.x + patch.width, patch.y + patch.height}, 0, true);
    }
    for (int row = 0; row < world->rows; row++) {
        for (int column = 0; column < world->columns; column++) {
            const DwCellKind kind = dw_world_cell(world, column, row).kind;
            if (kind == DW_CELL_WALL || kind == DW_CELL_DOOR)
                add_block(mesh, world, column, row);
        }
    }
    return mesh;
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
