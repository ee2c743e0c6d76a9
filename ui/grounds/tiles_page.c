#include "ui/grounds/tiles_page.h"

#include "core/grounds/draw/terrain.h"
#include "core/grounds/graveyard.h"
#include "ui/common/widgets.h"

enum {
    SWATCH_SIZE = 34
};

struct _DwTilesPage {
    AdwBin parent_instance;
    DwGroundsCanvas *canvas;
    DwTileset *tileset; /* whose swatches are on show */
    GArray *listed;     /* the tile of each */
    bool showing;       /* the controls are being set from the document, not by the designer */
    GtkFlowBox *tiles, *partials;
    GtkWidget *stamps, *properties;
    GtkLabel *name;
    GtkCheckButton *creep, *hides, *blocks;
    GtkSpinButton *weight;
};

G_DEFINE_FINAL_TYPE(DwTilesPage, dw_tiles_page, ADW_TYPE_BIN)

static int index_of(GtkWidget *swatch) {
    return gtk_flow_box_child_get_index(GTK_FLOW_BOX_CHILD(gtk_widget_get_parent(swatch)));
}

static void draw_tile(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer page) {
    const DwTilesPage *self = page;
    dw_swatch_draw_tile(self->tileset, g_array_index(self->listed, int, index_of(GTK_WIDGET(area))),
                        cr, 0, 0, MIN(width, height));
}

static void draw_partial(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer page) {
    dw_swatch_draw_partial(DW_TILES_PAGE(page)->tileset, index_of(GTK_WIDGET(area)), cr, 0, 0,
                           MIN(width, height));
}

static void add_swatch(DwTilesPage *self, GtkFlowBox *box, const char *title,
                       GtkDrawingAreaDrawFunc draw) {
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE, "content-height",
                     SWATCH_SIZE, "halign", GTK_ALIGN_CENTER, "tooltip-text", title,
                     "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, self, NULL);
    gtk_flow_box_append(box, area);
    dw_widget_set_accessible_name(gtk_widget_get_parent(area), title);
}

static void empty(GtkFlowBox *box) {
    for (GtkFlowBoxChild *child; (child = gtk_flow_box_get_child_at_index(box, 0));)
        gtk_flow_box_remove(box, GTK_WIDGET(child));
}

/* The graveyard's brushes choose their own variants, and its buildings are stamped whole. */
static int swatch_for(const DwTileset *tileset, int tile) {
    if (!tileset->built_in)
        return tile;
    const DwGraveFamily family = dw_graveyard_tile(tile)->family;
    const bool is_line = family >= DW_GRAVE_PATH && family <= DW_GRAVE_HEDGE;
    return dw_graveyard_building_side(family)
               ? DW_NO_TILE
               : dw_graveyard_find(family, is_line ? 1 << DW_EAST | 1 << DW_WEST : 0);
}

static bool looks_the_same(const DwTileset *a, const DwTileset *b) {
    return a && a->count == b->count && a->partial_count == b->partial_count &&
           g_str_equal(a->name, b->name) && a->image_count == b->image_count &&
           (a->image_count == 0 || a->images[0].bytes == b->images[0].bytes);
}

static void list_swatches(DwTilesPage *self, const DwTileset *tileset) {
    empty(self->tiles);
    empty(self->partials);
    g_array_set_size(self->listed, 0);
    g_clear_pointer(&self->tileset, dw_tileset_unref);
    self->tileset = dw_tileset_ref(tileset);
    for (int tile = 0; tile < tileset->count; tile++) {
        if (swatch_for(tileset, tile) != tile)
            continue;
        g_array_append_val(self->listed, tile);
        add_swatch(self, self->tiles,
                   tileset->built_in ? dw_tile_title(tileset, tile) : tileset->tiles[tile].name,
                   draw_tile);
    }
    for (int partial = 0; partial < tileset->partial_count; partial++)
        add_swatch(self, self->partials, dw_partial_title(tileset, partial), draw_partial);
    gtk_widget_set_visible(self->stamps, tileset->partial_count > 0);
}

static void select_only(GtkFlowBox *box, int index) {
    GtkFlowBoxChild *child = index < 0 ? NULL : gtk_flow_box_get_child_at_index(box, index);
    if (child)
        gtk_flow_box_select_child(box, child);
    else
        gtk_flow_box_unselect_all(box);
}

