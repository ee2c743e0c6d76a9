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
    DW_EDIT_RESIZE,      /* to: the new size of a floor; from: where the old top left corner goes */
    DW_EDIT_PUT_DOOR,    /* wall; other: a door to move there, or -1 */
    DW_EDIT_REMOVE_DOOR, /* other: the door */
    DW_EDIT_SET_THING,   /* room, thing, amount; beat: which stay, if it is in that room */
    DW_EDIT_MOVE_THING,  /* thing: one of them, from `room` to `other`; beat: likewise */
    DW_EDIT_RENAME,      /* room, name: empty for one of ours */
    DW_EDIT_LOCK_ROOM,   /* room, amount: DwLock bits, on */
    DW_EDIT_LOCK_DOOR,   /* other: the door, on */
    DW_EDIT_LOCK_START,  /* on */
    DW_EDIT_LOCK_LAYOUT, /* on */
    DW_EDIT_UNLOCK_ALL,
    /* The rest do nothing to a manor that is not paced. */
    DW_EDIT_LOCK_BEAT,    /* beat, on */
    DW_EDIT_LOCK_STAIR,   /* other: the stair, on */
    DW_EDIT_SET_EVENT,    /* beat, event */
    DW_EDIT_MOVE_EVENT,   /* beat, other: a beat; the two swap events */
    DW_EDIT_SET_AMBIENCE, /* room, amount; beat: which stay, if it is in that room */
    DW_EDIT_PUT_KEY,      /* room, name: a key, which leaves where it lay; NULL for the next one */
    DW_EDIT_REMOVE_KEY,   /* name: a key, whose doors become plain */
    DW_EDIT_KEY_DOOR,     /* other: the door, name: the key that it needs; NULL for the next one */
    DW_EDIT_BOLT_DOOR,    /* other: the door, room: the side from which it opens */
    DW_EDIT_PLAIN_DOOR,   /* other: the door */
    DW_EDIT_PUT_FRONT_DOOR, /* wall: an outer one, whose room becomes the start */
    DW_EDIT_ADD_STAIR,      /* from: its foot, to: its head */
    DW_EDIT_MOVE_STAIR,     /* other: the stair, which moves as far as from `from` to `to` */
    DW_EDIT_TURN_STAIR,     /* other: the stair, amount: quarter turns clockwise */
    DW_EDIT_REMOVE_STAIR,   /* other: the stair */
    DW_EDIT_ADD_FLOOR,    /* on: above the highest, or else below the lowest; room: see floors.h */
    DW_EDIT_REMOVE_FLOOR, /* on: the highest, or else the lowest; never the ground floor */
    DW_EDIT_SET_GOAL,     /* room */
    DW_EDIT_SET_SAFE,     /* room, on */
    DW_EDIT_SET_PRIVATE,  /* room, on */
    DW_EDIT_SET_TYPE,     /* room, name: the id of one of the setting's types */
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
    int beat; /* of the journey as it now is */
    DwBeatEvent event;
} DwEdit;

/* Whether it only locks or unlocks. */
static inline bool dw_edit_is_lock(const DwEdit *edit) {
    return edit->kind >= DW_EDIT_LOCK_ROOM && edit->kind <= DW_EDIT_LOCK_STAIR;
}
