#include "ui/grounds/canvas.h"

#include "core/base/i18n.h"
#include "core/grounds/fault.h"
#include "core/grounds/graveyard.h"
#include "ui/common/widgets.h"

#include <math.h>

G_DEFINE_FINAL_TYPE(DwGroundsCanvas, dw_grounds_canvas, DW_TYPE_CANVAS)

int dw_grounds_cell_at(const DwGrounds *grounds, DwPoint at) {
    return dw_grounds_cell(grounds, (int)floor(at.x), (int)floor(at.y));
}

void dw_grounds_canvas_select_area(DwGroundsCanvas *self, DwArea area) {
    g_return_if_fail(area.x >= 0 && area.y >= 0 && area.width >= 0 && area.height >= 0);
    self->area = area;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit_by_name(self, "area-changed");
}

GArray *dw_grounds_canvas_list_selection(DwGroundsCanvas *self) {
    const DwGroundsPicture *picture =
        dw_grounds_picture(dw_editor_get_picture(self->canvas.editor));
    const DwArea area = self->area;
    g_autoptr(GArray) places = dw_editor_list_selected(self->canvas.editor);
    bool selected[DW_CURVE_MAX_POINTS] = {false};
    for (guint i = 0; i < places->len; i++)
        selected[g_array_index(places, int, i)] = true;
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(int));
    for (int cell = 0; cell < dw_grounds_area(picture->grounds); cell++) {
        const int x = cell % picture->grounds->width - area.x;
        const int y = cell / picture->grounds->width - area.y;
        const int stretch = picture->analysis->stretch_of[cell];
        if (area.width > 0 ? x >= 0 && y >= 0 && x < area.width && y < area.height
                           : stretch >= 0 && selected[stretch])
            g_array_append_val(cells, cell);
    }
    return cells;
}

static void foresee(DwCanvas *canvas) {
    const DwGrounds *grounds = dw_grounds_of(canvas->editor);
    const int cell = canvas->aiming ? dw_grounds_cell_at(grounds, canvas->to) : DW_NO_CELL;
    const bool movable = cell == grounds->start || cell == grounds->goal ||
                         dw_grounds_find_monster(grounds, cell) >= 0;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(canvas), !dw_canvas_is_selecting(canvas)
                                                            ? "crosshair"
                                                        : movable ? "grab"
                                                                  : "default");
}

static DwPoint find_home(DwCanvas *canvas) {
    const DwGrounds *grounds = dw_grounds_of(canvas->editor);
    const int selected = dw_editor_get_selected(canvas->editor);
    if (selected < 0)
        return (DwPoint){grounds->width / 2.0, grounds->height / 2.0};
    const DwReportPlace *place = &dw_editor_get_report(canvas->editor)->places[selected];
    return (DwPoint){place->x, place->y};
}

static char *describe(DwCanvas *canvas, DwPoint at, bool for_tooltip) {
    const DwGroundsPicture *picture = dw_grounds_picture(dw_editor_get_picture(canvas->editor));
    const DwGrounds *grounds = picture->grounds;
    const int cell = dw_grounds_cell_at(grounds, at);
    if (cell == DW_NO_CELL || (for_tooltip && !dw_canvas_is_selecting(canvas)))
        return NULL;
    const DwCellHorror horror = picture->analysis->cells[cell];
    const char *const remarks[] = {
        cell == grounds->start ? _("start") : NULL,
        cell == grounds->goal ? _("goal") : NULL,
        dw_grounds_find_monster(grounds, cell) >= 0 ? _("monster") : NULL,
        horror.features & DW_FEATURE_BLOCKED ? _("blocked") : NULL,
        horror.features & DW_FEATURE_CREEP ? _("ambient creep") : NULL,
        horror.features & DW_FEATURE_LOW_VISIBILITY ? _("low visibility") : NULL,
        horror.jumpscare ? _("jumpscare") : NULL,
        horror.isolation ? _("isolated") : NULL,
        grounds->locks[cell] ? _("locked") : NULL,
    };
    GString *text = g_string_new(dw_tile_title(grounds->tileset, grounds->tiles[cell]));
    for (gsize i = 0; i < G_N_ELEMENTS(remarks); i++)
        if (remarks[i])
            g_string_append_printf(text, " · %s", remarks[i]);
    return g_string_free(text, FALSE);
}

/* A tile that can be painted in strokes: the graveyard's path, or the commonest that joins itself.
 */
