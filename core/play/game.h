#pragma once

#include "core/play/monster.h"
#include "core/play/progress.h"
#include "core/play/record.h"

/* The playtest's simulation. The same document, seed and inputs give the same game. Once a frame:
 *
 *     dw_game_advance(game, &input, seconds);
 *     for (DwEvent event; dw_game_next_event(game, &event);)
 *         ...
 *     dw_renderer_draw(renderer, game, DW_CAMERA_EYES, &frame);
 */

typedef enum {
    DW_EVENT_ENTERED, /* the player came into `place`; also the first event of each attempt */
    DW_EVENT_STINGER,
    DW_EVENT_ITEM, /* a side item was picked up */
    DW_EVENT_NOTICED,
    DW_EVENT_LOST, /* a monster gave up */
    DW_EVENT_CAUGHT,
    DW_EVENT_WON,
    /* With a script: */
    DW_EVENT_KEY,
    DW_EVENT_OPENED,
    DW_EVENT_OMEN,
    DW_EVENT_PRIZE, /* it must now be carried out */
} DwEventKind;

typedef struct {
    DwEventKind kind;
    int place; /* the player's: an index into `world->report->places` */
    DwVec at;  /* where it happened */
    int index; /* of the script's key, gate or cue; otherwise -1 */
} DwEvent;

/* Read any of it; change it only through the functions below. */
typedef struct {
    DwWorld *world;
    DwAvatar player;
    DwProgress *progress; /* NULL without a script */
    int monster_count;    /* with a script, they come and go */
    DwMonster *monsters;
    bool *spent;   /* for each thing: a stinger that has gone off, or an item taken */
    bool *visited; /* for each place */
    DwOutcome outcome;
    DwRecord *record;  /* of this attempt; a restart replaces it */
    double seconds;    /* runs on after the outcome, for the closing scene */
    double fear;       /* 0 to 1: eases up as a monster nears, suspects or hunts */
    int captor;        /* the monster that caught the player, or -1 */
    double stung;      /* when the last stinger went off; negative before the first */
    int stinger_count; /* that have gone off */
    DwVec apparition;  /* where it showed itself */

    uint64_t seed;
    double unspent_seconds, unspent_turn, unspent_look;
    DwScent scent;
    GArray *events;
    guint next_event;
} DwGame;

/* A game at its start, or NULL and an error if the level has nowhere to stand. A level without a
 * main item can be walked in, but not won. */
DwGame *dw_game_new(const DwDocument *document, uint64_t seed, GError **error);
void dw_game_free(DwGame *game);

/* Begins another attempt, exactly like the first. */
void dw_game_restart(DwGame *game);

/* Runs one step of 1 / DW_GAME_RATE seconds. After the outcome, input is ignored. */
void dw_game_step(DwGame *game, const DwInput *input);

/* Runs the steps that `seconds` of real time call for, but at most a quarter of a second's. The
 * input's `turn` and `look` are those since the last call, and are applied exactly once. */
void dw_game_advance(DwGame *game, const DwInput *input, double seconds);

/* Whether the player has what it takes to open one of the script's gates. The front door is only
 * ever reached, not opened. */
bool dw_game_can_open(const DwGame *game, int gate);

/* The shut gate that the player stands near and faces, or -1. */
int dw_game_gate_ahead(const DwGame *game);

/* Takes the oldest event that has not been taken; false if there is none. */
bool dw_game_next_event(DwGame *game, DwEvent *event);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwGame, dw_game_free)
