#pragma once

#include "core/base/json.h"

/* Writing a Universal VTT 0.3 map. One tile is one square of the table's grid. */
typedef struct {
    int width, height; /* in squares, with the border */
    int border;
    int grid;                       /* pixels a square */
    json_t *walls, *doors, *lights; /* a wall is an array of points */
} DwVtt;

/* An empty map for a level of this many tiles, with `border` more squares all round. */
DwVtt dw_vtt_new(int width, int height, int border);
void dw_vtt_clear(DwVtt *map);

/* A position in the level's tiles, as the file holds it. */
json_t *dw_vtt_point(const DwVtt *map, double x, double y);

void dw_vtt_add_light(DwVtt *map, double x, double y);

/* The file. `ambient` is a colour as AARRGGBB, and `extras` an object of further keys, or NULL. */
GBytes *dw_vtt_print(const DwVtt *map, GBytes *png, const char *ambient, json_t *extras);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwVtt, dw_vtt_clear)
