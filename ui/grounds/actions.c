#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "ui/bench/bench.h"
#include "ui/common/widgets.h"
#include "ui/grounds/canvas.h"

static const DwGrounds *grounds_of(const DwGroundsCanvas *self) {
    return dw_grounds_of(self->canvas.editor);
}

static void regenerate(DwGroundsCanvas *self) {
    g_autoptr(GArray) cells = dw_grounds_canvas_list_selection(self);
    g_autofree bool *mask = DW_NEW(bool, dw_grounds_area(grounds_of(self)));
    bool any_free = false;
    for (guint i = 0; i < cells->len; i++) {
        mask[g_array_index(cells, int, i)] = true;
        any_free |= !grounds_of(self)->locks[g_array_index(cells, int, i)];
    }
    if (any_free)
        dw_grounds_canvas_edit_slowly(
            self, &(DwGroundsEdit){DW_GROUNDS_REGENERATE, .mask = mask, .seed = g_random_int()});
    else
        dw_bench_tell(GTK_WIDGET(self), _("Every tile of the selection is locked"));
}

static bool is_selection_locked(DwGroundsCanvas *self) {
    const int stretch = dw_editor_get_selected(self->canvas.editor);
    if (self->area.width == 0)
        return stretch >= 0 && grounds_of(self)->stretches[stretch].locked;
    g_autoptr(GArray) cells = dw_grounds_canvas_list_selection(self);
    bool locked = true;
    for (guint i = 0; i < cells->len; i++)
        locked &= grounds_of(self)->locks[g_array_index(cells, int, i)];
    return locked;
}

static void lock_stretches(DwGroundsCanvas *self, bool locked) {
    DwEditor *editor = self->canvas.editor;
    g_autoptr(GArray) places = dw_editor_list_selected(editor);
    for (guint i = 0; i < places->len; i++) {
        const DwGroundsEdit edit = {DW_GROUNDS_LOCK_STRETCH,
                                    .stretch = g_array_index(places, int, i), .locked = locked};
        g_autoptr(DwDocument) edited =
            dw_document_edit_grounds(dw_editor_get_document(editor), &edit, NULL);
        if (edited)
            dw_editor_preview(editor, edited);
    }
    dw_editor_commit_preview(editor);
}

static void lock_selection(DwGroundsCanvas *self) {
    const bool locked = !is_selection_locked(self);
    g_autoptr(GArray) cells = dw_grounds_canvas_list_selection(self);
    if (self->area.width == 0)
        lock_stretches(self, locked);
    else
        dw_grounds_canvas_edit(
            self, &(DwGroundsEdit){DW_GROUNDS_LOCK_CELLS, .cells = (const int *)cells->data,
                                   .cell_count = (int)cells->len, .locked = locked});
}

static void fill_selection(DwGroundsCanvas *self) {
    g_autoptr(GArray) cells = dw_grounds_canvas_list_selection(self);
    dw_grounds_canvas_edit(self,
                           &(DwGroundsEdit){DW_GROUNDS_PAINT, .cells = (const int *)cells->data,
                                            .cell_count = (int)cells->len, .tile = self->tile});
}

static void select_all(DwGroundsCanvas *self) {
    dw_grounds_canvas_select_area(
        self, (DwArea){0, 0, grounds_of(self)->width, grounds_of(self)->height});
}

/* The context menu's edits: a DwGroundsEditKind, and a cell. */
static void edit_cell(DwGroundsCanvas *self, GVariant *target) {
    int kind = 0;
    int cell = 0;
    g_variant_get(target, "(ii)", &kind, &cell);
    if (cell < dw_grounds_area(grounds_of(self)))
        dw_grounds_canvas_edit(self, &(DwGroundsEdit){(DwGroundsEditKind)kind, cell, &cell, 1,
                                                      .locked = !grounds_of(self)->locks[cell]});
}

static void pick_tile(DwGroundsCanvas *self, GVariant *tile) {
    self->tile = MIN(g_variant_get_int32(tile), grounds_of(self)->tileset->count - 1);
    g_signal_emit_by_name(self, "brush-changed");
    gtk_widget_activate_action(GTK_WIDGET(self), "level.tool", "s", dw_tile_tool.name);
}

