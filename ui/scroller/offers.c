#include "ui/scroller/offers.h"

#include "core/base/i18n.h"
#include "core/scroller/accompany.h"
#include "core/scroller/style.h"
#include "core/scroller/train.h"
#include "ui/common/background.h"
#include "ui/common/widgets.h"
#include "ui/scroller/looks.h"

enum {
    CARD_COUNT = 6
};

typedef struct {
    DwOffersPage *page;
    GtkWidget *row, *button, *thumbnail, *star;
    DwDocument *document;
    DwPicture *picture;
} Card;

struct _DwOffersPage {
    AdwBin parent_instance;
    DwEditor *editor;
    DwRoll *roll;
    GtkBox *list;
    GtkLabel *status;
    GtkWidget *breed, *more;
    Card cards[CARD_COUNT];
    DwDocument *basis;     /* what the cards are variations of */
    GPtrArray *favourites; /* levels */
    int first,
        filled; /* the number of the first card's variation, and the cards that have theirs */
    bool working;
};

/* Makes variation `index` of `basis` or, given favourites, breeds its style. */
typedef struct {
    DwDocument *basis, *result;
    int index;
    GPtrArray *favourites;
    DwPicture *picture;
} Job;

G_DEFINE_FINAL_TYPE(DwOffersPage, dw_offers_page, ADW_TYPE_BIN)

static void carry_on(DwOffersPage *self);

static bool is_ready(const Card *card) {
    return card - card->page->cards < card->page->filled;
}

static bool is_in_use(const Card *card) {
    return is_ready(card) &&
           dw_scroller_equal(dw_as_scroller(card->document->level),
                             dw_as_scroller(dw_editor_get_document(card->page->editor)->level));
}

