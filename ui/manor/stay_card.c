#include "ui/manor/stay_card.h"

#include "core/base/i18n.h"
#include "core/manor/edit/reasons.h"
#include "ui/common/widgets.h"
#include "ui/manor/edits.h"

struct _DwStayCard {
    AdwBin parent_instance;
    DwEditor *editor;
    bool showing;  /* the controls are being set from the document, not by the designer */
    GArray *beats; /* of the room, as the chooser lists them */
    GtkDropDown *beat, *event;
    GtkLabel *only_beat, *reasons;
    GtkSpinButton *lights, *ambience;
    GtkToggleButton *lock;
};

G_DEFINE_FINAL_TYPE(DwStayCard, dw_stay_card, ADW_TYPE_BIN)

/* The list is replaced only when it differs, since it may be the one that is being chosen from. */
static void list_beats(DwStayCard *self, const DwJourney *journey, int selected) {
    g_autoptr(GArray) beats = g_array_new(FALSE, FALSE, sizeof(int));
    for (int beat = 0; beat < journey->length; beat++)
        if (journey->beats[beat].room == journey->beats[selected].room)
            g_array_append_val(beats, beat);
    if (beats->len != self->beats->len ||
        memcmp(beats->data, self->beats->data, beats->len * sizeof(int)) != 0) {
        g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
        for (guint i = 0; i < beats->len; i++)
            gtk_string_list_take(labels, g_strdup_printf(_("%d (visit %u of %u)"),
                                                         g_array_index(beats, int, i) + 1, i + 1,
                                                         beats->len));
        gtk_drop_down_set_model(self->beat, G_LIST_MODEL(labels));
        g_array_unref(self->beats);
        self->beats = g_array_ref(beats);
    }
    gtk_drop_down_set_selected(self->beat, (guint)journey->beats[selected].visit);
    dw_label_printf(self->only_beat, "%d", selected + 1);
    gtk_widget_set_visible(GTK_WIDGET(self->beat), beats->len > 1);
    gtk_widget_set_visible(GTK_WIDGET(self->only_beat), beats->len == 1);
}

static void show_beat(DwStayCard *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    const int selected = dw_editor_get_single_beat(self->editor);
    gtk_widget_set_visible(GTK_WIDGET(self), selected >= 0);
    if (selected < 0)
        return;
    const DwManor *manor = dw_as_manor(document->level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwBeatFacts *beat = &analysis->journey->beats[selected];
    g_autofree char *reasons =
        dw_journey_explain_beat(manor, analysis, &document->intent, selected);
    self->showing = true;
    list_beats(self, analysis->journey, selected);
    gtk_drop_down_set_selected(self->event, beat->event);
    dw_spin_button_show(self->lights, beat->lights);
    dw_spin_button_show(self->ambience, beat->ambience);
    dw_toggle_show_lock(self->lock, beat->locked);
    dw_label_printf(self->reasons, "%s", reasons);
    self->showing = false;
}

static void beat_chosen(DwStayCard *self) {
    const guint visit = gtk_drop_down_get_selected(self->beat);
    if (!self->showing && visit < self->beats->len)
        dw_editor_select_step(self->editor, g_array_index(self->beats, int, visit));
}

static void edit_beat(DwStayCard *self, DwEdit edit) {
    if (!self->showing)
        dw_editor_edit_selection(self->editor, edit);
}

static void event_chosen(DwStayCard *self) {
    edit_beat(self, (DwEdit){DW_EDIT_SET_EVENT,
                             .event = (DwBeatEvent)gtk_drop_down_get_selected(self->event)});
}

static void mood_changed(DwStayCard *self, GtkSpinButton *button) {
    edit_beat(self, (DwEdit){button == self->lights ? DW_EDIT_SET_THING : DW_EDIT_SET_AMBIENCE,
                             .amount = gtk_spin_button_get_value_as_int(button),
                             .thing = DW_THING_LIGHT});
}

static void lock_toggled(DwStayCard *self) {
    edit_beat(self, (DwEdit){DW_EDIT_LOCK_BEAT, .on = gtk_toggle_button_get_active(self->lock)});
}

void dw_stay_card_set_editor(DwStayCard *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_STAY_CARD(self) && DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    DW_WATCH(editor, "changed", show_beat, self);
    DW_WATCH(editor, "selection-changed", show_beat, self);
    show_beat(self);
    DW_WATCH(self->beat, "notify::selected", beat_chosen, self);
    DW_WATCH(self->event, "notify::selected", event_chosen, self);
    DW_WATCH(self->lights, "value-changed", mood_changed, self);
    DW_WATCH(self->ambience, "value-changed", mood_changed, self);
    DW_WATCH(self->lock, "toggled", lock_toggled, self);
}

static void finalize(GObject *object) {
    g_array_unref(DW_STAY_CARD(object)->beats);
    G_OBJECT_CLASS(dw_stay_card_parent_class)->finalize(object);
}

static void dw_stay_card_class_init(DwStayCardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("manor/stay_card.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, beat);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, only_beat);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, event);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, lights);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, ambience);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, lock);
    gtk_widget_class_bind_template_child(widget_class, DwStayCard, reasons);
}

static void dw_stay_card_init(DwStayCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    /* What takes the focus is the button inside each. */
    dw_widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(self->beat)), _("Beat"));
    dw_widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(self->event)), _("Event"));
    self->beats = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GtkStringList) events = gtk_string_list_new(NULL);
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        gtk_string_list_append(events, dw_event_title(event));
    gtk_drop_down_set_model(self->event, G_LIST_MODEL(events));
}
