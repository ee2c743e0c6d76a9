/* The pointer on the level itself: painting cells, and dragging the start and the exit. */
#include "core/base/i18n.h"
#include "core/scroller/ends.h"
#include "ui/scroller/private.h"

#include <math.h>

/* Pixels from its middle at which the start or exit is still caught, however small the tiles. */
static const double LEAST_GRIP = 5;

bool dw_roll_is_on_level(const DwRoll *self, double y) {
    return y >= MAX(DW_ROLL_RIBBON, dw_roll_view(self).top) && y < self->level_bottom;
}

DwRollSpot dw_roll_cell_at(const DwRoll *self, double x, double y) {
    const DwScroller *level = dw_roll_level(self);
    const DwView view = dw_roll_view(self);
    x = CLAMP(x, self->gutter, gtk_widget_get_width(GTK_WIDGET(self)) - 1);
    y = CLAMP(y, DW_ROLL_RIBBON, self->level_bottom - 1);
    const int column = (int)floor((x - view.left) / view.scale);
    const int height = level->height - (int)floor((y - view.top) / view.scale);
    return (DwRollSpot){self->cursor.voice, CLAMP(column, 0, level->width - 1),
                        CLAMP(height, 1, level->height)};
}

static bool is_at(const DwRoll *self, DwScrollerSpot spot, double x, double y) {
    const DwView view = dw_roll_view(self);
    const double grip = MAX(view.scale / 2, LEAST_GRIP);
    const int row = dw_roll_level(self)->height - spot.height;
    return fabs(view.left + (spot.x + 0.5) * view.scale - x) <= grip &&
           fabs(view.top + (row + 0.5) * view.scale - y) <= grip;
}

bool dw_roll_end_at(const DwRoll *self, double x, double y, DwVoiceEditKind *move) {
    const DwScroller *level = dw_roll_level(self);
    const bool start = is_at(self, dw_scroller_start(level), x, y);
    *move = start ? DW_VOICE_EDIT_START : DW_VOICE_EDIT_EXIT;
    return dw_roll_is_on_level(self, y) && (start || is_at(self, dw_scroller_exit(level), x, y));
}

/* The voice of what is in a cell, or else the open lane's. */
static DwVoice voice_at(const DwRoll *self, DwRollSpot spot) {
    const DwVoice voice = dw_cell_voice(dw_scroller_cell(dw_roll_level(self), spot.x, spot.height));
    return voice == DW_VOICE_NONE ? spot.voice : voice;
}

void dw_roll_begin_level_stroke(DwRoll *self, double x, double y, DwRollTool tool) {
    DwRollSpot spot = dw_roll_cell_at(self, x, y);
    DwVoiceEditKind kind = DW_VOICE_EDIT_PAINT;
    if (dw_roll_end_at(self, x, y, &kind)) {
        /* A grip may reach into the next cell, and a click must not move it there. */
        const DwScroller *level = dw_roll_level(self);
        const DwScrollerSpot end =
            kind == DW_VOICE_EDIT_START ? dw_scroller_start(level) : dw_scroller_exit(level);
        spot = (DwRollSpot){DW_VOICE_NONE, end.x, end.height};
    } else if (tool == DW_ROLL_LOCK) {
        spot.voice = voice_at(self, spot);
        kind = dw_scroller_is_locked(dw_roll_level(self), spot.voice, spot.x) ? DW_VOICE_EDIT_UNLOCK
                                                                              : DW_VOICE_EDIT_LOCK;
    } else {
        kind = tool == DW_ROLL_ERASE ? DW_VOICE_EDIT_REMOVE : DW_VOICE_EDIT_PAINT;
    }
    self->drag = DW_DRAG_LEVEL_STROKE;
    dw_roll_begin_stroke(self, kind, spot);
}

char *dw_roll_explain_cell(const DwRoll *self, double x, double y) {
    DwVoiceEditKind move = DW_VOICE_EDIT_START;
    if (dw_roll_end_at(self, x, y, &move))
        return g_strdup(move == DW_VOICE_EDIT_START ? _("Drag to move the start (S)")
                                                    : _("Drag to move the exit (X)"));
    return y < DW_ROLL_RIBBON ? g_strdup(_("Click to select and hear this stretch; drag to scroll"))
                              : NULL;
}
