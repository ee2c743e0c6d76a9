#pragma once

#include "core/manor/house/typing.h"
#include "core/manor/search/paced/brief.h"

/* A house before it has a journey: its walls, the types of its rooms, and every door that it could
 * have. Reference-counted and read-only, so that many journeys can be tried in one. */

/* How freely a journey may take a door away. */
typedef enum {
    DW_OPENING_SPARE, /* it stays only if it is of use */
    DW_OPENING_OWN,   /* a room's usual door, which goes only if the room has another */
    DW_OPENING_MAIN,  /* joins two corridors or halls: it can be shut, but not walled up */
    DW_OPENING_FIXED, /* a stair, or a door that the designer locked */
} DwOpeningKind;

typedef struct {
    DwOpeningKind kind;
    DwWallSpot spot; /* seen from the way's `a` */
} DwShellOpening;

typedef struct {
    DwManor *manor; /* its doors, if any, are the source's */
    DwAdjacency *adjacency;
    const DwRoomType **types;
    bool *is_private;
    /* As the source has them, with keys numbered in the order in which its journey finds them. */
    DwWays *ways;
    DwShellOpening *openings; /* for each way */
    bool is_source;           /* no wall differs from the source's */
    bool from_source;
    double merit; /* as a building; at most 1 */
} DwShell;

/* A new house for the brief, or NULL if the one that it tried does not fit the size. */
DwShell *dw_shell_invent(const DwBrief *brief, DwRandom *random);

/* The source's, with this many changes to its unlocked walls. */
DwShell *dw_shell_from_source(const DwBrief *brief, int changes, DwRandom *random);

DwShell *dw_shell_ref(DwShell *shell);
void dw_shell_unref(DwShell *shell);

static inline bool dw_shell_is_circulation(const DwShell *shell, int room) {
    return shell->types[room]->role != DW_ROLE_ROOM;
}
