#include "core/play/progress.h"

#include "core/base/memory.h"

static double *new_times(int count) {
    double *times = DW_NEW(double, count);
    for (int i = 0; i < count; i++)
        times[i] = INFINITY;
    return times;
}

DwProgress *dw_progress_new(DwWorld *world) {
    const DwScript *script = world->script;
    g_assert(script);
    DwProgress *progress = DW_NEW(DwProgress, 1);
    *progress = (DwProgress){.step = -1,
                             .place_steps = DW_NEW(int, world->report->place_count),
                             .opened = new_times(script->gate_count),
                             .taken = new_times(script->pickup_count),
                             .begun = new_times(script->cue_count)};
    for (int place = 0; place < world->report->place_count; place++)
        progress->place_steps[place] = -1;
    for (int gate = 0; gate < script->gate_count; gate++)
        world->cells[script->gates[gate].cell] = (DwCell){DW_CELL_WALL, -1};
    return progress;
}

void dw_progress_free(DwProgress *progress) {
    g_free(progress->place_steps);
    g_free(progress->opened);
    g_free(progress->taken);
    g_free(progress->begun);
    g_free(progress);
}

/* The first step of the last stage that needs no more than is held. So a player who takes the keys
 * in another order stays in the stage before, until they have caught up with the path. */
static int find_stage(const DwProgress *progress, const DwWorld *world) {
    const DwScript *script = world->script;
    int first = 0;
    for (int step = 1; step < world->report->path_length; step++)
        if (dw_script_begins_stage(script, step) && !(script->steps[step].keys & ~progress->keys) &&
            script->steps[step].has_prize <= progress->has_prize)
            first = step;
    return first;
}

void dw_progress_follow(DwProgress *progress, const DwWorld *world, int place) {
    const DwScript *script = world->script;
    const int length = world->report->path_length;
    if (length == 0)
        return;
    const int first = find_stage(progress, world);
    progress->stage = script->steps[first].stage;
    const int last = progress->step = MAX(progress->step, first);
    int nearest = G_MAXINT;
    for (int step = first; step < length && script->steps[step].stage == progress->stage; step++) {
        /* Of two stays that are equally near, the later. */
        if (script->steps[step].place == place && abs(step - last) <= nearest) {
            nearest = abs(step - last);
            progress->step = step;
        }
    }
    for (int other = 0; other < world->report->place_count; other++)
        progress->place_steps[other] = script->step_of_place(world, other, progress->step);
}

void dw_progress_open(DwProgress *progress, DwWorld *world, int gate, double seconds) {
    g_assert(gate >= 0 && gate < world->script->gate_count && gate != world->script->front_door);
    const DwGate *opened = &world->script->gates[gate];
    progress->opened[gate] = seconds;
    world->cells[opened->cell] = (DwCell){DW_CELL_DOOR, (int16_t)opened->places[0]};
}

int dw_progress_step_in(const DwProgress *progress, const DwWorld *world, int place) {
    const int step = progress->place_steps[place];
    if (step < 0)
        return -1;
    const int stage = world->script->steps[step].stage;
    const bool waits = stage > progress->stage && dw_script_begins_stage(world->script, step);
    return stage == progress->stage || waits ? step : -1;
}
