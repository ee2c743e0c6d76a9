#pragma once

#include "core/document/document.h"
#include "core/grounds/grounds.h"

/* Grounds in the graveyard, from rows parted by spaces, with a flat curve of `stretches` points:
 *
 *     . grass   S start   G goal   M monster   ~ fog   Y yew   h headstone   = path   + fence
 *     w open water */
DwDocument *yard_from_text(const char *rows, int stretches);

/* Generated grounds; a size of 0 is the suggested one. The seed also chooses the curve. */
DwDocument *yard_generate(DwMethod method, uint32_t seed, int side);

/* The grounds of a document that nobody else has yet. */
static inline DwGrounds *yard_of(DwDocument *document) {
    return document->level;
}
