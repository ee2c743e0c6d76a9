#include "core/manor/search/contacts.h"

#include "core/base/memory.h"

void dw_contacts_init(DwContacts *contacts, const DwSite *site) {
    /* Whole rooms make a planar graph, which has fewer than three edges for each. */
    const int capacity = 3 * site->slot_capacity;
    *contacts = (DwContacts){
        .capacity = capacity,
        .walls = DW_NEW(DwContact, capacity),
        .first = DW_NEW(int, site->slot_capacity),
        .next = DW_NEW(int, 2 * capacity),
        .beyond = DW_NEW(int, 2 * capacity),
    };
}

void dw_contacts_clear(DwContacts *contacts) {
    g_free(contacts->walls);
    g_free(contacts->first);
    g_free(contacts->next);
    g_free(contacts->beyond);
}

static DwContact *add_wall(DwContacts *contacts, int a, int b) {
    g_assert(contacts->wall_count < contacts->capacity);
    const int wall = contacts->wall_count++;
    const int rooms[] = {a, b};
    for (int k = 0; k < 2; k++) {
        contacts->beyond[2 * wall + k] = rooms[1 - k];
        contacts->next[2 * wall + k] = contacts->first[rooms[k]];
        contacts->first[rooms[k]] = 2 * wall + k;
    }
    contacts->walls[wall] = (DwContact){0};
    return &contacts->walls[wall];
}

/* Follows one line of `length` tiles from `spot`, noting each run where `slot` faces another room.
 */
static void survey_line(DwContacts *contacts, const DwFloor *floor, int slot, DwWallSpot spot,
                        int length) {
    if (spot.x + spot.dx >= floor->width || spot.y + spot.dy >= floor->height)
        return;
    const int along = spot.dx ? floor->width : 1;
    const int across = spot.dx ? 1 : floor->width;
    const int16_t *near = &floor->tiles[spot.y * floor->width + spot.x];
    for (int from = 0, to = 0; from < length; from = to) {
        const int other = near[from * along + across];
        to = from + 1;
        if (near[from * along] != slot || other == slot || other == DW_OUTSIDE)
            continue;
        while (to < length && near[to * along] == slot && near[to * along + across] == other)
            to++;
        DwContact *wall = dw_contacts_between(contacts, slot, other);
        if (!wall && !floor->site->frozen)
            wall = add_wall(contacts, slot, other);
        if (wall && to - from > wall->run) {
            wall->run = to - from;
            wall->spot =
                (DwWallSpot){spot.x + from * spot.dy, spot.y + from * spot.dx, spot.dx, spot.dy};
        }
    }
}

void dw_contacts_survey(DwContacts *contacts, const DwFloor *floor) {
    const DwSite *site = floor->site;
    contacts->wall_count = 0;
    for (int slot = 0; slot < floor->slots; slot++)
        contacts->first[slot] = -1;
    for (int i = 0; site->frozen && i < site->forced_count; i++)
        add_wall(contacts, site->forced[i].a, site->forced[i].b);
    for (int slot = 0; slot < floor->slots; slot++) {
        const DwSlotGround *plot = &floor->plots[slot];
        if (plot->area == 0)
            continue;
        const DwBox box = plot->box;
        const bool plain = dw_plot_is_box(plot);
        for (int x = plain ? box.x1 - 1 : box.x0; x < box.x1; x++)
            survey_line(contacts, floor, slot, (DwWallSpot){x, box.y0, 1, 0}, dw_box_height(box));
        for (int y = plain ? box.y1 - 1 : box.y0; y < box.y1; y++)
            survey_line(contacts, floor, slot, (DwWallSpot){box.x0, y, 0, 1}, dw_box_width(box));
    }
}