static void show_brush(DwTilesPage *self) {
    const DwTileset *tileset = dw_grounds_of(self->canvas->canvas.editor)->tileset;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    self->showing = true;
    if (!looks_the_same(self->tileset, tileset))
        list_swatches(self, tileset);
    const bool stamping = self->canvas->canvas.tool == &dw_stamp_tool;
    const DwTileType *tile = &tileset->tiles[self->canvas->tile];
    int index = -1;
    for (guint i = 0; i < self->listed->len; i++)
        if (g_array_index(self->listed, int, i) == swatch_for(tileset, self->canvas->tile))
            index = (int)i;
    select_only(self->tiles, stamping ? -1 : index);
    select_only(self->partials, stamping ? self->canvas->partial : -1);
    gtk_widget_set_visible(self->properties, !stamping);
    dw_label_printf(self->name, "%s", dw_tile_title(tileset, self->canvas->tile));
    gtk_check_button_set_active(self->creep, (tile->features & DW_FEATURE_CREEP) != 0);
    gtk_check_button_set_active(self->hides, (tile->features & DW_FEATURE_LOW_VISIBILITY) != 0);
    gtk_check_button_set_active(self->blocks, (tile->features & DW_FEATURE_BLOCKED) != 0);
    dw_spin_button_show(self->weight, tile->weight);
    self->showing = false;
}

static void swatch_chosen(DwTilesPage *self, GtkFlowBoxChild *child, GtkFlowBox *box) {
    const int index = gtk_flow_box_child_get_index(child);
    if (box == self->tiles)
        self->canvas->tile = g_array_index(self->listed, int, index);
    else
        self->canvas->partial = index;
    gtk_widget_activate_action(GTK_WIDGET(self), "level.tool", "s",
                               (box == self->tiles ? dw_tile_tool : dw_stamp_tool).name);
}

static void feature_ticked(DwTilesPage *self) {
    const unsigned features =
        (gtk_check_button_get_active(self->creep) ? DW_FEATURE_CREEP : 0U) |
        (gtk_check_button_get_active(self->hides) ? DW_FEATURE_LOW_VISIBILITY : 0U) |
        (gtk_check_button_get_active(self->blocks) ? DW_FEATURE_BLOCKED : 0U);
    if (!self->showing)
        dw_grounds_canvas_edit(self->canvas,
                               &(DwGroundsEdit){DW_GROUNDS_SET_FEATURES, .tile = self->canvas->tile,
                                                .features = features});
}

static void weight_changed(DwTilesPage *self) {
    if (!self->showing)
        dw_grounds_canvas_edit_and_evolve(
            self->canvas, &(DwGroundsEdit){DW_GROUNDS_SET_WEIGHT, .tile = self->canvas->tile,
                                           .weight = gtk_spin_button_get_value(self->weight)});
}

GtkWidget *dw_tiles_page_new(DwGroundsCanvas *canvas) {
    g_return_val_if_fail(DW_IS_GROUNDS_CANVAS(canvas), NULL);
    DwTilesPage *self = g_object_new(DW_TYPE_TILES_PAGE, NULL);
    self->canvas = canvas;
    self->listed = g_array_new(FALSE, FALSE, sizeof(int));
    g_signal_connect_after(self, "map", G_CALLBACK(show_brush), NULL);
    DW_WATCH(canvas->canvas.editor, "changed", show_brush, self);
    DW_WATCH(canvas, "brush-changed", show_brush, self);
    DW_WATCH(canvas, "tool-chosen", show_brush, self);
    DW_WATCH(self->tiles, "child-activated", swatch_chosen, self);
    DW_WATCH(self->partials, "child-activated", swatch_chosen, self);
    DW_WATCH(self->creep, "toggled", feature_ticked, self);
    DW_WATCH(self->hides, "toggled", feature_ticked, self);
    DW_WATCH(self->blocks, "toggled", feature_ticked, self);
    DW_WATCH(self->weight, "value-changed", weight_changed, self);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object) {
    DwTilesPage *self = DW_TILES_PAGE(object);
    g_clear_pointer(&self->tileset, dw_tileset_unref);
    g_clear_pointer(&self->listed, g_array_unref);
    G_OBJECT_CLASS(dw_tiles_page_parent_class)->finalize(object);
}

static void dw_tiles_page_class_init(DwTilesPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("grounds/tiles_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, tiles);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, partials);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, stamps);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, properties);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, name);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, creep);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, hides);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, blocks);
    gtk_widget_class_bind_template_child(widget_class, DwTilesPage, weight);
}

static void dw_tiles_page_init(DwTilesPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
