#pragma once

#include "core/document/document.h"
#include "core/manor/analysis.h"
#include "core/manor/edit/edit.h"

/* A manor from rows of letters separated by spaces: "a" is room 0, "." is outside. The start is
 * room 0. `doors` lists pairs, as "ab bc", each hung at the first place where its rooms meet. */
DwManor *manor_from_text(const char *rows, const char *doors);

DwCurve random_curve(DwRandom *random, int count);

/* The default method's manor for a curve, on a grid of its own choosing if `width` is 0. It
 * is unshared, and free to be changed. */
DwManor *evolve_manor(const DwCurve *curve, uint32_t seed, int width, int height);

DwDocument *document_of(const DwManor *manor, const DwCurve *curve);

/* Fails, naming the first problem, unless the manor keeps every rule for a path of this length. */
void assert_valid(const DwManor *manor, int path_length);

/* Fails unless `after` has everything that was locked in `before`. */
void assert_locks_kept(const DwManor *before, const DwManor *after);

/* Any edit at all, aimed at the manor but not always sensibly. */
DwEdit random_edit(const DwManor *manor, DwRandom *random);
