#pragma once

#include "core/draw/icons.h"
#include "core/draw/panes.h"
#include "ui/canvas/backdrop.h"
#include "ui/canvas/canvas.h"

struct DwCanvas {
    GtkWidget parent_instance;
    DwEditor *editor;
    DwBackdrop *backdrop;
    DwView view;
    bool fitted;
    bool always_dark; /* the level is, whatever the theme, so marks on it must be bright */
    DwPoint pointer;  /* in pixels */
    DwPoint pan_from; /* the view's corner when a pan began */

    const DwTool *tool;
    bool aiming;      /* `to` is where the pointer or the cursor is */
    bool by_keys;     /* it is the keyboard's cursor */
    DwPoint from, to; /* in tiles; the same until it is dragged */
    bool dragged;
    bool carries; /* the drag may leave the pane in which it began */
    GdkModifierType keys;
    DwDocument *base; /* what the gesture edits; NULL unless one is under way */
    DwPicture *base_picture;
    bool previewing;

    DwListener listener; /* in no place when there is none */
    GtkWidget *menu;
};

/* The gesture's steps are not called for the Listener tool. */
typedef struct {
    GtkWidgetClass parent_class;
    const DwTool *const *tools;
    /* The aim or the level changed while nothing was held. */
    void (*foresee)(DwCanvas *self);
    void (*press)(DwCanvas *self);
    void (*drag)(DwCanvas *self);
    /* Calls dw_canvas_end_gesture(). */
    void (*release)(DwCanvas *self);
    /* Called for each pane, with `view` set to that pane's. */
    void (*draw_overlay)(DwCanvas *self, cairo_t *cr);
    /* Optional: draws over all panes while the view is at a step. */
    void (*draw_step)(DwCanvas *self, cairo_t *cr);
    /* The context menu for where it is aiming. */
    void (*fill_menu)(DwCanvas *self, GMenu *menu);
    /* Where the keyboard's cursor first appears. */
    DwPoint (*find_home)(DwCanvas *self);
    /* What is at a position, or NULL. A tooltip leaves out what the picture already says. */
    char *(*describe)(DwCanvas *self, DwPoint at, bool for_tooltip);
} DwCanvasClass;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwCanvas, g_object_unref)

static inline const DwCanvasClass *dw_canvas_class(DwCanvas *self) {
    return G_TYPE_INSTANCE_GET_CLASS(self, DW_TYPE_CANVAS, DwCanvasClass);
}

static inline bool dw_canvas_is_selecting(DwCanvas *self) {
    return self->tool == dw_canvas_class(self)->tools[0];
}

/* canvas.c */

/* Brings the view in line with the level and the widget's size, unless a gesture holds it still. */
void dw_canvas_update_view(DwCanvas *self);

/* The position in tiles that is shown at a pixel. */
DwPoint dw_canvas_tile_at(DwCanvas *self, DwPoint pixel);

void dw_canvas_move_view(DwCanvas *self, double left, double top);
void dw_canvas_zoom_about(DwCanvas *self, double factor, DwPoint pixel);
int dw_canvas_place_at(DwCanvas *self, DwPoint at);

/* Tells assistive technology what is selected, or under the keyboard's cursor. */
void dw_canvas_report_focus(DwCanvas *self);

/* floors.c */

/* If one floor is on show, changes to the one that holds this position. */
void dw_canvas_reveal(DwCanvas *self, DwPoint at);

/* Page Up, Page Down and Home; false for any other key, and for a level of one floor. */
bool dw_canvas_change_floor(DwCanvas *self, guint key);

/* gesture.c: the same steps for the pointer and for the keyboard. Positions are in tiles. */
void dw_canvas_aim(DwCanvas *self, DwPoint point, GdkModifierType keys);
void dw_canvas_stop_aiming(DwCanvas *self);
void dw_canvas_press(DwCanvas *self);
void dw_canvas_release(DwCanvas *self);
void dw_canvas_preview(DwCanvas *self, const DwDocument *document);
void dw_canvas_end_gesture(DwCanvas *self);
void dw_canvas_cancel_gesture(DwCanvas *self);
void dw_canvas_document_changed(DwCanvas *self);
void dw_canvas_show_menu(DwCanvas *self);

/* input.c */
void dw_canvas_add_controllers(DwCanvas *self);

/* marks.c: what every kind draws over its level. */
void dw_canvas_draw_highlights(DwCanvas *self, cairo_t *cr);
void dw_canvas_draw_box(DwCanvas *self, cairo_t *cr, DwPoint from, DwPoint to);
void dw_canvas_draw_knob(DwCanvas *self, cairo_t *cr, DwPoint point, bool filled);

/* An icon beside the pointer, with a plus or a minus unless `sign` is 0. */
void dw_canvas_draw_ghost(DwCanvas *self, cairo_t *cr, DwIcon icon, int sign);

/* sounds.c */
void dw_canvas_accept_sounds(DwCanvas *self);
void dw_canvas_draw_listener(DwCanvas *self, cairo_t *cr);
