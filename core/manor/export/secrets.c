#include "core/manor/export/secrets.h"

#include "core/base/i18n.h"
#include "core/manor/house/setting.h"
#include "core/manor/names.h"

DwManor *dw_manor_without_secrets(const DwManor *level) {
    DwManor *manor = dw_manor_copy(level);
    manor->start_locked = manor->layout_locked = false;
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        room->scares = (DwScares){.lights = room->scares.lights};
        room->item = false;
        room->locks = 0;
        room->safe = false;
        room->keys = 0;
        room->ambience = 0;
    }
    for (int door = 0; door < manor->door_count; door++) {
        manor->doors[door].locked = false;
        manor->doors[door].needs = 0;
        manor->doors[door].opens_from = DW_BOLT_NONE;
    }
    for (int stair = 0; stair < manor->stair_count; stair++)
        manor->stairs[stair].locked = false;
    if (manor->paced) {
        manor->goal = -1;
        manor->escape = false;
        dw_manor_set_beats(manor, manor->beats, 0);
        dw_manor_forget_unused_keys(manor);
    }
    return manor;
}

char *dw_manor_room_contents(const DwManor *manor, const DwReport *report, int place) {
    g_assert(place >= 0 && place < manor->room_count);
    const DwRoom *room = &manor->rooms[place];
    const DwScares scares = room->scares;
    const bool last = report->path_length > 0 && report->path[report->path_length - 1] == place;
    g_autofree char *stingers =
        g_strdup_printf(DW_PLURAL("%d stinger", "%d stingers", scares.stingers), scares.stingers);
    g_autofree char *lights =
        g_strdup_printf(DW_PLURAL("%d light", "%d lights", scares.lights), scares.lights);
    g_autofree char *keys = dw_manor_list_keys(manor, room->keys);
    const char *parts[9] = {NULL};
    int count = 0;
    if (place == manor->start)
        parts[count++] = _("start");
    if (manor->paced && place == manor->goal)
        parts[count++] = _("goal");
    if (room->keys)
        parts[count++] = keys;
    if (room->safe)
        parts[count++] = _("safe room");
    if (scares.monster)
        parts[count++] = _("monster");
    if (room->item && !(manor->paced && place == manor->goal))
        parts[count++] = last && !manor->paced ? _("main item") : _("side item");
    if (scares.stingers)
        parts[count++] = stingers;
    if (scares.lights)
        parts[count] = lights;
    return g_strjoinv(", ", (char **)parts);
}
