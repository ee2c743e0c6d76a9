#pragma once

#include "core/scroller/range.h"

#include <stdbool.h>
#include <stdint.h>

/* Where the runner's feet are, in tiles from the level's bottom left corner. */
typedef struct {
    float x, y;
} DwRoutePoint;

/* A way through a level or, if there is none, the way to the farthest footing. */
typedef struct DwProof {
    bool beatable;
    int tick_count;
    uint8_t *buttons;    /* for each tick: what dw_course_step() needs to replay it */
    DwRoutePoint *route; /* the start, then one for each tick */
    /* If not beatable: from the farthest column stood on, to the next that has footing. */
    DwColumns blocked;
} DwProof;

DwProof *dw_proof_ref(const DwProof *proof);
void dw_proof_unref(DwProof *proof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwProof, dw_proof_unref)
