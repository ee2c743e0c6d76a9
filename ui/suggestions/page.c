#include "ui/suggestions/page.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

typedef struct {
    DwSuggestionsPage *page;
    int index;
    GtkWidget *button, *thumbnail;
    GtkLabel *caption;
} Card;

struct _DwSuggestionsPage {
    AdwBin parent_instance;
    DwEditor *editor;
    const DwOfferSource *given, *source; /* the second is the one in use */
    bool listing;
    GtkWidget *axes;
    DwDocument *basis; /* what the offers on show, or on their way, were bred from */
    GCancellable *cancellable;
    DwOffers *offers;
    bool stale; /* they are for another level, and only hold the place of the next */
    GtkDropDown *across, *down;
    GtkGrid *grid;
    GtkLabel *status;
    Card cards[DW_MAX_OFFERS];
    Card *glimpsed; /* the one under the pointer or the focus */
};

G_DEFINE_FINAL_TYPE(DwSuggestionsPage, dw_suggestions_page, ADW_TYPE_BIN)

static const DwOffer *offer_of(const Card *card) {
    const DwOffers *offers = card->page->offers;
    return offers && card->index < offers->count ? &offers->offers[card->index] : NULL;
}

static void draw_card(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer card) {
    if (!offer_of(card))
        return;
    cairo_set_source_surface(cr, offer_of(card)->thumbnail,
                             (width - ((Card *)card)->page->source->width) >> 1, 0);
    cairo_paint(cr);
}

static void glimpse(Card *card) {
    card->page->glimpsed = card;
    const DwOffer *offer = card->page->stale ? NULL : offer_of(card);
    dw_editor_set_glimpse(card->page->editor, offer ? offer->picture : NULL);
}

static void end_glimpse(DwSuggestionsPage *self) {
    self->glimpsed = NULL;
    dw_editor_set_glimpse(self->editor, NULL);
}

static void adopt(Card *card) {
    if (offer_of(card) && !card->page->stale)
        dw_editor_apply(card->page->editor, offer_of(card)->document);
    card->page->glimpsed = NULL;
}

static void set_stale(DwSuggestionsPage *self, bool stale) {
    self->stale = stale;
    gtk_widget_set_opacity(GTK_WIDGET(self->grid), stale ? 0.35 : 1);
}

static void show_offers(gpointer page, DwOffers *offers) {
    DwSuggestionsPage *self = page;
    g_clear_pointer(&self->offers, dw_offers_free);
    self->offers = offers;
    set_stale(self, false);
    if (self->glimpsed)
        glimpse(self->glimpsed);
    for (int i = 0; i < DW_MAX_OFFERS; i++) {
        Card *card = &self->cards[i];
        gtk_widget_set_visible(card->button, i < offers->count);
        if (i >= offers->count)
            continue;

        g_autofree char *name = g_strdup_printf(_("Suggestion %d"), i + 1);
        dw_label_printf(card->caption, "%s", offers->offers[i].caption);
        dw_widget_set_accessible_name(card->button, name);
        gtk_accessible_update_property(GTK_ACCESSIBLE(card->button),
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       gtk_label_get_text(card->caption), -1);
        gtk_widget_queue_draw(card->thumbnail);
    }
    dw_label_printf(self->status, "%s",
                    offers->error       ? offers->error->message
                    : !offers->settled  ? _("Still looking…")
                    : offers->count > 0 ? _("Hover to compare; click to adopt")
                                        : _(self->source->none_found));
}

static void stop(DwSuggestionsPage *self) {
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_pointer(&self->basis, dw_document_unref);
}

static void use_source(DwSuggestionsPage *self, const DwOfferSource *source);

static void refill(DwSuggestionsPage *self) {
    stop(self);
    set_stale(self, true);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const bool busy = dw_editor_is_busy(self->editor);
    dw_label_printf(self->status, "%s",
                    busy ? _("Waiting for the level to settle…") : _("Looking…"));
    if (busy)
        return;
    self->basis = dw_document_ref(dw_editor_get_document(self->editor));
    if (self->given->choose)
        use_source(self, self->given->choose(self->basis));
    self->cancellable = g_cancellable_new();
    const DwOfferOrder order = {
        self->source,
        self->basis,
        {(int)gtk_drop_down_get_selected(self->across),
         (int)gtk_drop_down_get_selected(self->down)},
        dw_current_palette(),
        gtk_widget_get_scale_factor(GTK_WIDGET(self)),
        self->cancellable,
        show_offers,
        self,
    };
    dw_offers_order(&order);
}

static void follow_document(DwSuggestionsPage *self) {
    if (self->basis != dw_editor_get_document(self->editor))
        refill(self);
}

static void hidden(DwSuggestionsPage *self) {
    end_glimpse(self);
    if (self->stale || !self->offers->settled)
        stop(self);
}

