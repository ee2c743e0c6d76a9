#pragma once

#include "core/grounds/draw/overlays.h"
#include "core/grounds/edit/document.h"
#include "ui/canvas/subclass.h"

/* The canvas with the tools for grounds. It also holds what the pages beside it choose: the brush
 * and the overlays. Signals: "brush-changed"; "area-changed"; "heatmap-changed". */
#define DW_TYPE_GROUNDS_CANVAS (dw_grounds_canvas_get_type())
G_DECLARE_FINAL_TYPE(DwGroundsCanvas, dw_grounds_canvas, DW, GROUNDS_CANVAS, DwCanvas)

/* A rectangle of cells; none if its width is 0. */
typedef struct {
    int x, y, width, height;
} DwArea;

struct _DwGroundsCanvas {
    DwCanvas canvas;
    int tile, partial;  /* the brush and the stamp */
    DwTileset *tileset; /* that they were chosen from */
    GArray *stroke;     /* the cells of the gesture so far */
    DwArea area;
    DwHeatmap heatmap; /* DW_HEATMAP_COUNT for none */
    unsigned agents;   /* a bit for each DwAgent whose route is shown */
    bool shows_slips;
    int fault;       /* the cell that the last refusal named, or DW_NO_CELL */
    GError *refusal; /* of the gesture under way */
    guint collapse;  /* the tick that plays it, or 0 */
    gint64 collapse_began;
    double collapsed; /* the share that has been shown */
    bool awaits_collapse;
    int searches; /* edits under way in the background */
};

extern const DwTool dw_grounds_select_tool, dw_area_tool, dw_tile_tool, dw_stamp_tool,
    dw_cell_lock_tool, dw_grounds_monster_tool, dw_grounds_start_tool, dw_goal_tool;

static inline const DwGrounds *dw_grounds_of(const DwEditor *editor) {
    return dw_as_grounds(dw_editor_get_document(editor)->level);
}

/* canvas.c */
void dw_grounds_canvas_bind(DwGroundsCanvas *self);
void dw_grounds_canvas_select_area(DwGroundsCanvas *self, DwArea area);

/* The cells of the selected area, or else of the selected stretches. */
GArray *dw_grounds_canvas_list_selection(DwGroundsCanvas *self);

/* The cell at a position in tiles, or DW_NO_CELL. */
int dw_grounds_cell_at(const DwGrounds *grounds, DwPoint at);

/* tools.c */
extern const DwTool *const dw_grounds_tools[];
void dw_grounds_canvas_press(DwCanvas *canvas);
void dw_grounds_canvas_drag(DwCanvas *canvas);
void dw_grounds_canvas_release(DwCanvas *canvas);

/* Where the stamp would land, and the area that is being dragged out. */
DwArea dw_grounds_canvas_stamp_area(DwGroundsCanvas *self);
DwArea dw_grounds_canvas_dragged_area(DwGroundsCanvas *self);

/* edits.c: each makes one undo step, or tells the designer why it cannot. The second is for edits
 * that run a search, and keeps what it needs of `edit`. */
void dw_grounds_canvas_edit(DwGroundsCanvas *self, const DwGroundsEdit *edit);
void dw_grounds_canvas_edit_slowly(DwGroundsCanvas *self, const DwGroundsEdit *edit);

/* If an edit by hand changed much more than it touched, shows it and asks, and is true. */
bool dw_grounds_canvas_ask_if_spread(DwGroundsCanvas *self, const DwDocument *before,
                                     const DwDocument *after);

/* Makes the edit, then evolves the scenery to suit it, as one undo step. */
void dw_grounds_canvas_edit_and_evolve(DwGroundsCanvas *self, const DwGroundsEdit *edit);

/* overlay.c */
void dw_grounds_canvas_draw_overlay(DwCanvas *canvas, cairo_t *cr);

/* Shows the cells appear in the order in which the solver decided them. */
void dw_grounds_canvas_play_collapse(DwGroundsCanvas *self);

/* actions.c */
void dw_grounds_canvas_add_actions(DwGroundsCanvas *self, GActionMap *actions);
void dw_grounds_canvas_fill_menu(DwCanvas *canvas, GMenu *menu);
