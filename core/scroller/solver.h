#pragma once

#include "core/scroller/physics.h"
#include "core/scroller/proof.h"

/* The level's proof, found on first use and kept with it; safe on any thread. It lasts until the
 * level is freed or changed. */
const DwProof *dw_scroller_proof(const DwScroller *level);

/* The same, but quick to give up, since it never goes far back: what it beats is beatable. */
DwProof *dw_scroller_try(const DwScroller *level);