/* The two axes are never the same trait. */
static void axis_chosen(DwSuggestionsPage *self, GParamSpec *property, GtkDropDown *chosen) {
    GtkDropDown *other = chosen == self->across ? self->down : self->across;
    if (self->listing)
        return;
    if (gtk_drop_down_get_selected(other) == gtk_drop_down_get_selected(chosen))
        gtk_drop_down_set_selected(other, (gtk_drop_down_get_selected(chosen) + 1) %
                                              (guint)self->source->trait_count);
    else
        refill(self);
}

static void make_card(DwSuggestionsPage *self, int index) {
    Card *card = &self->cards[index];
    *card = (Card){self, index,
                   .thumbnail =
                       g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", self->source->width,
                                    "content-height", self->source->height, "accessible-role",
                                    GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL)};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(card->thumbnail), draw_card, card, NULL);
    card->caption = g_object_new(GTK_TYPE_LABEL, "justify", GTK_JUSTIFY_CENTER, "ellipsize",
                                 PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_box_append(GTK_BOX(box), card->thumbnail);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(card->caption));
    card->button = g_object_new(GTK_TYPE_BUTTON, "child", box, "visible", FALSE, "focus-on-click",
                                FALSE, NULL);
    gtk_widget_add_css_class(card->button, "suggestion");
    g_signal_connect_swapped(card->button, "clicked", G_CALLBACK(adopt), card);
    GtkEventController *const controllers[] = {gtk_event_controller_motion_new(),
                                               gtk_event_controller_focus_new()};
    for (int i = 0; i < 2; i++) {
        g_signal_connect_swapped(controllers[i], "enter", G_CALLBACK(glimpse), card);
        DW_WATCH(controllers[i], "leave", end_glimpse, self);
        gtk_widget_add_controller(card->button, controllers[i]);
    }
    gtk_grid_attach(self->grid, card->button, index % self->source->columns,
                    index / self->source->columns, 1, 1);
}

static void list_traits(DwSuggestionsPage *self) {
    const DwOfferSource *source = self->source;
    g_autoptr(GtkStringList) traits = gtk_string_list_new(NULL);
    for (int trait = 0; trait < source->trait_count; trait++)
        gtk_string_list_append(traits, source->trait_title(trait));
    g_object_set(self->across, "model", traits, "selected", source->first_axes[0], NULL);
    g_object_set(self->down, "model", traits, "selected", source->first_axes[1], NULL);
    gtk_widget_set_visible(self->axes, source->trait_count > 0);
}

static void use_source(DwSuggestionsPage *self, const DwOfferSource *source) {
    if (source == self->source)
        return;
    for (int i = 0; self->source && i < DW_MAX_OFFERS; i++)
        gtk_grid_remove(self->grid, self->cards[i].button);
    g_clear_pointer(&self->offers, dw_offers_free);
    self->glimpsed = NULL;
    self->source = source;
    self->listing = true;
    list_traits(self);
    self->listing = false;
    for (int i = 0; i < DW_MAX_OFFERS; i++)
        make_card(self, i);
}

GtkWidget *dw_suggestions_page_new(DwEditor *editor, const DwOfferSource *source) {
    g_return_val_if_fail(DW_IS_EDITOR(editor) && source->find, NULL);
    DwSuggestionsPage *self = g_object_new(DW_TYPE_SUGGESTIONS_PAGE, NULL);
    self->given = source;
    use_source(self, source);
    self->editor = editor;
    DW_WATCH(editor, "changed", follow_document, self);
    DW_WATCH(self->across, "notify::selected", axis_chosen, self);
    DW_WATCH(self->down, "notify::selected", axis_chosen, self);
    DW_WATCH(adw_style_manager_get_default(), "notify::dark", refill, self);
    DW_WATCH(adw_style_manager_get_default(), "notify::high-contrast", refill, self);
    g_signal_connect_after(self, "map", G_CALLBACK(follow_document), NULL);
    g_signal_connect(self, "unmap", G_CALLBACK(hidden), NULL);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object) {
    DwSuggestionsPage *self = DW_SUGGESTIONS_PAGE(object);
    stop(self);
    self->stale = true;
    g_clear_pointer(&self->offers, dw_offers_free);
    G_OBJECT_CLASS(dw_suggestions_page_parent_class)->dispose(object);
}

static void dw_suggestions_page_class_init(DwSuggestionsPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("suggestions/page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSuggestionsPage, across);
    gtk_widget_class_bind_template_child(widget_class, DwSuggestionsPage, down);
    gtk_widget_class_bind_template_child(widget_class, DwSuggestionsPage, grid);
    gtk_widget_class_bind_template_child(widget_class, DwSuggestionsPage, axes);
    gtk_widget_class_bind_template_child(widget_class, DwSuggestionsPage, status);
}

static void dw_suggestions_page_init(DwSuggestionsPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->stale = true;
}
