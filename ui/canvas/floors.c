/* Which floors of a level are shown. */
#include "ui/canvas/subclass.h"

#include <math.h>

static DwRect rect_of(DwCanvas *self, int floor) {
    const DwPicture *picture = dw_editor_get_picture(self->editor);
    return picture->painter->floor_rect(picture, floor, false);
}

/* The floor that holds a position, or -1. */
static int floor_at(DwCanvas *self, DwPoint at) {
    for (int floor = 0; floor < dw_editor_get_picture(self->editor)->floor_count; floor++) {
        const DwRect rect = rect_of(self, floor);
        if (at.x >= rect.x0 && at.x <= rect.x1 && at.y >= rect.y0 && at.y <= rect.y1)
            return floor;
    }
    return -1;
}

int dw_canvas_get_floor(DwCanvas *self) {
    const int count = dw_editor_get_picture(self->editor)->floor_count;
    return self->view.one_floor ? MIN(self->view.floor, count - 1) : -1;
}

void dw_canvas_show_floor(DwCanvas *self, int floor) {
    g_return_if_fail(floor >= -1 && floor < dw_editor_get_picture(self->editor)->floor_count);
    const int before = dw_canvas_get_floor(self);
    self->view.one_floor = floor >= 0;
    self->view.floor = floor;
    if (floor == before)
        return;
    if (floor < 0 || before < 0) {
        self->fitted = true;
        self->by_keys = false;
    } else {
        /* The same part of the house stays in sight, and under the cursor. */
        const DwPoint shift = {rect_of(self, floor).x0 - rect_of(self, before).x0,
                               rect_of(self, floor).y0 - rect_of(self, before).y0};
        self->view.left -= round(shift.x * self->view.scale);
        self->view.top -= round(shift.y * self->view.scale);
        self->to = (DwPoint){self->to.x + shift.x, self->to.y + shift.y};
    }
    self->aiming &= self->by_keys;
    self->from = self->to;
    dw_canvas_update_view(self);
    dw_canvas_document_changed(self);
    g_signal_emit_by_name(self, "floor-shown");
}

void dw_canvas_reveal(DwCanvas *self, DwPoint at) {
    const int floor = self->view.one_floor && !self->base ? floor_at(self, at) : -1;
    if (floor >= 0)
        dw_canvas_show_floor(self, floor);
}

bool dw_canvas_change_floor(DwCanvas *self, guint key) {
    const int count = dw_editor_get_picture(self->editor)->floor_count;
    const int up = (key == GDK_KEY_Page_Up) - (key == GDK_KEY_Page_Down);
    const int floor = dw_canvas_get_floor(self);
    if (count == 0 || (!up && key != GDK_KEY_Home))
        return false;
    dw_canvas_show_floor(self, !up         ? -1
                               : floor < 0 ? floor_at(self, dw_canvas_class(self)->find_home(self))
                                           : CLAMP(floor + up, 0, count - 1));
    return true;
}
