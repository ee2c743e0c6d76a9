#include "core/scroller/course.h"

#include "core/base/memory.h"
#include "core/scroller/column.h"
#include "core/scroller/ends.h"

enum {
    ENEMY_SPEED = DW_PIXEL / 2,
    START_BERTH = 2, /* columns that no patrol enters */
};

static int32_t middle_of(int column) {
    return column * DW_TILE_UNITS + DW_TILE_UNITS / 2;
}

/* How far an enemy that stands on `footing` walks one way before it meets a wall or a drop. */
static int patrol_end(const DwCourse *course, int x, int footing, int direction) {
    const int start = dw_tile_of(course->start.x);
    int end = x;
    for (int next = x + direction; abs(next - x) <= DW_PATROL_REACH; next += direction) {
        if (dw_course_wall(course, next, footing) & DW_CELL_SOLID ||
            !(dw_course_wall(course, next, footing - 1) & DW_CELL_FOOTING) ||
            abs(next - start) <= START_BERTH)
            break;
        end = next;
    }
    return end;
}

static DwPatrol plan_patrol(const DwCourse *course, const DwScroller *level, int x, int height) {
    const bool winged = dw_scroller_cell_is(level, x, height, DW_CELL_WINGED);
    const int below = dw_column_footing(level, x, height);
    const int footing = winged || !below ? height - 1 : below;
    const bool hops = winged && !(dw_course_wall(course, x, footing + 1) & DW_CELL_SOLID);
    return (DwPatrol){
        .cell = dw_scroller_cell(level, x, height),
        .home = middle_of(x),
        .left = middle_of(patrol_end(course, x, footing, -1)),
        .right = middle_of(patrol_end(course, x, footing, 1)),
        .y = footing * DW_TILE_UNITS,
        .hop = hops ? DW_TILE_UNITS : 0,
    };
}

DwCourse *dw_course_new(const DwScroller *level) {
    DwCourse *course = DW_NEW(DwCourse, 1);
    course->width = level->width;
    course->height = level->height;
    course->exit = dw_scroller_exit(level).x;
    const DwScrollerSpot start = dw_scroller_start(level);
    course->start = (DwRunner){.x = middle_of(start.x), .y = (start.height - 1) * DW_TILE_UNITS};
    course->walls = DW_NEW(uint8_t, level->width * level->height);
    int enemies = 0;
    for (int x = 0; x < level->width; x++)
        for (int row = 0; row < level->height; row++) {
            const unsigned traits = dw_cell_traits(dw_scroller_cell(level, x, row + 1));
            course->walls[x * level->height + row] = traits & (DW_CELL_FOOTING | DW_CELL_HIDDEN);
            enemies += (traits & DW_CELL_ENEMY) != 0;
        }
    course->enemies = DW_NEW(DwPatrol, enemies);
    course->enemies_before = DW_NEW(int, level->width + 1);
    for (int x = 0; x < level->width; x++) {
        for (int height = 1; height <= level->height; height++)
            if (dw_scroller_cell_is(level, x, height, DW_CELL_ENEMY))
                course->enemies[course->enemy_count++] = plan_patrol(course, level, x, height);
        course->enemies_before[x + 1] = course->enemy_count;
    }
    return course;
}

void dw_course_free(DwCourse *course) {
    g_free(course->walls);
    g_free(course->enemies);
    g_free(course->enemies_before);
    g_free(course);
}

DwRunner dw_course_start(const DwCourse *course) {
    return course->start;
}

int dw_course_exit(const DwCourse *course) {
    return course->exit;
}

int dw_course_enemy_count(const DwCourse *course) {
    return course->enemy_count;
}

/* How far along a line of length `span` one is after walking to and fro from `from`, backward
 * first. */
static int32_t to_and_fro(int32_t span, int32_t from, int32_t tick, bool *backward) {
    *backward = true;
    if (span == 0)
        return 0;
    const int32_t lap = 2 * span / ENEMY_SPEED;
    const int32_t walked = (tick % lap * ENEMY_SPEED + span - from) % (2 * span);
    *backward = walked < span;
    return abs(span - walked);
}

DwEnemyPose dw_course_enemy(const DwCourse *course, int index, const DwRunner *runner) {
    g_assert(index >= 0 && index < course->enemy_count);
    const DwPatrol *patrol = &course->enemies[index];
    DwEnemyPose pose = {.cell = patrol->cell};
    bool sinking = false;
    pose.x = patrol->left + to_and_fro(patrol->right - patrol->left, patrol->home - patrol->left,
                                       runner->tick, &pose.faces_left);
    pose.y = patrol->y + to_and_fro(patrol->hop, 0, runner->tick, &sinking);
    for (int i = 0; i < MIN(runner->stamps, DW_RUNNER_MEMORY); i++)
        pose.down |= runner->downed[i] == (uint16_t)(index + 1);
    return pose;
}
