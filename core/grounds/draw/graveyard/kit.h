#pragma once

#include "core/grounds/draw/graveyard/props.h"
#include "core/grounds/draw/graveyard/textures.h"

/* The graveyard's props and grounds at one size, each painted when it is first needed. The last
 * few kits are kept, and threads share them. */
typedef struct DwKit DwKit;

/* Premultiplied pixels. (left, top) is their corner from that of the prop's cell. */
typedef struct {
    int left, top, width, height;
    uint32_t pixels[];
} DwSprite;

/* A reference to the kit for `scale` pixels a cell; for `repeats`, see DwTerrain. */
DwKit *dw_kit_get(double scale, bool repeats);
void dw_kit_unref(DwKit *kit);

/* These live as long as the kit. `tile` matters only to a prop that joins others. */
const DwSprite *dw_kit_prop(DwKit *kit, int prop, int look, const DwGraveTile *tile);
const DwSprite *dw_kit_ground(DwKit *kit, DwGround ground);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwKit, dw_kit_unref)
