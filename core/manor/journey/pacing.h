#pragma once

/* The thresholds of the pacing rules, on the model's scale of 0 to 3. */
#define DW_EVENTS_FROM 0.75 /* no event below this */
#define DW_DANGER_FROM 1.5  /* no monster or chase below this */
#define DW_DANGER_DUE 1.75  /* a run of beats at this or more must have one */
#define DW_LIT_UP_TO 0.25
#define DW_DARK_FROM 2.0
#define DW_SAFE_UP_TO 0.8 /* the search makes no room safe that has a beat above this */

enum {
    DW_DANGER_WITHIN = 5, /* beats of such a run */
    DW_EVENT_WITHIN = 5,  /* beats in known rooms */
    DW_STINGER_GAP = 4,
    DW_MOST_IN_A_ROW = 2, /* of one event */
};
