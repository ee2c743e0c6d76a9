#pragma once

#include "core/base/random.h"
#include "core/play/avatar.h"

enum {
    DW_MONSTER_LEASH = 10 /* the tiles that it follows a player beyond its own place */
};

/* Half the angle that a monster sees, in radians. */
static const double DW_MONSTER_HALF_VIEW = 0.95;

typedef enum {
    DW_MONSTER_RESTING,
    DW_MONSTER_PATROLLING,
    DW_MONSTER_RETURNING,
    DW_MONSTER_ROUSED, /* it has noticed the player, and rears before it runs */
    DW_MONSTER_CHASING,
} DwMonsterState;

typedef struct {
    DwVec at;
    double facing;
    int place;    /* the one that it haunts */
    double dread; /* its fixture's */
    DwMonsterState state;
    double suspicion; /* it is roused at 1 */
    double walked;    /* tiles */
    bool met;         /* the player has come across it */
    /* With a script: */
    int cue;
    bool pursues; /* it waits for its chase, and does not patrol */
    bool leaving; /* it is harmless, and soon gone */
    double faded; /* from 0 to 1 as it leaves, and back as it appears */

    DwVec home, target;
    double gaze;  /* where it turns to while resting */
    double timer; /* seconds left in this state */
    int trail_length;
    DwVec trail[DW_MONSTER_LEASH]; /* the way home */
    DwRandom random;
} DwMonster;

/* The way to the player, kept while they stay on one tile. All zeroes is none yet. */
typedef struct {
    int *steps;
    int tile;
} DwScent;

/* A monster at rest on `thing`, with its back to `away_from`. */
DwMonster dw_monster_new(const DwFixture *thing, DwVec away_from, DwRandom random);

/* Moves it by one step, and returns whether it has caught the player. */
bool dw_monster_step(DwMonster *monster, const DwWorld *world, const DwAvatar *player);

/* The same for one that pursues. Once begun, it follows through doors and over stairs until it
 * tires, or the player hides out of its sight or reaches a safe place; then it leaves. */
bool dw_monster_pursue(DwMonster *monster, const DwWorld *world, const DwAvatar *player,
                       DwScent *scent);
void dw_monster_begin_pursuit(DwMonster *monster);

void dw_monster_dismiss(DwMonster *monster);

/* How far away, in tiles, a monster that is not hunting sees a player. */
double dw_monster_sight(DwGait gait);

static inline bool dw_monster_hunts(const DwMonster *monster) {
    return monster->state >= DW_MONSTER_ROUSED;
}
