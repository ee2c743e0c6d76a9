#pragma once

#include "core/scroller/physics.h"

/* The inside of a DwCourse, shared by the physics and the solver. */

enum {
    DW_PIXEL = DW_TILE_UNITS / 16,
    DW_PATROL_REACH = 3, /* columns either side of an enemy's own */
};

typedef struct {
    char cell;
    int32_t home, left, right; /* x */
    int32_t y, hop;
} DwPatrol;

struct DwCourse {
    int width, height, exit;
    uint8_t *walls; /* column by column from the bottom: solid, one-way and hidden traits */
    DwRunner start;
    int enemy_count;
    DwPatrol *enemies;   /* from left to right */
    int *enemies_before; /* for each column and one more: how many live left of it */
};

/* What stops a runner in a column and row, from 0 at the bottom. The sides are walls, and so is the
 * sky above a wall that reaches the top row. */
static inline unsigned dw_course_wall(const DwCourse *course, int column, int row) {
    if (column < 0 || column >= course->width)
        return DW_CELL_SOLID;
    if (row < 0)
        return 0;
    const uint8_t *walls = course->walls + column * course->height;
    return row < course->height ? walls[row] : walls[course->height - 1] & DW_CELL_SOLID;
}

/* The column or row that holds a coordinate. */
static inline int dw_tile_of(int32_t units) {
    return units >= 0 ? units / DW_TILE_UNITS : -1 - (-1 - units) / DW_TILE_UNITS;
}
