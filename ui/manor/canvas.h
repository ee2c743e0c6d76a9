#pragma once

#include "ui/canvas/subclass.h"
#include "ui/manor/edits.h"
#include "ui/manor/tools/tool.h"

/* The canvas with a manor's tools. */
#define DW_TYPE_MANOR_CANVAS (dw_manor_canvas_get_type())
G_DECLARE_FINAL_TYPE(DwManorCanvas, dw_manor_canvas, DW, MANOR_CANVAS, DwCanvas)

struct _DwManorCanvas {
    DwCanvas canvas;
    int selected;     /* the id of the room that the gesture counts as selected, or -1 */
    DwEdit edit;      /* what the gesture means */
    DwManor *outcome; /* what that would do, before any button is pressed; or NULL */
    GArray *menu_edits;
};

static inline const DwFloorPlan *dw_canvas_plan(DwCanvas *self) {
    return (const DwFloorPlan *)dw_editor_get_picture(self->editor);
}

/* overlay.c: highlights and previews. */
void dw_manor_canvas_draw_overlay(DwCanvas *self, cairo_t *cr);

/* menu.c */
void dw_manor_canvas_fill_menu(DwCanvas *self, GMenu *menu);
void dw_manor_canvas_choose(GtkWidget *canvas, const char *action, GVariant *index);
