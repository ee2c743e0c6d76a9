#pragma once

#include "core/manor/analysis.h"
#include "core/tension/intent.h"

/* A search keeps rooms in slots that stay put while other rooms come and go. The rooms of the manor
 * that it starts from have the first slots, in order; those are never reused. */

/* Two slots with a door between them. */
typedef struct {
    int16_t a, b;
} DwSlotPair;

/* What the curve asks of the room at one place on the path. */
typedef enum {
    DW_ROLE_ANY,
    DW_ROLE_APPROACH, /* the last quiet before a monster: a passage */
    DW_ROLE_LAIR,     /* has a monster, so needs space to dodge it */
    DW_ROLE_CLIMAX,   /* a peak: a hall */
} DwRole;

/* Everything that is fixed for one run: the request, the ground and what is locked on it. */
typedef struct {
    DwRequest request;
    int path_length;
    int width, height, house_area;
    int slot_capacity;

    DwManor *source; /* NULL when starting from nothing */
    DwAnalysis *source_facts;
    int source_slots;

    int16_t *ground;  /* by tile: the slot it starts in, or DW_OUTSIDE */
    bool *pinned;     /* by tile: it never changes hands */
    bool *kept;       /* by slot: the room is never merged away */
    int *locks;       /* by slot: DwLock bits */
    int locked_start; /* a slot, or -1 */
    bool frozen;      /* walls and doors stay as they are */
    int forced_count;
    DwSlotPair *forced; /* doors that must stay */

    int wanted_rooms, required_side_rooms;
    double inertia;       /* fitness lost for each room that differs from the source */
    double lowest_error;  /* without locks */
    double error_to_beat; /* what the source's own path would allow, if it is valid */
    DwRole roles[DW_CURVE_MAX_POINTS];
} DwSite;

/* Whether so little of the curve changed that the house should hardly notice. */
bool dw_site_is_gentle(const DwSite *site);

/* Whether a slot's item is locked as present, or as absent. */
static inline bool dw_site_item_locked_as(const DwSite *site, int slot, bool present) {
    return site->locks[slot] & DW_LOCK_ITEM && site->source->rooms[slot].item == present;
}
