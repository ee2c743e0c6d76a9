#include "core/export/secrets.h"

#include "core/base/i18n.h"
#include "core/grounds/draw/picture.h"
#include "core/manor/manor.h"

DwDocument *dw_document_without_secrets(const DwDocument *document) {
    DwDocument *copy = dw_document_copy(document);
    if (document->kind->has_stretches) {
        dw_document_take_level(copy, document->kind->without_locks(document->level));
        return copy;
    }
    DwManor *manor = dw_manor_copy(document->level);
    manor->start_locked = manor->layout_locked = false;
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        room->scares = (DwScares){.lights = room->scares.lights};
        room->item = false;
        room->locks = 0;
    }
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].locked = false;
    dw_document_take_level(copy, manor);
    return copy;
}

static char *describe_stretch(const DwSheet *sheet, int place) {
    const DwGroundsPicture *grounds = dw_grounds_picture(sheet->picture);
    const int count = grounds ? grounds->analysis->stretches[place].monsters : 0;
    g_autofree char *monsters =
        g_strdup_printf(DW_PLURAL("%d monster", "%d monsters", count), count);
    const char *parts[4] = {NULL};
    int listed = 0;
    if (place == 0)
        parts[listed++] = _("start");
    if (count > 0)
        parts[listed++] = monsters;
    if (place == sheet->report->place_count - 1)
        parts[listed] = _("goal");
    return g_strjoinv(", ", (char **)parts);
}

char *dw_secrets_describe(const DwSheet *sheet, int place) {
    if (sheet->document->kind->has_stretches)
        return describe_stretch(sheet, place);
    const DwReport *report = sheet->report;
    const DwManor *manor = sheet->document->level;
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
