#pragma once

#include "core/grounds/analysis.h"
#include "core/grounds/edit/edit.h"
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

/* Asserts that a route can be walked from the start to the goal. */
void assert_walk(const DwGrounds *grounds, const DwRoute *route);

/* Asserts that all neighbours fit, and that a route leads from the start to the goal. */
void assert_valid(const DwGrounds *grounds);

double error_of(const DwGrounds *grounds, const DwIntent *intent);
const char *name_at(const DwGrounds *grounds, int x, int y);

/* The level after an edit that must succeed. Takes over the reference to `grounds`. */
DwGrounds *edited(DwGrounds *grounds, DwGroundsEdit edit);

/* The same for a stroke of `length` cells from (x, y) towards `side`. */
DwGrounds *stroke(DwGrounds *grounds, const char *tile, int x, int y, DwSide side, int length);

/* Each file of the test program adds its cases. */
void add_analysis_tests(void);
void add_edit_tests(void);
void add_format_tests(void);
void add_locality_tests(void);
void add_search_tests(void);
