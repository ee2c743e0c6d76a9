#pragma once

#include "core/grounds/analysis.h"
#include "core/grounds/search/search.h"

/* A graveyard from rows of letters: . grass, # boulder, T dead tree, Y yew, ~ fog, b bones,
 * + headstone, M a monster on grass. S and G are the start and the goal, on grass. */
DwGrounds *sketch(const char *const *rows, int stretches);

/* A stroke of the hand: a walk with momentum, from 0 to `top`, in quarters. */
DwIntent freehand(int points, double top, uint32_t seed);

/* A whole search that must succeed. A size of 0 is chosen for it; `source` may be NULL. */
DwGrounds *grow(const DwIntent *intent, const DwGrounds *source, int width, int height);

/* Pipes that must join, a blank, and with `features` a creepy tile and a solid one. */
DwTileset *pipes(bool features);

/* Asserts that all neighbours fit, and that a route leads from the start to the goal. */
void assert_sound(const DwGrounds *grounds);

double error_of(const DwGrounds *grounds, const DwIntent *intent);
const char *name_at(const DwGrounds *grounds, int x, int y);
