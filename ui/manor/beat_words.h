#pragma once

#include "core/document/document.h"

/* For a document that holds a journey with this beat; in the user's language. */

/* A line each for its room, its event and its keys. */
char *dw_beat_describe(const DwDocument *document, int beat);

/* Why its tension is not the curve's. */
char *dw_beat_explain_miss(const DwDocument *document, int beat);
