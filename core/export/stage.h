#pragma once

#include "core/export/cues.h"
#include "core/play/world.h"

/* A level as the engine formats see it: the world that was played, with its sounds written. */
typedef struct {
    DwWorld *world;
    DwCues *cues;
} DwStage;

/* A rectangle of tiles, all of one place. */
typedef struct {
    int x, y, width, height;
    int place;
} DwPatch;

typedef struct {
    int column, row;    /* its cell */
    bool upright;       /* its wall runs north to south */
    int room_a, room_b; /* the ids of the places on its two sides */
} DwDoorway;

/* The world of a document, with the same titles in every locale. */
DwWorld *dw_stage_world(const DwDocument *document, GError **error);

DwStage *dw_stage_new(const DwDocument *document, DwBundle *bundle, GError **error);
void dw_stage_free(DwStage *stage);

/* What an engine is told about a thing: an object of plain values, or NULL outside every place. */
json_t *dw_stage_describe_thing(const DwStage *stage, const DwFixture *thing);

/* "monster", "main_item" and so on; never translated. */
const char *dw_thing_kind_name(DwFixtureKind kind);

/* Every door, row by row, as an array of DwDoorway. */
GArray *dw_world_doorways(const DwWorld *world);

/* Rectangles that cover every floor once, as an array of DwPatch; one for a rectangular place. */
GArray *dw_world_patches(const DwWorld *world);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwStage, dw_stage_free)
