#pragma once

#include "core/manor/analysis.h"
#include "core/tension/intent.h"

/* Gives each room without a name one that suits its size and place or, in a paced manor, its type,
 * which it is given too. With `refresh`, an unlocked
 * room also loses a name of ours that no longer suits it; a designer's own name always stays. */
void dw_manor_name_rooms(DwManor *manor, const DwAnalysis *analysis, uint64_t seed, bool refresh);

/* Names a search's result: the path after the curve's points, and the rest as above. The
 * manor is then finished, and keeps its analysis. */
void dw_manor_name_result(DwManor *manor, const DwIntent *intent, bool refresh);

/* Whether the designer named it. */
bool dw_room_has_own_name(const DwRoom *room);

/* The room's name on one line. Files hold our names in English; this translates them. */
char *dw_room_title(const DwRoom *room);

/* "Brass Key, Iron Key" in the user's language; NULL for none. */
char *dw_manor_list_keys(const DwManor *manor, DwKeys keys);

/* A name for a whole house, in English, to be stored. */
char *dw_manor_invent_title(uint64_t seed);
