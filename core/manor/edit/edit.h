#pragma once

#include "core/manor/walls.h"

/* What can be put in a room. */
typedef enum {
    DW_THING_MONSTER,
    DW_THING_ITEM,
    DW_THING_STINGER,
    DW_THING_LIGHT,
    DW_THING_START,
    DW_THING_COUNT,
} DwThing;

/* Each names the fields of DwEdit that it reads. */
typedef enum {
    DW_EDIT_NONE,
    DW_EDIT_SHIFT_WALL,  /* wall, reach, amount: tiles toward its far side */
    DW_EDIT_PAINT,       /* room, along the line from `from` to `to` */
    DW_EDIT_ADD_ROOM,    /* the box with corners `from` and `to` */
    DW_EDIT_ERASE,       /* the same box, out of the house */
    DW_EDIT_SPLIT,       /* wall: a new one through the room on both sides of it */
    DW_EDIT_MERGE,       /* room, which takes `other` */
    DW_EDIT_REMOVE_ROOM, /* room, out of the house */
    DW_EDIT_RESIZE,      /* to: the new size; from: where the old top left corner goes */
    DW_EDIT_PUT_DOOR,    /* wall; other: a door to move there, or -1 */
    DW_EDIT_REMOVE_DOOR, /* other: the door */
    DW_EDIT_SET_THING,   /* room, thing, amount */
    DW_EDIT_MOVE_THING,  /* thing: one of them, from `room` to `other` */
    DW_EDIT_RENAME,      /* room, name: empty for one of ours */
    DW_EDIT_LOCK_ROOM,   /* room, amount: DwLock bits, on */
    DW_EDIT_LOCK_DOOR,   /* other: the door, on */
    DW_EDIT_LOCK_START,  /* on */
    DW_EDIT_LOCK_LAYOUT, /* on */
    DW_EDIT_UNLOCK_ALL,
    DW_EDIT_KIND_COUNT,
} DwEditKind;

/* One change by hand. Rooms are named by id, so that a list of edits stays true as rooms go. */
typedef struct {
    DwEditKind kind;
    int room, other, amount;
    DwThing thing;
    DwWallSpot wall;
    DwReach reach;
    DwTile from, to;
    bool on;
    const char *name;
} DwEdit;

/* Whether it only locks or unlocks. */
static inline bool dw_edit_is_lock(const DwEdit *edit) {
    return edit->kind >= DW_EDIT_LOCK_ROOM && edit->kind <= DW_EDIT_UNLOCK_ALL;
}

/* Applies an edit to an unshared manor. Locks bind the search, not the designer, and the result may
 * break the rules. An edit that makes no sense here does nothing. With `lock`, what it changes is
 * locked. */
void dw_manor_edit(DwManor *manor, const DwEdit *edit, bool lock);

/* One room that fills a grid, but for a margin to build into. */
DwManor *dw_manor_new_empty(int width, int height);

int dw_manor_thing_count(const DwManor *manor, int room, DwThing thing);
int dw_thing_limit(DwThing thing);

/* The lock that holds a thing; none for the start, which has its own. */
int dw_thing_lock(DwThing thing);
