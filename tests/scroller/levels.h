#pragma once

#include "core/scroller/level.h"
#include "core/tension/intent.h"

/* A level from rows that are separated by "/", top first. */
DwScroller *level_of(const char *rows);

/* A level of the usual height with ground two deep and nothing else. */
DwScroller *flat_level(int width);

/* Draws a voice, which locks it there. */
void draw(DwScroller *level, DwVoice voice, int first, int last, int height);

/* The level's rows, separated by "/", must be `rows`. */
void assert_rows(const DwScroller *level, const char *rows);

/* The levels of both formats in ../shared, with their paths; NULL, and the test skipped, without
 * them. */
GPtrArray *shared_levels(GPtrArray *names);

/* The default intent with another seed. */
DwIntent seeded(uint32_t seed);

/* Each file's tests. */
void add_text_tests(void);
void add_editing_tests(void);
void add_solver_tests(void);
void add_learning_tests(void);
void add_accompany_tests(void);
void add_locality_tests(void);
void add_misread_tests(void);
