#include "core/base/memory.h"
#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/layout/plan.h"

#include <math.h>

typedef struct {
    int left, top, width, height;
} Plot;

/* A ring of free cells round every landmark means that none can cut a ward in two. */
static bool has_room(const DwGrounds *grounds, const bool *room, Plot plot) {
    for (int y = plot.top - 1; y <= plot.top + plot.height; y++)
        for (int x = plot.left - 1; x <= plot.left + plot.width; x++) {
            const int cell = dw_grounds_cell(grounds, x, y);
            if (cell == DW_NO_CELL || !room[cell])
                return false;
        }
    return true;
}

static int door_of(const DwGrounds *grounds, Plot plot) {
    return dw_grounds_cell(grounds, plot.left + plot.width / 2, plot.top + plot.height);
}

static bool find_plot(const DwGrounds *grounds, const bool *room, const GArray *cells,
                      const int *remoteness, DwRandom *random, Plot *best) {
    double middle_x = 0;
    double middle_y = 0;
    for (guint i = 0; i < cells->len; i++) {
        const div_t at = div(g_array_index(cells, int, i), grounds->width);
        middle_x += (double)at.rem / cells->len;
        middle_y += (double)at.quot / cells->len;
    }
    double most = -G_MAXDOUBLE;
    for (guint i = 0; i < cells->len; i++) {
        const div_t at = div(g_array_index(cells, int, i), grounds->width);
        const Plot plot = {at.rem - best->width / 2, at.quot - best->height / 2, best->width,
                           best->height};
        if (!has_room(grounds, room, plot))
            continue;
        double merit =
            2 * dw_random_unit(random) - fabs(at.rem - middle_x) - fabs(at.quot - middle_y);
        /* A door wants a forecourt. */
        merit +=
            3 * has_room(grounds, room, (Plot){plot.left, plot.top + 1, plot.width, plot.height});
        if (remoteness)
            merit += 1.3 * remoteness[door_of(grounds, plot)];
        if (merit > most) {
            most = merit;
            *best = plot;
        }
    }
    return most > -G_MAXDOUBLE;
}

static bool is_lake(Plot plot, uint64_t seed, int x, int y) {
    const double u = 2.0 * x / plot.width - 1;
    const double v = 2.0 * y / plot.height - 1;
    return fabs(u) < 1 && fabs(v) < 1 && u * u + v * v < 0.35 + 0.6 * dw_field(seed, x, y, 3);
}

static void draw(DwGrounds *grounds, int landmark, Plot plot, DwRandom *random) {
    const uint64_t seed = dw_random_next(random);
    for (int y = 0; y < plot.height; y++)
        for (int x = 0; x < plot.width; x++) {
            const int cell = dw_grounds_cell(grounds, plot.left + x, plot.top + y);
            int tile = dw_graveyard_find(DW_GRAVE_WELL, 0);
            if (landmark != DW_LANDMARK_WELL)
                tile = landmark == DW_LANDMARK_LAKE
                           ? DW_NO_TILE
                           : grounds->tileset->partials[landmark].tiles[y * plot.width + x];
            grounds->tiles[cell] = (int16_t)MAX(tile, 0);
            if (landmark == DW_LANDMARK_LAKE)
                dw_graveyard_flood(grounds, cell, is_lake(plot, seed, x, y),
                                   is_lake(plot, seed, x + 1, y), is_lake(plot, seed, x, y + 1),
                                   is_lake(plot, seed, x + 1, y + 1));
        }
}

int dw_graveyard_build(DwGrounds *grounds, bool *room, const GArray *cells, int landmark,
                       const int *remoteness, DwRandom *random) {
    Plot plot = {.width = 1, .height = 1};
    if (landmark == DW_LANDMARK_LAKE) {
        plot.width = dw_random_between(random, 6, 8);
        plot.height = dw_random_between(random, 5, 6);
    } else if (landmark < DW_GRAVE_PARTIAL_COUNT) {
        plot.width = grounds->tileset->partials[landmark].width;
        plot.height = grounds->tileset->partials[landmark].height;
    }
    const bool wet = landmark == DW_LANDMARK_LAKE || landmark == DW_GRAVE_PARTIAL_POND;
    if ((wet && !dw_graveyard_wants(grounds, DW_GRAVE_WATER)) ||
        !find_plot(grounds, room, cells, remoteness, random, &plot))
        return DW_NO_CELL;
    draw(grounds, landmark, plot, random);
    for (int y = plot.top - 1; y <= plot.top + plot.height; y++)
        DW_ZERO(&room[y * grounds->width + plot.left - 1], plot.width + 2);
    const int door = door_of(grounds, plot);
    if (dw_graveyard_family_at(grounds, door - grounds->width) == DW_GRAVE_GATE)
        grounds->tiles[door] = dw_graveyard_find(DW_GRAVE_PATH, 1 << DW_NORTH);
    return door;
}
