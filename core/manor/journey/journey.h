#pragma once

#include "core/manor/journey/tension.h"
#include "core/manor/journey/ways.h"

/* One beat of the journey as the house now is. */
typedef struct {
    int room;
    int door, stair; /* by which it is entered; both are -1 in the first beat */
    int planned;     /* which of the manor's beats it is, or -1 if the way has changed */
    int visit;       /* how often the player has been in the room before */
    DwKeys held;     /* the room's own keys included */
    DwKeys found;    /* taken on entering */
    bool has_prize;  /* the goal has been reached, in this beat or before */
    /* How often the player has found keys or the prize, this beat included. What a beat holds is
     * armed for the length of its stage. */
    int stage;
    DwBeatEvent event;
    int lights, ambience;
    bool locked;
    DwBeatTension tension;
} DwBeatFacts;

/* A shortest walk through a paced manor: the one that its beats describe if that is one, and
 * otherwise one that keeps what it can of them. */
typedef struct {
    DwWays *ways;
    int goal;
    int length; /* 0 if the goal cannot be reached */
    DwBeatFacts *beats;
    int *first_beats; /* for each room, or -1 */
    bool *reachable;  /* for each room, with keys and bolts as they are */
    bool as_planned;  /* the manor's beats are this walk */
    bool too_tangled; /* there are too many keys and bolts to find it; see shortest.h */
} DwJourney;

DwJourney *dw_journey_new(const DwManor *manor);
void dw_journey_free(DwJourney *journey);

/* The name of a beat's sound, or NULL. */
const char *dw_journey_sound(const DwJourney *journey, const DwManor *manor, int beat);

/* Whether a player who is in a beat could not yet pass a way from both of its sides. */
bool dw_journey_is_shut(const DwJourney *journey, const DwHouseWay *way, int beat);

/* The beat that says how a room is during beat `now`: its stay in the same stage, else its last
 * before, else its first. -1 for a room that is not on the journey. Only a beat of the same stage
 * has its event armed. */
int dw_journey_beat_of_room(const DwJourney *journey, int room, int now);

/* Rewrites an unshared manor's beats to be its journey, if it has one. A monster or stinger that
 * lay in a room off the way becomes the event of that room's first beat, and a locked event whose
 * room the journey has left stays in that room. */
void dw_manor_retrace(DwManor *manor);

/* Sets what beat `beat` of an unshared manor's own has. The room's first beat sets the room's
 * lights and ambience, and no other beat is changed by that. */
void dw_manor_set_beat_mood(DwManor *manor, int beat, int lights, int ambience);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwJourney, dw_journey_free)
