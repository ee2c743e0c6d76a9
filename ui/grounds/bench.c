#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/kind.h"
#include "core/grounds/search/suggest.h"
#include "ui/canvas/board.h"
#include "ui/common/widgets.h"
#include "ui/grounds/agents_page.h"
#include "ui/grounds/grounds_options.h"
#include "ui/grounds/heatmap_key.h"
#include "ui/grounds/tiles_page.h"
#include "ui/place/stretch_page.h"
#include "ui/suggestions/page.h"

static void find_offers(const DwOfferOrder *order) {
    const DwDocument *document = order->document;
    g_autoptr(DwOffers) offers = DW_NEW(DwOffers, 1);
    for (DwGroundsIdea idea = 0;
         idea < DW_IDEA_COUNT && !g_cancellable_is_cancelled(order->cancellable); idea++) {
        g_autoptr(DwGrounds) grounds =
            dw_grounds_suggest(dw_as_grounds(document->level), &document->intent, idea);
        if (grounds)
            dw_offers_add(offers, order, dw_document_with_grounds(document, grounds),
                          g_strdup(dw_grounds_idea_title(idea)));
        offers->settled = idea + 1 == DW_IDEA_COUNT;
        if (grounds || offers->settled)
            dw_offers_deliver(offers, order);
    }
}

static const DwOfferSource offers = {
    .columns = 2,
    .width = 128,
    .height = 104,
    .none_found = N_("The locks leave no other map. Unlock something to see more."),
    .find = find_offers,
};

static GtkWidget *new_button(GType type, const char *label, const char *action,
                             const char *tooltip) {
    return g_object_new(type, "label", label, "action-name", action, "tooltip-text", tooltip,
                        "focus-on-click", FALSE, NULL);
}

static GtkWidget *new_selection_buttons(void) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_set_homogeneous(GTK_BOX(box), TRUE);
    gtk_box_append(GTK_BOX(box), new_button(GTK_TYPE_BUTTON, _("Regenerate"), "level.regenerate",
                                            _("Collapse the selection’s unlocked tiles again")));
    gtk_box_append(GTK_BOX(box),
                   new_button(GTK_TYPE_TOGGLE_BUTTON, _("Lock"), "level.lock",
                              _("Keep the selection as it is while the rest evolves")));
    return box;
}

static void show_area_bar(GtkWidget *bar, DwGroundsCanvas *canvas) {
    gtk_widget_set_visible(bar, canvas->area.width > 0);
    dw_label_printf(GTK_LABEL(gtk_widget_get_first_child(bar)), _("%d × %d"), canvas->area.width,
                    canvas->area.height);
}

static GtkWidget *new_area_bar(DwGroundsCanvas *canvas) {
    GtkWidget *bar = g_object_new(GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_CENTER, "valign",
                                  GTK_ALIGN_START, "visible", FALSE, NULL);
    gtk_widget_add_css_class(bar, "floating");
    gtk_widget_add_css_class(bar, "snug");
    gtk_box_append(GTK_BOX(bar), g_object_new(GTK_TYPE_LABEL, "margin-start", 8, NULL));
    gtk_box_append(GTK_BOX(bar), new_selection_buttons());
    gtk_box_append(GTK_BOX(bar), new_button(GTK_TYPE_BUTTON, _("Fill"), "level.fill",
                                            _("Paint the whole area with the chosen tile")));
    DW_WATCH(canvas, "area-changed", show_area_bar, bar);
    return bar;
}

static void follow_tool(GtkStack *pages, const DwTool *tool) {
    if (tool != &dw_tile_tool && tool != &dw_stamp_tool)
        return;
    gtk_stack_set_visible_child_name(pages, "tiles");
    gtk_widget_activate_action(GTK_WIDGET(pages), "win.page", "s", "room");
}

/* The agents are read while clicking about the map, so their page stays. */
static void follow_selection(GtkStack *pages) {
    if (g_str_equal(gtk_stack_get_visible_child_name(pages), "tiles"))
        gtk_stack_set_visible_child_name(pages, "stretch");
}

static GtkWidget *new_pages(const DwBenchContext *context, DwGroundsCanvas *canvas) {
    GtkStack *pages = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    gtk_stack_add_titled(pages, dw_stretch_page_new(context, new_selection_buttons()), "stretch",
                         _("Stretch"));
    gtk_stack_add_titled(pages, dw_tiles_page_new(canvas), "tiles", _("Tiles"));
    gtk_stack_add_titled(pages, dw_agents_page_new(canvas), "agents", _("Agents"));
    GtkWidget *switcher = g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", pages, NULL);
    gtk_widget_add_css_class(switcher, "subpages");
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), switcher);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(pages));
    DW_WATCH(canvas, "tool-chosen", follow_tool, pages);
    DW_WATCH(canvas, "place-activated", follow_selection, pages);
    return box;
}

static DwBenchParts furnish(const DwBenchContext *context) {
    DwGroundsCanvas *canvas = g_object_new(DW_TYPE_GROUNDS_CANVAS, NULL);
    GtkWidget *board = dw_board_new(context, DW_CANVAS(canvas));
    dw_board_float(DW_BOARD(board), new_area_bar(canvas));
    dw_board_float(DW_BOARD(board), dw_heatmap_key_new(canvas));
    dw_grounds_canvas_bind(canvas);
    dw_grounds_canvas_add_actions(canvas, context->actions);
    GtkWidget *options = dw_grounds_options_new(canvas);
    dw_bench_add_action(context->actions, "load-tileset", G_VARIANT_TYPE_BYTESTRING, NULL,
                        G_CALLBACK(dw_grounds_options_load), options);
    GMenu *menu = g_menu_new();
    g_menu_append(menu, _("_Regenerate the Selection"), "level.regenerate");
    g_menu_append(menu, _("Re_play the Collapse"), "level.replay-collapse");
    return (DwBenchParts){
        .view = board,
        .focus = GTK_WIDGET(canvas),
        .options = options,
        .page = new_pages(context, canvas),
        .suggestions = dw_suggestions_page_new(context->editor, &offers),
        .menu = G_MENU_MODEL(menu),
    };
}

const DwBench dw_grounds_bench = {
    &dw_grounds_kind,    N_("Map"),           DW_GROUNDS_MIN_SIDE, DW_GROUNDS_MAX_SIDE,
    DW_GROUNDS_MIN_SIDE, DW_GROUNDS_MAX_SIDE, .furnish = furnish,  .zoom = dw_board_zoom,
};
