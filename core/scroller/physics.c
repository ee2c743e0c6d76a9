#include "core/scroller/course.h"

/* The classic game's figures, in units a tick: 0x1000 is a pixel. */
enum {
    WALK_SPEED = DW_PIXEL * 3 / 2,
    RUN_SPEED = DW_PIXEL * 5 / 2,
    WALK_ACCELERATION = 0x98,
    RUN_ACCELERATION = 0xe4,
    FRICTION = 0xd0,
    SKID = 0x1a0,
    FALL_SPEED = DW_PIXEL * 9 / 2,
    ENEMY_HALF_WIDTH = DW_PIXEL * 6,
    ENEMY_HEIGHT = DW_PIXEL * 12,
};

typedef enum {
    GAIT_STANDING,
    GAIT_WALKING,
    GAIT_RUNNING,
    GAIT_BOUNCING,
} Gait;

/* Gravity is lighter while the button is held on the way up. */
static const struct {
    int32_t lift, held_gravity, gravity;
} gaits[] = {
    [GAIT_STANDING] = {0x4000, 0x200, 0x700},
    [GAIT_WALKING] = {0x4000, 0x1e0, 0x600},
    [GAIT_RUNNING] = {0x5000, 0x280, 0x900},
    [GAIT_BOUNCING] = {0x3000, 0x700, 0x700},
};

static Gait gait_at(int32_t speed) {
    return speed < DW_PIXEL ? GAIT_STANDING : speed < 0x2500 ? GAIT_WALKING : GAIT_RUNNING;
}

static int32_t approach(int32_t value, int32_t goal, int32_t step) {
    return value < goal ? MIN(value + step, goal) : MAX(value - step, goal);
}

static void steer(DwRunner *runner, unsigned buttons) {
    const int direction = ((buttons & DW_BUTTON_RIGHT) != 0) - ((buttons & DW_BUTTON_LEFT) != 0);
    if (!direction) {
        runner->vx = approach(runner->vx, 0, runner->grounded ? FRICTION : 0);
        return;
    }
    /* A run cannot begin in the air. */
    const bool runs =
        runner->grounded ? (buttons & DW_BUTTON_RUN) != 0 : abs(runner->vx) > WALK_SPEED;
    const bool skids = runner->grounded && runner->vx * direction < 0;
    const int32_t push = runs ? RUN_ACCELERATION : WALK_ACCELERATION;
    runner->vx =
        approach(runner->vx, direction * (runs ? RUN_SPEED : WALK_SPEED), skids ? SKID : push);
}

static void move_across(const DwCourse *course, DwRunner *runner) {
    runner->x += runner->vx;
    const bool right = runner->vx > 0;
    const int column =
        dw_tile_of(right ? runner->x + DW_RUNNER_HALF_WIDTH - 1 : runner->x - DW_RUNNER_HALF_WIDTH);
    const unsigned wall =
        dw_course_wall(course, column, dw_tile_of(runner->y)) |
        dw_course_wall(course, column, dw_tile_of(runner->y + DW_RUNNER_HEIGHT - 1));
    if (!runner->vx || !(wall & DW_CELL_SOLID))
        return;
    runner->x = right ? column * DW_TILE_UNITS - DW_RUNNER_HALF_WIDTH
                      : (column + 1) * DW_TILE_UNITS + DW_RUNNER_HALF_WIDTH;
    runner->vx = 0;
}

static unsigned walls_across(const DwCourse *course, const DwRunner *runner, int row) {
    return dw_course_wall(course, dw_tile_of(runner->x - DW_RUNNER_HALF_WIDTH), row) |
           dw_course_wall(course, dw_tile_of(runner->x + DW_RUNNER_HALF_WIDTH - 1), row);
}

static void move_up_or_down(const DwCourse *course, DwRunner *runner) {
    const int32_t before = runner->y;
    runner->y += runner->vy;
    runner->grounded = false;
    if (runner->vy > 0) {
        const int row = dw_tile_of(runner->y + DW_RUNNER_HEIGHT - 1);
        if (row != dw_tile_of(before + DW_RUNNER_HEIGHT - 1) &&
            walls_across(course, runner, row) & (DW_CELL_SOLID | DW_CELL_HIDDEN)) {
            runner->y = row * DW_TILE_UNITS - DW_RUNNER_HEIGHT;
            runner->vy = 0;
        }
        return;
    }
    const int row = dw_tile_of(runner->y - 1);
    const int32_t top = (row + 1) * DW_TILE_UNITS;
    if (before >= top && walls_across(course, runner, row) & DW_CELL_FOOTING) {
        runner->y = top;
        runner->vy = 0;
        runner->grounded = true;
    }
}

static void meet_enemies(const DwCourse *course, DwRunner *runner, bool falling) {
    const int column = dw_tile_of(runner->x);
    const int first = course->enemies_before[MAX(column - DW_PATROL_REACH - 1, 0)];
    const int end = course->enemies_before[MIN(column + DW_PATROL_REACH + 2, course->width)];
    for (int index = first; index < end; index++) {
        const DwPatrol *patrol = &course->enemies[index];
        if (runner->y >= patrol->y + patrol->hop + ENEMY_HEIGHT ||
            runner->y + DW_RUNNER_HEIGHT <= patrol->y)
            continue;
        const DwEnemyPose enemy = dw_course_enemy(course, index, runner);
        if (enemy.down || abs(enemy.x - runner->x) >= DW_RUNNER_HALF_WIDTH + ENEMY_HALF_WIDTH ||
            runner->y >= enemy.y + ENEMY_HEIGHT || runner->y + DW_RUNNER_HEIGHT <= enemy.y)
            continue;
        if (!falling || runner->y < enemy.y + ENEMY_HEIGHT / 2 ||
            dw_cell_traits(enemy.cell) & DW_CELL_SPIKED) {
            runner->fate = DW_RUNNER_CAUGHT;
            return;
        }
        runner->downed[runner->stamps++ % DW_RUNNER_MEMORY] = (uint16_t)(index + 1);
        runner->gait = GAIT_BOUNCING;
        runner->vy = gaits[GAIT_BOUNCING].lift;
        runner->grounded = false;
    }
}

DwRunner dw_course_step(const DwCourse *course, DwRunner runner, unsigned buttons) {
    if (runner.fate != DW_RUNNER_PLAYING)
        return runner;
    const bool jump = (buttons & DW_BUTTON_JUMP) != 0;
    if (runner.grounded) {
        runner.gait = (uint8_t)gait_at(abs(runner.vx));
        if (jump && !runner.jump_held)
            runner.vy = gaits[runner.gait].lift;
    }
    /* Once let go, the button does nothing more for this jump. */
    const bool floats = jump && runner.vy > 0 && (runner.grounded || runner.jump_held);
    runner.jump_held = jump && (runner.grounded || runner.jump_held || runner.vy <= 0);
    const bool falling = runner.vy < 0;
    steer(&runner, buttons);
    move_across(course, &runner);
    move_up_or_down(course, &runner);
    if (!runner.grounded) {
        const int32_t gravity =
            floats ? gaits[runner.gait].held_gravity : gaits[runner.gait].gravity;
        runner.vy = MAX(runner.vy - gravity, -FALL_SPEED);
    }
    runner.tick++;
    meet_enemies(course, &runner, falling);
    if (runner.y < -DW_TILE_UNITS)
        runner.fate = DW_RUNNER_FELL;
    else if (runner.fate == DW_RUNNER_PLAYING && runner.y >= DW_TILE_UNITS &&
             dw_tile_of(runner.x) == course->exit)
        runner.fate = DW_RUNNER_WON;
    return runner;
}
