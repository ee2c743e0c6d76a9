#pragma once

#include "core/scroller/level.h"

/* Lengths are whole numbers, DW_TILE_UNITS to a tile, so that a replay is exact on any machine. x
 * runs right from the level's left edge and y up from its bottom edge: one who stands on a cell of
 * height h has y = h * DW_TILE_UNITS. */
enum {
    DW_TICKS_PER_SECOND = 60,
    DW_TILE_UNITS = 1 << 16,
    DW_RUNNER_HALF_WIDTH = DW_TILE_UNITS * 5 / 16,
    DW_RUNNER_HEIGHT = DW_TILE_UNITS * 14 / 16,
    DW_RUNNER_MEMORY = 16,
};

/* The buttons held during a tick. */
typedef enum {
    DW_BUTTON_LEFT = 1 << 0,
    DW_BUTTON_RIGHT = 1 << 1,
    DW_BUTTON_JUMP = 1 << 2,
    DW_BUTTON_RUN = 1 << 3,
} DwButton;

typedef enum {
    DW_RUNNER_PLAYING,
    DW_RUNNER_WON,
    DW_RUNNER_FELL,
    DW_RUNNER_CAUGHT,
} DwRunnerFate;

/* The whole state of a game. */
typedef struct {
    int32_t x, y;   /* the middle of the feet */
    int32_t vx, vy; /* a tick */
    int32_t tick;
    DwRunnerFate fate;
    bool grounded, jump_held;
    uint8_t gait; /* which of the three jumps this is */
    uint16_t stamps;
    /* The last enemies stamped on, each as its index + 1. Earlier ones get up again. */
    uint16_t downed[DW_RUNNER_MEMORY];
} DwRunner;

/* An enemy at one moment. */
typedef struct {
    char cell;
    int32_t x, y; /* the middle of its feet */
    bool faces_left, down;
} DwEnemyPose;

/* A level made ready to be played. It does not refer to the level, and never changes. */
typedef struct DwCourse DwCourse;

DwCourse *dw_course_new(const DwScroller *level);
void dw_course_free(DwCourse *course);

/* At the start, at rest. */
DwRunner dw_course_start(const DwCourse *course);

/* The column that wins the game. */
int dw_course_exit(const DwCourse *course);

/* The state one tick later. A game that is over stays as it is. */
DwRunner dw_course_step(const DwCourse *course, DwRunner runner, unsigned buttons);

/* Enemies patrol by the clock alone, so the runner's state is all that places them. */
int dw_course_enemy_count(const DwCourse *course);
DwEnemyPose dw_course_enemy(const DwCourse *course, int index, const DwRunner *runner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwCourse, dw_course_free)