static void choose_heatmap(DwGroundsCanvas *self, GVariant *index, GSimpleAction *action) {
    const DwHeatmap chosen = (DwHeatmap)g_variant_get_int32(index);
    self->heatmap = chosen == self->heatmap ? DW_HEATMAP_COUNT : chosen;
    g_simple_action_set_state(action, g_variant_new_int32((gint32)self->heatmap));
    g_signal_emit_by_name(self, "heatmap-changed");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void toggle_slips(DwGroundsCanvas *self, GVariant *unused, GSimpleAction *action) {
    self->shows_slips = !self->shows_slips;
    g_simple_action_set_state(action, g_variant_new_boolean(self->shows_slips));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void update_enabled(GActionMap *actions, DwGroundsCanvas *self) {
    const bool selected = self->area.width > 0 || dw_editor_get_selected(self->canvas.editor) >= 0;
    dw_bench_enable(actions, "regenerate", selected && self->searches == 0);
    dw_bench_enable(actions, "lock", selected);
    dw_bench_enable(actions, "fill", self->area.width > 0);
    dw_bench_enable(actions, "replay-collapse", grounds_of(self)->order != NULL);
    dw_bench_set_state(actions, "lock", g_variant_new_boolean(is_selection_locked(self)));
}

static void follow_document(DwGroundsCanvas *self) {
    g_signal_emit_by_name(self, "area-changed");
}

void dw_grounds_canvas_add_actions(DwGroundsCanvas *self, GActionMap *actions) {
    dw_bench_add_action(actions, "regenerate", NULL, NULL, G_CALLBACK(regenerate), self);
    dw_bench_add_action(actions, "lock", NULL, g_variant_new_boolean(FALSE),
                        G_CALLBACK(lock_selection), self);
    dw_bench_add_action(actions, "fill", NULL, NULL, G_CALLBACK(fill_selection), self);
    dw_bench_add_action(actions, "select-all", NULL, NULL, G_CALLBACK(select_all), self);
    dw_bench_add_action(actions, "replay-collapse", NULL, NULL,
                        G_CALLBACK(dw_grounds_canvas_play_collapse), self);
    dw_bench_add_action(actions, "edit-cell", G_VARIANT_TYPE("(ii)"), NULL, G_CALLBACK(edit_cell),
                        self);
    dw_bench_add_action(actions, "pick-tile", G_VARIANT_TYPE_INT32, NULL, G_CALLBACK(pick_tile),
                        self);
    dw_bench_add_action(actions, "heatmap", G_VARIANT_TYPE_INT32,
                        g_variant_new_int32(DW_HEATMAP_COUNT), G_CALLBACK(choose_heatmap), self);
    dw_bench_add_action(actions, "slips", NULL, g_variant_new_boolean(FALSE),
                        G_CALLBACK(toggle_slips), self);
    DW_WATCH(self->canvas.editor, "changed", follow_document, self);
    DW_WATCH(self, "area-changed", update_enabled, actions);
    update_enabled(actions, self);
}

static void offer(GMenu *menu, const char *label, DwGroundsEditKind kind, int cell) {
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "level.edit-cell", "(ii)", (int)kind, cell);
    g_menu_append_item(menu, item);
}

void dw_grounds_canvas_fill_menu(DwCanvas *canvas, GMenu *menu) {
    const DwGrounds *grounds = dw_grounds_of(canvas->editor);
    const int cell = dw_grounds_cell_at(grounds, canvas->to);
    const bool has_area = DW_GROUNDS_CANVAS(canvas)->area.width > 0;
    if (!has_area && cell != DW_NO_CELL)
        dw_editor_select(canvas->editor, dw_canvas_place_at(canvas, canvas->to));
    g_menu_append(menu, has_area ? _("Regenerate the Area") : _("Regenerate the Stretch"),
                  "level.regenerate");
    g_menu_append(menu, has_area ? _("Lock the Area") : _("Lock the Stretch"), "level.lock");
    g_menu_append(menu, _("Select All"), "level.select-all");
    if (cell == DW_NO_CELL)
        return;
    g_autoptr(GMenu) here = g_menu_new();
    g_autofree char *pick = g_strdup_printf("level.pick-tile(%d)", grounds->tiles[cell]);
    g_menu_append(here, _("Paint with This Tile"), pick);
    offer(here, grounds->locks[cell] ? _("Unlock Tile") : _("Lock Tile"), DW_GROUNDS_LOCK_CELLS,
          cell);
    if (dw_grounds_find_monster(grounds, cell) >= 0)
        offer(here, _("Remove Monster"), DW_GROUNDS_REMOVE_MONSTER, cell);
    if (dw_grounds_is_walkable(grounds, cell)) {
        offer(here, _("Add Monster"), DW_GROUNDS_ADD_MONSTER, cell);
        offer(here, _("Start Here"), DW_GROUNDS_MOVE_START, cell);
        offer(here, _("Goal Here"), DW_GROUNDS_MOVE_GOAL, cell);
    }
    g_menu_append_section(menu, NULL, G_MENU_MODEL(here));
}
