#pragma once

#include "core/play/world.h"

/* Seeing and moving in a world. */

/* How much mist, in tiles, hides what is behind it. */
static const double DW_MIST_SIGHT = 0.75;

/* A ray on its way from cell to cell. `distance` is in lengths of its direction. */
typedef struct {
    DwVec from, inverse;
    int column, row, step_x, step_y;
    double next_x, next_y;
    double distance; /* at which it entered the present cell */
    bool crossed_x;  /* it did so through a west or an east side */
} DwRay;

static inline DwRay dw_ray_start(DwVec from, DwVec direction) {
    DwRay ray = {.from = from,
                 .inverse = {1 / (fabs(direction.x) < 1e-12 ? 1e-12 : direction.x),
                             1 / (fabs(direction.y) < 1e-12 ? 1e-12 : direction.y)},
                 .column = dw_cell_index(from.x),
                 .row = dw_cell_index(from.y)};
    ray.step_x = ray.inverse.x > 0 ? 1 : -1;
    ray.step_y = ray.inverse.y > 0 ? 1 : -1;
    ray.next_x = (dw_cell_edge(ray.column + (ray.step_x > 0)) - from.x) * ray.inverse.x;
    ray.next_y = (dw_cell_edge(ray.row + (ray.step_y > 0)) - from.y) * ray.inverse.y;
    return ray;
}

/* Moves the ray into the next cell, and returns that cell. */
static inline DwCell dw_ray_advance(DwRay *ray, const DwWorld *world) {
    ray->crossed_x = ray->next_x < ray->next_y;
    if (ray->crossed_x) {
        ray->distance = ray->next_x;
        ray->column += ray->step_x;
        ray->next_x =
            (dw_cell_edge(ray->column + (ray->step_x > 0)) - ray->from.x) * ray->inverse.x;
    } else {
        ray->distance = ray->next_y;
        ray->row += ray->step_y;
        ray->next_y = (dw_cell_edge(ray->row + (ray->step_y > 0)) - ray->from.y) * ray->inverse.y;
    }
    return dw_world_cell(world, ray->column, ray->row);
}

/* How many lengths of `direction` can be seen from `from`, up to `limit`. */
double dw_world_clearance(const DwWorld *world, DwVec from, DwVec direction, double limit);

/* Whether neither a wall nor too much mist lies between two points. */
bool dw_world_sees(const DwWorld *world, DwVec from, DwVec to);

/* Where a body of `radius` ends up when it steps to `to`, sliding along walls. A step must be
 * shorter than the radius. */
DwVec dw_world_slide(const DwWorld *world, DwVec to, double radius);

/* Whether a body of `radius` can walk straight from one point to another. */
bool dw_world_is_clear(const DwWorld *world, DwVec from, DwVec to, double radius);

/* For each tile, row by row, the steps from the tile that holds `from`, or -1 if there is no way.
 * Stairs are ways too. Free it with g_free(). */
int *dw_world_count_steps(const DwWorld *world, DwVec from);

/* The centre of the neighbouring tile that is one step nearer to where `steps` were counted from;
 * `at` itself if there is none. */
DwVec dw_world_step_back(const DwWorld *world, const int *steps, DwVec at);

/* Sets `next` to where a body of `radius` should head in order to reach `to`. False, and `to`
 * itself, if there is no way close by. */
bool dw_world_find_detour(const DwWorld *world, DwVec from, DwVec to, double radius, DwVec *next);
