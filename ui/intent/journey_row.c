#include "ui/intent/journey_row.h"

#include "core/base/i18n.h"
#include "ui/bench/bench.h"
#include "ui/common/widgets.h"

enum {
    LISTED_CAP = 12, /* a document's higher cap lengthens the list */
};

/* A row whose first choice is DW_AS_SUITS, and whose others count up from `least`. */
typedef struct {
    AdwComboRow *row;
    int least;
} Wish;

struct _DwJourneyRow {
    AdwExpanderRow parent_instance;
    DwEditor *editor;
    bool showing;    /* the controls are being set from the document, not by the designer */
    bool tells_cost; /* a cap has just changed, and its row may be out of sight */
    Wish floors, keys, most[DW_BEAT_EVENT_COUNT];
    GtkSwitch *escape;
    GtkLabel *summary, *cost;
};

G_DEFINE_FINAL_TYPE(DwJourneyRow, dw_journey_row, ADW_TYPE_EXPANDER_ROW)

static void list_up_to(Wish wish, int most) {
    GListModel *list = adw_combo_row_get_model(wish.row);
    for (int next = wish.least + (int)g_list_model_get_n_items(list) - 1; next <= most; next++)
        gtk_string_list_take(GTK_STRING_LIST(list), g_strdup_printf("%d", next));
}

static void show_wish(Wish wish, int value) {
    list_up_to(wish, value);
    adw_combo_row_set_selected(wish.row,
                               value == DW_AS_SUITS ? 0 : (guint)(value - wish.least + 1));
}

static int value_of(Wish wish) {
    const int selected = (int)adw_combo_row_get_selected(wish.row);
    return selected == 0 ? DW_AS_SUITS : wish.least + selected - 1;
}

static void show_outcome(DwJourneyRow *self, const DwDocument *document) {
    const DwJourneyBench *journeys = dw_bench_for(document->kind)->journeys;
    const int floors = journeys ? journeys->count_floors(document) : 1;
    const int keys = dw_editor_get_report(self->editor)->key_count;
    g_autofree char *floor_text =
        g_strdup_printf(DW_PLURAL("%d floor", "%d floors", floors), floors);
    g_autofree char *key_text = g_strdup_printf(DW_PLURAL("%d key", "%d keys", keys), keys);
    dw_label_printf(self->summary, "%s · %s", floor_text, key_text);
    if (dw_editor_is_busy(self->editor))
        return;
    g_autofree char *cost = document->kind->explain_caps
                                ? document->kind->explain_caps(document->level, &document->intent)
                                : NULL;
    dw_label_printf(self->cost, "%s", cost ? cost : "");
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->cost)), cost != NULL);
    if (cost && self->tells_cost)
        dw_bench_tell(GTK_WIDGET(self), cost);
    self->tells_cost = false;
}

static void show_document(DwJourneyRow *self) {
    if (!dw_editor_is_journey(self->editor))
        return;
    const DwDocument *document = dw_editor_get_document(self->editor);
    const DwJourneyWishes *wishes = &document->intent.journey;
    self->showing = true;
    show_wish(self->floors, wishes->floors);
    show_wish(self->keys, wishes->keys);
    gtk_switch_set_active(self->escape, wishes->escape);
    for (DwBeatEvent event = DW_BEAT_STINGER; event < DW_BEAT_EVENT_COUNT; event++)
        show_wish(self->most[event], wishes->most[event]);
    self->showing = false;
    show_outcome(self, document);
}

static void wish_changed(DwJourneyRow *self) {
    if (self->showing || !self->editor)
        return;
    DwIntent intent = dw_editor_get_document(self->editor)->intent;
    intent.journey.floors = value_of(self->floors);
    intent.journey.keys = value_of(self->keys);
    intent.journey.escape = gtk_switch_get_active(self->escape);
    for (DwBeatEvent event = DW_BEAT_STINGER; event < DW_BEAT_EVENT_COUNT; event++) {
        self->tells_cost |= intent.journey.most[event] != value_of(self->most[event]);
        intent.journey.most[event] = value_of(self->most[event]);
    }
    dw_editor_request_intent(self->editor, &intent);
}

void dw_journey_row_set_editor(DwJourneyRow *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    DW_WATCH(editor, "changed", show_document, self);
    show_document(self);
}

static Wish add_wish(DwJourneyRow *self, const char *title, const char *hint, const char *unset,
                     int least, int most) {
    g_autoptr(GtkStringList) list = gtk_string_list_new((const char *const[]){unset, NULL});
    const Wish wish = {
        g_object_new(ADW_TYPE_COMBO_ROW, "title", title, "tooltip-text", hint, "model", list, NULL),
        least};
    list_up_to(wish, most);
    adw_expander_row_add_row(ADW_EXPANDER_ROW(self), GTK_WIDGET(wish.row));
    DW_WATCH(wish.row, "notify::selected", wish_changed, self);
    return wish;
}

static void add_escape(DwJourneyRow *self) {
    self->escape = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
    dw_widget_set_accessible_name(GTK_WIDGET(self->escape), _("Escape"));
    AdwActionRow *row = g_object_new(
        ADW_TYPE_ACTION_ROW, "title", _("Escape"), "activatable-widget", self->escape,
        "tooltip-text", _("After reaching the goal, the player must get back to the front door"),
        NULL);
    adw_action_row_add_suffix(row, GTK_WIDGET(self->escape));
    adw_expander_row_add_row(ADW_EXPANDER_ROW(self), GTK_WIDGET(row));
    DW_WATCH(self->escape, "notify::active", wish_changed, self);
}

static void add_caps(DwJourneyRow *self) {
    const char *hint = _("A cap may leave the journey further from its curve");
    const char *any = _("Any");
    self->most[DW_BEAT_MONSTER] = add_wish(self, _("Most monsters"), hint, any, 0, LISTED_CAP);
    self->most[DW_BEAT_CHASE] = add_wish(self, _("Most chases"), hint, any, 0, LISTED_CAP);
    self->most[DW_BEAT_STINGER] = add_wish(self, _("Most stingers"), hint, any, 0, LISTED_CAP);
    self->cost = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "max-width-chars", 1,
                              "css-classes", (const char *const[]){"notice", NULL}, NULL);
    adw_expander_row_add_row(ADW_EXPANDER_ROW(self),
                             g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", self->cost, "activatable",
                                          FALSE, "visible", FALSE, NULL));
}

static void dw_journey_row_class_init(DwJourneyRowClass *class) {
}

static void dw_journey_row_init(DwJourneyRow *self) {
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self), _("Journey"));
    self->summary =
        g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 14,
                     "css-classes", (const char *const[]){"dim-label", "caption", NULL}, NULL);
    adw_expander_row_add_action(ADW_EXPANDER_ROW(self), GTK_WIDGET(self->summary));
    self->floors = add_wish(self, _("Floors"), _("Another number of floors builds a new house"),
                            _("Auto"), 1, DW_MAX_FLOORS);
    self->keys = add_wish(self, _("Keys"), _("Each key sends the player back through known rooms"),
                          _("Auto"), 0, DW_MAX_WISHED_KEYS);
    add_escape(self);
    add_caps(self);
}
