#include "core/grounds/search/size.h"

#include "core/grounds/grounds.h"

#include <math.h>

enum {
    PAPER_SIDE = 40,
    USUAL_WIDTH = 52,
    USUAL_HEIGHT = 36,
    CELLS_FOR_A_POINT = 48, /* in a graveyard, whose route winds */
};

void dw_grounds_suggest_size(const DwIntent *intent, const DwTileset *tileset, int *width,
                             int *height) {
    const int points = intent->curve.count;
    if (intent->method == DW_METHOD_PAPER) {
        *width = *height = MAX(PAPER_SIDE, (points + 1) / 2 + 1);
        return;
    }
    /* Other tilesets are crossed from corner to corner. */
    const double scale = tileset->built_in
                             ? sqrt((double)points * CELLS_FOR_A_POINT / USUAL_WIDTH / USUAL_HEIGHT)
                             : 1.4 * points / (USUAL_WIDTH + USUAL_HEIGHT);
    const int quarters = MAX(4, (int)ceil(4 * scale));
    *width = MIN(USUAL_WIDTH * quarters / 4, DW_GROUNDS_MAX_SIDE);
    *height = USUAL_HEIGHT * quarters / 4;
}
