#include "core/manor/export/secrets.h"

#include "core/base/i18n.h"

DwManor *dw_manor_without_secrets(const DwManor *level) {
    DwManor *manor = dw_manor_copy(level);
    manor->start_locked = manor->layout_locked = false;
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        room->scares = (DwScares){.lights = room->scares.lights};
        room->item = false;
        room->locks = 0;
    }
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].locked = false;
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
    const char *parts[6] = {NULL};
    int count = 0;
    if (place == manor->start)
        parts[count++] = _("start");
    if (scares.monster)
        parts[count++] = _("monster");
    if (room->item)
        parts[count++] = last ? _("main item") : _("side item");
    if (scares.stingers)
        parts[count++] = stingers;
    if (scares.lights)
        parts[count] = lights;
    return g_strjoinv(", ", (char **)parts);
}
