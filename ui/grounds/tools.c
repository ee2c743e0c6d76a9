/* What each tool makes of a gesture on grounds. */
#include "core/base/i18n.h"
#include "ui/grounds/canvas.h"

#include <math.h>

const DwTool dw_grounds_select_tool = {
    "select", N_("Select"),
    N_("Click a stretch to hear it; drag out an area to regenerate or lock it"), 'v'};
const DwTool dw_area_tool = {"area", N_("Select an Area"),
                             N_("Drag out an area, or hold it with Space and the arrow keys"), 'r'};
const DwTool dw_tile_tool = {
    "paint", N_("Paint Tiles"),
    N_("Drag to paint the chosen tile, which locks it; Ctrl-click picks a tile"), 'b',
    .brushes = true};
const DwTool dw_stamp_tool = {"stamp", N_("Stamp Partials"),
                              N_("Click to stamp the chosen partial, which locks it"), 's'};
const DwTool dw_cell_lock_tool = {
    "lock", N_("Lock"), N_("Drag over tiles to lock them; begin on a locked one to unlock"), 'l',
    .brushes = true};
const DwTool dw_grounds_monster_tool = {
    "monster", N_("Monsters"), N_("Click a tile to add or remove a monster; drag to move one"),
    'm'};
const DwTool dw_grounds_start_tool = {"start", N_("Start"),
                                      N_("Click the tile on which the player begins"), 'a'};
const DwTool dw_goal_tool = {"item", N_("Goal"), N_("Click the tile that the player must reach"),
                             'i'};

const DwTool *const dw_grounds_tools[] = {&dw_grounds_select_tool, &dw_area_tool,
                                          &dw_tile_tool,           &dw_stamp_tool,
                                          &dw_cell_lock_tool,      &dw_grounds_monster_tool,
                                          &dw_grounds_start_tool,  &dw_goal_tool,
                                          &dw_listen_tool,         NULL};

static int nearest_cell(const DwGrounds *grounds, DwPoint at) {
    return dw_grounds_cell(grounds, (int)CLAMP(floor(at.x), 0, grounds->width - 1),
                           (int)CLAMP(floor(at.y), 0, grounds->height - 1));
}

DwArea dw_grounds_canvas_stamp_area(DwGroundsCanvas *self) {
    const DwGrounds *grounds = dw_grounds_of(self->canvas.editor);
    if (self->partial >= grounds->tileset->partial_count)
        return (DwArea){0};
    const DwPartial *partial = &grounds->tileset->partials[self->partial];
    const int x = (int)lround(self->canvas.to.x - partial->width / 2.0);
    const int y = (int)lround(self->canvas.to.y - partial->height / 2.0);
    return (DwArea){MAX(0, MIN(x, grounds->width - partial->width)),
                    MAX(0, MIN(y, grounds->height - partial->height)), partial->width,
                    partial->height};
}

DwArea dw_grounds_canvas_dragged_area(DwGroundsCanvas *self) {
    const DwGrounds *grounds = dw_grounds_of(self->canvas.editor);
    const int from = nearest_cell(grounds, self->canvas.from);
    const int to = nearest_cell(grounds, self->canvas.to);
    const int width = grounds->width;
    return (DwArea){MIN(from % width, to % width), MIN(from, to) / width,
                    ABS(from % width - to % width) + 1, ABS(from / width - to / width) + 1};
}

/* Steps side by side, never across a corner, so that a fast stroke leaves a path that joins. */
static void extend_stroke(DwGroundsCanvas *self) {
    const DwGrounds *grounds = dw_as_grounds(self->canvas.base->level);
    GArray *stroke = self->stroke;
    const int end = nearest_cell(grounds, self->canvas.to);
    if (stroke->len == 0) {
        if (dw_grounds_cell_at(grounds, self->canvas.to) != DW_NO_CELL)
            g_array_append_val(stroke, end);
        return;
    }
    int cell = g_array_index(stroke, int, stroke->len - 1);
    const int across = end % grounds->width - cell % grounds->width;
    const int down = end / grounds->width - cell / grounds->width;
    for (int x = 0, y = 0; cell != end;) {
        const bool sideways = (2 * x + 1) * ABS(down) < (2 * y + 1) * ABS(across);
        x += sideways;
        y += !sideways;
        cell += sideways ? (across > 0 ? 1 : -1) : down > 0 ? grounds->width : -grounds->width;
        g_array_append_val(stroke, cell);
    }
}

static DwDocument *try_edit(DwGroundsCanvas *self, const DwDocument *document, DwGroundsEdit edit) {
    g_clear_error(&self->refusal);
    return dw_document_edit_grounds(document, &edit, &self->refusal);
}

static DwDocument *try_monster(DwGroundsCanvas *self, int from, int to) {
    const DwDocument *base = self->canvas.base;
    const DwGroundsEdit add = {DW_GROUNDS_ADD_MONSTER, .cell = to};
    if (dw_grounds_find_monster(dw_as_grounds(base->level), from) < 0)
        return try_edit(self, base, add);
    g_autoptr(DwDocument) without =
        try_edit(self, base, (DwGroundsEdit){DW_GROUNDS_REMOVE_MONSTER, .cell = from});
    return without && self->canvas.dragged ? try_edit(self, without, add)
                                           : g_steal_pointer(&without);
}