static void update(DwOffersPage *self) {
    bool varied = false;
    for (const Card *card = self->cards; card < self->cards + CARD_COUNT; card++) {
        const bool starred =
            is_ready(card) &&
            g_ptr_array_find(self->favourites, dw_as_scroller(card->document->level), NULL);
        varied |= !is_ready(card) || !self->basis ||
                  !dw_scroller_equal(dw_as_scroller(card->document->level),
                                     dw_as_scroller(self->basis->level));
        gtk_widget_set_opacity(card->row, is_ready(card) ? 1 : 0.35);
        g_object_set(card->star, "active", starred, "icon-name",
                     starred ? "starred-symbolic" : "non-starred-symbolic", NULL);
        (is_in_use(card) ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(card->button,
                                                                                   "current");
    }
    const guint count = self->favourites->len;
    gtk_widget_set_sensitive(self->breed, count > 0);
    if (count > 0)
        dw_label_printf(
            self->status,
            DW_PLURAL("%u favourite to breed from", "%u favourites to breed from", count), count);
    else
        dw_label_printf(
            self->status, "%s",
            varied ? _("Hover to compare, click to use, and star those to breed the style from")
                   : _("The locks leave nothing to vary. Unlock a voice to see more."));
}

static void vary(void *data) {
    Job *job = data;
    g_autoptr(DwScroller) level =
        dw_scroller_variation(dw_as_scroller(job->basis->level), &job->basis->intent, job->index);
    job->result = dw_document_with_scroller(job->basis, level);
    job->picture = dw_picture_new(job->result);
}

static void free_job(void *data) {
    Job *job = data;
    dw_document_unref(job->basis);
    g_clear_pointer(&job->result, dw_document_unref);
    g_clear_pointer(&job->picture, dw_picture_unref);
    g_clear_pointer(&job->favourites, g_ptr_array_unref);
    g_free(job);
}

static void empty_card(Card *card) {
    g_clear_pointer(&card->document, dw_document_unref);
    g_clear_pointer(&card->picture, dw_picture_unref);
}

static void varied(void *page, void *data) {
    DwOffersPage *self = page;
    Job *job = data;
    self->working = false;
    if (!gtk_widget_get_root(page))
        return;
    if (job->basis == self->basis && job->index == self->first + self->filled) {
        Card *card = &self->cards[self->filled++];
        empty_card(card);
        card->document = g_steal_pointer(&job->result);
        card->picture = g_steal_pointer(&job->picture);
        gtk_widget_queue_draw(card->thumbnail);
        update(self);
    }
    carry_on(self);
}

static void carry_on(DwOffersPage *self) {
    if (self->working || !self->basis || self->filled == CARD_COUNT ||
        !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const Job job = {dw_document_ref(self->basis), .index = self->first + self->filled};
    self->working = true;
    dw_in_background(self, vary, varied, g_memdup2(&job, sizeof job), free_job);
}

/* Using an offer leaves the others on show. */
static bool cards_still_hold(const DwOffersPage *self, const DwDocument *document) {
    if (!self->basis || !dw_intent_equal(&self->basis->intent, &document->intent))
        return false;
    for (int i = 0; i < self->filled; i++)
        if (is_in_use(&self->cards[i]))
            return true;
    return dw_scroller_equal(dw_as_scroller(self->basis->level), dw_as_scroller(document->level));
}

static void follow_document(DwOffersPage *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    if (!cards_still_hold(self, document)) {
        g_clear_pointer(&self->basis, dw_document_unref);
        self->basis = dw_editor_is_busy(self->editor) ? NULL : dw_document_ref(document);
        self->first = self->filled = 0;
    }
    update(self);
    carry_on(self);
}

static void forget_favourites(DwOffersPage *self) {
    g_ptr_array_set_size(self->favourites, 0);
    update(self);
}

static void show_more(DwOffersPage *self) {
    self->first += CARD_COUNT;
    self->filled = 0;
    update(self);
    carry_on(self);
}

static void breed(void *data) {
    Job *job = data;
    const DwIntent *intent = &job->basis->intent;
    g_autoptr(DwStyle) style = dw_style_breed(
        dw_scroller_style(dw_as_scroller(job->basis->level), intent->method),
        (const DwScroller *const *)job->favourites->pdata, (int)job->favourites->len, intent->seed);
    job->result = dw_document_with_style(job->basis, style, true);
}

static void bred(void *page, void *data) {
    DwOffersPage *self = page;
    const Job *job = data;
    if (!gtk_widget_get_root(page))
        return;
    if (job->basis == dw_editor_get_document(self->editor)) {
        forget_favourites(self);
        dw_editor_apply(self->editor, job->result);
        dw_bench_tell(page, _("Bred the style toward your favourites"));
    } else {
        update(self);
        dw_bench_tell(page, _("The level changed meanwhile. Breed again."));
    }
}

static void begin_breeding(DwOffersPage *self) {
    const Job job = {dw_document_ref(dw_editor_get_document(self->editor)),
                     .favourites = g_ptr_array_copy(self->favourites, NULL, NULL)};
    for (guint i = 0; i < job.favourites->len; i++)
        dw_scroller_ref(job.favourites->pdata[i]);
    gtk_widget_grab_focus(self->more);
    gtk_widget_set_sensitive(self->breed, FALSE);
    dw_label_printf(self->status, "%s", _("Breeding…"));
    dw_in_background(self, breed, bred, g_memdup2(&job, sizeof job), free_job);
}

static void toggle_star(Card *card) {
    GPtrArray *favourites = card->page->favourites;
    if (is_ready(card) && !g_ptr_array_remove(favourites, card->document->level))
        g_ptr_array_add(favourites, dw_scroller_ref(dw_as_scroller(card->document->level)));
    update(card->page);
}

static void use(Card *card) {
    if (!is_ready(card))
        return;
    DwEditor *editor = card->page->editor;
    g_autoptr(DwDocument) document = dw_document_with_scroller(
        dw_editor_get_document(editor), dw_as_scroller(card->document->level));
    dw_editor_apply(editor, document);
}

static void glimpse(Card *card) {
    dw_editor_set_glimpse(card->page->editor, is_ready(card) ? card->picture : NULL);
}

static void end_glimpse(DwOffersPage *self) {
    dw_editor_set_glimpse(self->editor, NULL);
}

/* A whole level would be too small to read, so each shows the part that the roll does. */
static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                           gpointer data) {
    const Card *card = data;
    if (card->picture && width > 0)
        dw_paint_as_pixels(GTK_WIDGET(area), cr, width, height, dw_paint_thumbnail,
                           &(DwThumbnail){card->picture, dw_roll_get_middle(card->page->roll)});
}

static void make_card(DwOffersPage *self, int index) {
    Card *card = &self->cards[index];
    g_autofree char *name = g_strdup_printf(_("Accompaniment %d"), index + 1);
    g_autofree char *star = g_strdup_printf(_("Favourite %d"), index + 1);
    *card = (Card){
        self, gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3),
        .thumbnail = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", DW_THUMBNAIL_HEIGHT,
                                  "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL),
        .star = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "has-frame", FALSE, "valign", GTK_ALIGN_CENTER,
                             "focus-on-click", FALSE, "tooltip-text", star, NULL)};
    card->button = g_object_new(GTK_TYPE_BUTTON, "child", card->thumbnail, "hexpand", TRUE,
                                "focus-on-click", FALSE, "overflow", GTK_OVERFLOW_HIDDEN,
                                "tooltip-text", _("Use this accompaniment"), NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(card->thumbnail), draw_thumbnail, card, NULL);
    dw_widget_follow_theme(card->thumbnail);
    DW_WATCH(self->roll, "scrolled", gtk_widget_queue_draw, card->thumbnail);
    dw_widget_set_accessible_name(card->button, name);
    gtk_widget_add_css_class(card->button, "offer");
    gtk_widget_add_css_class(card->star, "favourite");
    g_signal_connect_swapped(card->button, "clicked", G_CALLBACK(use), card);
    g_signal_connect_swapped(card->star, "clicked", G_CALLBACK(toggle_star), card);
    GtkEventController *const controllers[] = {gtk_event_controller_motion_new(),
                                               gtk_event_controller_focus_new()};
    for (int i = 0; i < 2; i++) {
        g_signal_connect_swapped(controllers[i], "enter", G_CALLBACK(glimpse), card);
        DW_WATCH(controllers[i], "leave", end_glimpse, self);
        gtk_widget_add_controller(i ? card->button : card->row, controllers[i]);
    }
    gtk_box_append(GTK_BOX(card->row), card->button);
    gtk_box_append(GTK_BOX(card->row), card->star);
    gtk_box_append(self->list, card->row);
}

