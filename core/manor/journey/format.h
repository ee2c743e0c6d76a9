#pragma once

#include "core/base/json.h"
#include "core/manor/manor.h"

/* The keys that version 2 adds to a manor. In version 1 they are as unknown as any other. */

/* Whether a document's "manor" object holds a journey. */
bool dw_journey_is_in_json(const DwJsonReader *reader, const json_t *object);

/* Whether any of its rooms or beats states an ambience. The start room of ours always does. */
bool dw_journey_json_has_ambience(const json_t *object);

/* Widens `floors`, which has the ground floor's size, to the levels in "floors". */
bool dw_journey_read_floors(DwJsonReader *reader, const json_t *object, DwFloors *floors);

bool dw_journey_read_room(DwJsonReader *reader, const json_t *object, DwManor *manor, DwRoom *room);

/* Also moves the door from its floor's own grid to the manor's. */
bool dw_journey_read_door(DwJsonReader *reader, const json_t *object, DwManor *manor, DwDoor *door);

/* The goal, the entrance, the stairs and the beats, once the rooms are read. */
bool dw_journey_read(DwJsonReader *reader, const json_t *object, DwManor *manor);

void dw_journey_write_room(const DwManor *manor, const DwRoom *room, json_t *object);
void dw_journey_write_door(const DwManor *manor, const DwDoor *door, json_t *object);

/* What comes before the tiles, and what comes after the doors. */
void dw_journey_write_head(const DwManor *manor, json_t *object);
void dw_journey_write_tail(const DwManor *manor, json_t *object);