/* The Select tool drags a thing as that thing's own tool would. */
static const DwTool *acting_tool(DwCanvas *canvas) {
    const DwGrounds *grounds = dw_as_grounds(canvas->base->level);
    const int cell = dw_grounds_cell_at(grounds, canvas->from);
    if (!dw_canvas_is_selecting(canvas) || !canvas->dragged)
        return canvas->tool;
    return cell == grounds->start                        ? &dw_grounds_start_tool
           : cell == grounds->goal                       ? &dw_goal_tool
           : dw_grounds_find_monster(grounds, cell) >= 0 ? &dw_grounds_monster_tool
                                                         : &dw_area_tool;
}

/* What the gesture so far would make, or NULL. */
static DwDocument *try_gesture(DwGroundsCanvas *self, const DwTool *tool) {
    const DwDocument *base = self->canvas.base;
    const DwGrounds *grounds = dw_as_grounds(base->level);
    const int *cells = (const int *)self->stroke->data;
    const int count = (int)self->stroke->len;
    const int cell = dw_grounds_cell_at(grounds, self->canvas.to);
    const DwArea stamp = dw_grounds_canvas_stamp_area(self);
    if (tool->brushes && count > 0)
        return try_edit(
            self, base,
            (DwGroundsEdit){tool == &dw_tile_tool ? DW_GROUNDS_PAINT : DW_GROUNDS_LOCK_CELLS,
                            .cells = cells, .cell_count = count, .tile = self->tile,
                            .locked = !grounds->locks[cells[0]]});
    if (cell == DW_NO_CELL)
        return NULL;
    if (tool == &dw_stamp_tool && stamp.width > 0)
        return try_edit(self, base,
                        (DwGroundsEdit){DW_GROUNDS_STAMP,
                                        dw_grounds_cell(grounds, stamp.x, stamp.y),
                                        .partial = self->partial});
    if (tool == &dw_grounds_monster_tool)
        return try_monster(self, dw_grounds_cell_at(grounds, self->canvas.from), cell);
    if (tool == &dw_grounds_start_tool || tool == &dw_goal_tool)
        return try_edit(
            self, base,
            (DwGroundsEdit){tool == &dw_goal_tool ? DW_GROUNDS_MOVE_GOAL : DW_GROUNDS_MOVE_START,
                            .cell = cell});
    return NULL;
}

static bool is_picking(const DwCanvas *canvas) {
    return canvas->tool == &dw_tile_tool && canvas->keys & GDK_CONTROL_MASK && !canvas->previewing;
}

void dw_grounds_canvas_drag(DwCanvas *canvas) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(canvas);
    const guint before = self->stroke->len;
    extend_stroke(self);
    if (is_picking(canvas) || (canvas->tool->brushes && self->stroke->len == before))
        return;
    g_autoptr(DwDocument) edited = try_gesture(self, acting_tool(canvas));
    if (edited)
        dw_canvas_preview(canvas, edited);
}

void dw_grounds_canvas_press(DwCanvas *canvas) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(canvas);
    g_array_set_size(self->stroke, 0);
    g_clear_error(&self->refusal);
    if (canvas->tool->brushes)
        dw_grounds_canvas_drag(canvas);
}

static void finish_selecting(DwGroundsCanvas *self, bool of_area) {
    DwCanvas *canvas = &self->canvas;
    const DwArea area = of_area ? dw_grounds_canvas_dragged_area(self) : (DwArea){0};
    const int place = dw_canvas_place_at(canvas, canvas->from);
    const bool extends = canvas->keys & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    dw_canvas_end_gesture(canvas);
    dw_grounds_canvas_select_area(self, area);
    if (of_area)
        return;
    dw_editor_select_places(canvas->editor, &place, place >= 0,
                            extends ? DW_SELECT_TOGGLE : DW_SELECT_ONLY);
    if (!extends)
        g_signal_emit_by_name(self, "place-activated");
}

static void pick_tile(DwGroundsCanvas *self) {
    const DwGrounds *grounds = dw_grounds_of(self->canvas.editor);
    self->tile = grounds->tiles[nearest_cell(grounds, self->canvas.to)];
    dw_canvas_end_gesture(&self->canvas);
    g_signal_emit_by_name(self, "brush-changed");
}

void dw_grounds_canvas_release(DwCanvas *canvas) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(canvas);
    const DwTool *tool = acting_tool(canvas);
    if (tool == &dw_grounds_select_tool || tool == &dw_area_tool) {
        finish_selecting(self, tool == &dw_area_tool && canvas->dragged);
        return;
    }
    if (is_picking(canvas)) {
        pick_tile(self);
        return;
    }
    g_autoptr(DwDocument) edited = canvas->previewing ? NULL : try_gesture(self, tool);
    if (edited)
        dw_canvas_preview(canvas, edited);
    g_autoptr(DwDocument) base = canvas->previewing ? dw_document_ref(canvas->base) : NULL;
    dw_canvas_end_gesture(canvas);
    if (!base ||
        !dw_grounds_canvas_ask_if_spread(self, base, dw_editor_get_document(canvas->editor)))
        dw_editor_commit_preview(canvas->editor);
    if (self->refusal)
        dw_editor_refuse(canvas->editor, self->refusal);
}
