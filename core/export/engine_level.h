#pragma once

#include "core/export/cues.h"
#include "core/play/world.h"

/* A level as the engine formats see it: the world that was played, with its sounds written. */
typedef struct {
    DwWorld *world;
    DwCues *cues;
} DwEngineLevel;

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
DwWorld *dw_engine_level_world(const DwDocument *document, GError **error);

DwEngineLevel *dw_engine_level_new(const DwDocument *document, DwBundle *bundle, GError **error);
void dw_engine_level_free(DwEngineLevel *level);

/* What an engine is told about a thing: an object of plain values, or NULL outside every place. */
json_t *dw_engine_level_describe_thing(const DwEngineLevel *level, const DwFixture *thing);

/* "monster", "main_item" and so on; never translated. */
const char *dw_thing_kind_name(DwFixtureKind kind);

/* Every door, row by row, as an array of DwDoorway. */
GArray *dw_world_doorways(const DwWorld *world);

/* Rectangles that cover every floor once, as an array of DwPatch; one for a rectangular place. */
GArray *dw_world_patches(const DwWorld *world);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwEngineLevel, dw_engine_level_free)