GtkWidget *dw_offers_page_new(const DwBenchContext *context, DwRoll *roll) {
    DwOffersPage *self = g_object_new(DW_TYPE_OFFERS_PAGE, NULL);
    self->editor = context->editor;
    self->roll = roll;
    for (int i = 0; i < CARD_COUNT; i++)
        make_card(self, i);
    DW_WATCH(self->editor, "changed", follow_document, self);
    DW_WATCH(self->editor, "replaced", forget_favourites, self);
    DW_WATCH(self->breed, "clicked", begin_breeding, self);
    DW_WATCH(self->more, "clicked", show_more, self);
    g_signal_connect_after(self, "map", G_CALLBACK(carry_on), NULL);
    g_signal_connect(self, "unmap", G_CALLBACK(end_glimpse), NULL);
    follow_document(self);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object) {
    DwOffersPage *self = DW_OFFERS_PAGE(object);
    for (int i = 0; i < CARD_COUNT; i++)
        empty_card(&self->cards[i]);
    g_clear_pointer(&self->basis, dw_document_unref);
    g_ptr_array_unref(self->favourites);
    G_OBJECT_CLASS(dw_offers_page_parent_class)->finalize(object);
}

static void dw_offers_page_class_init(DwOffersPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("scroller/offers.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwOffersPage, list);
    gtk_widget_class_bind_template_child(widget_class, DwOffersPage, status);
    gtk_widget_class_bind_template_child(widget_class, DwOffersPage, breed);
    gtk_widget_class_bind_template_child(widget_class, DwOffersPage, more);
}

static void dw_offers_page_init(DwOffersPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->favourites = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
}