static int choose_brush(const DwTileset *tileset) {
    if (tileset->built_in)
        return dw_graveyard_find(DW_GRAVE_PATH, 0);
    int best = 0;
    double most = 0;
    for (int tile = 0; tile < tileset->count; tile++)
        if (tileset->tiles[tile].weight > most && dw_tileset_allows(tileset, tile, DW_EAST, tile) &&
            dw_tileset_allows(tileset, tile, DW_SOUTH, tile)) {
            best = tile;
            most = tileset->tiles[tile].weight;
        }
    return best;
}

/* The brush keeps its tile's name from one tileset to the next. */
static void follow_tileset(DwGroundsCanvas *self, const DwTileset *tileset) {
    if (tileset == self->tileset)
        return;
    const int namesake = self->tileset
                             ? dw_tileset_find(tileset, self->tileset->tiles[self->tile].name)
                             : DW_NO_TILE;
    self->tile = namesake == DW_NO_TILE ? choose_brush(tileset) : namesake;
    self->partial = self->partial < tileset->partial_count ? self->partial : 0;
    g_clear_pointer(&self->tileset, dw_tileset_unref);
    self->tileset = dw_tileset_ref(tileset);
    g_signal_emit_by_name(self, "brush-changed");
}

static void follow_document(DwGroundsCanvas *self) {
    const DwGrounds *grounds = dw_grounds_of(self->canvas.editor);
    self->fault = DW_NO_CELL;
    self->canvas.always_dark = grounds->tileset->built_in;
    if (self->area.x + self->area.width > grounds->width ||
        self->area.y + self->area.height > grounds->height)
        dw_grounds_canvas_select_area(self, (DwArea){0});
    follow_tileset(self, grounds->tileset);
}

static void drop_area(DwGroundsCanvas *self) {
    dw_grounds_canvas_select_area(self, (DwArea){0});
}

static void mark_fault(DwGroundsCanvas *self, const GError *error) {
    int x = 0;
    int y = 0;
    if (dw_grounds_error_cell(error, &x, &y))
        self->fault = dw_grounds_cell(dw_grounds_of(self->canvas.editor), x, y);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void follow_run(DwGroundsCanvas *self, DwEvolution *evolution) {
    self->awaits_collapse = dw_evolution_get_state(evolution) != DW_EVOLUTION_IDLE &&
                            dw_evolution_get_figures(evolution)->len == 0;
}

/* Only a run's first map is watched collapsing; the later ones change a region at a time. */
static void follow_improvement(DwGroundsCanvas *self) {
    if (self->awaits_collapse)
        dw_grounds_canvas_play_collapse(self);
    self->awaits_collapse = false;
}

void dw_grounds_canvas_bind(DwGroundsCanvas *self) {
    g_return_if_fail(self->canvas.editor);
    DwEditor *editor = self->canvas.editor;
    follow_document(self);
    DW_WATCH(editor, "changed", follow_document, self);
    DW_WATCH(editor, "replaced", drop_area, self);
    DW_WATCH(editor, "selection-changed", drop_area, self);
    DW_WATCH(editor, "refused", mark_fault, self);
    DW_WATCH(dw_editor_get_evolution(editor), "state-changed", follow_run, self);
    DW_WATCH(dw_editor_get_evolution(editor), "improved", follow_improvement, self);
}

static void finalize(GObject *object) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(object);
    g_array_unref(self->stroke);
    g_clear_error(&self->refusal);
    g_clear_pointer(&self->tileset, dw_tileset_unref);
    G_OBJECT_CLASS(dw_grounds_canvas_parent_class)->finalize(object);
}

static void dw_grounds_canvas_class_init(DwGroundsCanvasClass *class) {
    DwCanvasClass *canvas_class = &class->parent_class;
    G_OBJECT_CLASS(class)->finalize = finalize;
    canvas_class->tools = dw_grounds_tools;
    canvas_class->foresee = foresee;
    canvas_class->press = dw_grounds_canvas_press;
    canvas_class->drag = dw_grounds_canvas_drag;
    canvas_class->release = dw_grounds_canvas_release;
    canvas_class->draw_overlay = dw_grounds_canvas_draw_overlay;
    canvas_class->fill_menu = dw_grounds_canvas_fill_menu;
    canvas_class->find_home = find_home;
    canvas_class->describe = describe;
    dw_signal_new(class, "brush-changed", G_TYPE_NONE);
    dw_signal_new(class, "area-changed", G_TYPE_NONE);
    dw_signal_new(class, "heatmap-changed", G_TYPE_NONE);
}

static void dw_grounds_canvas_init(DwGroundsCanvas *self) {
    self->stroke = g_array_new(FALSE, FALSE, sizeof(int));
    self->heatmap = DW_HEATMAP_COUNT;
    self->fault = DW_NO_CELL;
    self->collapsed = 1;
}
