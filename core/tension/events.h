#pragma once

#include <stdbool.h>

/* What happens in a beat of a journey, from the mildest up. */
typedef enum {
    DW_BEAT_NONE,
    DW_BEAT_OMEN,    /* a sign without danger */
    DW_BEAT_STINGER, /* a jump scare */
    DW_BEAT_MONSTER, /* it patrols the room */
    DW_BEAT_CHASE,   /* it follows the player out */
    DW_BEAT_EVENT_COUNT,
} DwBeatEvent;

/* For files and the command line; never translated. */
extern const char *const dw_event_names[DW_BEAT_EVENT_COUNT];

/* "Omen", in the user's language. */
const char *dw_event_title(DwBeatEvent event);

static inline bool dw_event_is_danger(DwBeatEvent event) {
    return event == DW_BEAT_MONSTER || event == DW_BEAT_CHASE;
}
