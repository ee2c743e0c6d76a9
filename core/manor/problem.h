#pragma once

#include "core/manor/keys.h"

typedef enum {
    DW_PROBLEM_ROOM_SMALL,
    DW_PROBLEM_ROOM_SPLIT,
    DW_PROBLEM_TOO_MANY_PROPS,
    DW_PROBLEM_DOOR_ASTRAY,
    DW_PROBLEM_DOOR_SECOND,
    DW_PROBLEM_NO_DOOR,
    DW_PROBLEM_UNREACHABLE,
    /* Under the papers' models: */
    DW_PROBLEM_NO_ITEM,
    DW_PROBLEM_ROUTE_TIE,
    DW_PROBLEM_ITEM_TIE,
    DW_PROBLEM_PATH_LENGTH,
    /* In a journey: the house, */
    DW_PROBLEM_ROOM_NARROW,
    DW_PROBLEM_ROOM_FLOATS,
    DW_PROBLEM_NO_FRONT_DOOR,
    DW_PROBLEM_STAIR_ASTRAY,
    DW_PROBLEM_DOOR_ON_STAIR,
    DW_PROBLEM_THROUGH_PRIVATE,
    /* its progress, */
    DW_PROBLEM_NO_GOAL,
    DW_PROBLEM_TOO_TANGLED,
    DW_PROBLEM_KEY_MISSING,
    DW_PROBLEM_KEY_SHUT_IN,
    DW_PROBLEM_BOLTED_IN,
    DW_PROBLEM_KEY_UNNEEDED,
    DW_PROBLEM_KEY_BEFORE_DOOR,
    DW_PROBLEM_BEATS_ASTRAY,
    DW_PROBLEM_JOURNEY_LENGTH,
    /* and its pacing. */
    DW_PROBLEM_IDLE,
    DW_PROBLEM_EVENT_IN_SAFETY,
    DW_PROBLEM_DANGER_AT_ONCE,
    DW_PROBLEM_EVENT_TOO_CALM,
    DW_PROBLEM_NO_OMEN,
    DW_PROBLEM_STINGERS_CLOSE,
    DW_PROBLEM_EVENT_REPEATS,
    DW_PROBLEM_TOO_BRIGHT,
    DW_PROBLEM_TOO_DARK,
    DW_PROBLEM_NO_DANGER,
    DW_PROBLEM_EMPTY_PEAK,
} DwProblemKind;

/* A broken rule, and where: `room` and `door` are -1 when it is about neither. */
typedef struct {
    DwProblemKind kind;
    int room, door;
    /* Each of these means something only for the kinds that are about one. */
    int stair;
    int other; /* the room beyond a private one */
    DwKeys key;
    int first_beat, last_beat;
} DwProblem;
