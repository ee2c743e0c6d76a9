#pragma once

#include "core/document/document.h"

/* Gives a manor's house, as it stands, a journey: its keys, bolts, goal, events and sounds. No wall
 * moves. A paced manor keeps its doors too, and one of the papers' models becomes paced, with new
 * doors where they are not locked. If the house has no journey as long as the curve, the curve is
 * stretched to one that it has. This runs searches, and may be called on any thread. */
DwDocument *dw_document_place_journey(const DwDocument *document, GError **error);
