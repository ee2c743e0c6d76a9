#include "ui/intent/pane.h"

#include "core/base/i18n.h"
#include "core/base/text.h"

#include "ui/bench/bench.h"
#include "ui/common/widgets.h"
#include "ui/intent/frames.h"
#include "ui/intent/journey_row.h"
#include "ui/intent/presets.h"

struct _DwIntentPane {
    AdwBin parent_instance;
    DwEditor *editor;
    bool showing; /* the controls are being set from the document, not by the designer */
    char *shown_title;
    DwCurve unstretched; /* what "Path rooms" stretches, so that stepping it blurs nothing */
    DwFramer *framer;
    DwFrameCards *frames;
    DwPresetCards *presets;
    GtkLabel *size;
    const DwKind *kind;        /* that the rows are set up for */
    const DwPlaceWords *words; /* likewise */
    DwJourneyRow *journey;
    AdwBin *options;
    AdwPreferencesRow *rooms_row;
    GtkEditable *title;
    GtkSpinButton *rooms, *width, *height, *seed;
    GtkSwitch *auto_size;
    AdwComboRow *method, *model;
};

G_DEFINE_FINAL_TYPE(DwIntentPane, dw_intent_pane, ADW_TYPE_BIN)

static DwIntent intent_of(const DwIntentPane *self) {
    return dw_editor_get_document(self->editor)->intent;
}

static bool is_stretch_of(const DwCurve *curve, const DwCurve *original) {
    if (original->count == 0)
        return false;
    const DwCurve stretched = dw_curve_resample(original, curve->count);
    return dw_curve_equal(curve, &stretched);
}

static void show_kind(DwIntentPane *self, const DwKind *kind) {
    const DwBench *bench = dw_bench_for(kind);
    self->words = dw_editor_get_report(self->editor)->words;
    const char *title = _(self->words->count_title);
    self->kind = kind;
    adw_preferences_row_set_title(self->rooms_row, title);
    dw_widget_set_accessible_name(GTK_WIDGET(self->rooms), title);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->rooms_row), _(self->words->count_hint));
    gtk_spin_button_set_range(self->width, bench->min_width, bench->max_width);
    gtk_spin_button_set_range(self->height, bench->min_height, bench->max_height);
    gtk_widget_set_visible(GTK_WIDGET(self->model), kind->follows_model);
}

AdwBin *dw_intent_pane_get_options(const DwIntentPane *self) {
    return self->options;
}

static void show_document(DwIntentPane *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    const DwReport *report = dw_editor_get_report(self->editor);
    const DwIntent *intent = &document->intent;
    self->showing = true;
    if (self->kind != document->kind || self->words != report->words)
        show_kind(self, document->kind);
    gtk_widget_set_visible(GTK_WIDGET(self->journey), dw_editor_is_journey(self->editor));
    if (!is_stretch_of(&intent->curve, &self->unstretched))
        self->unstretched = intent->curve;

    if (g_strcmp0(self->shown_title, document->title) != 0) {
        g_free(self->shown_title);
        self->shown_title = g_strdup(document->title);
        gtk_editable_set_text(self->title, document->title ? document->title : "");
    }
    if (!dw_framer_is_busy(self->framer))
        dw_spin_button_show(self->rooms, intent->curve.count);
    dw_label_printf(self->size, _("%d × %d"), report->width, report->height);
    dw_spin_button_show(self->seed, intent->seed);
    /* A size that was just asked for stays on show until its run has a level of that size. */
    const DwEvolution *evolution = dw_editor_get_evolution(self->editor);
    if (dw_evolution_get_state(evolution) == DW_EVOLUTION_IDLE ||
        dw_evolution_get_figures(evolution)->len > 0) {
        dw_spin_button_show(self->width, report->width);
        dw_spin_button_show(self->height, report->height);
    }
    gtk_switch_set_active(self->auto_size, intent->auto_size);
    adw_combo_row_set_selected(self->method, intent->method);
    adw_combo_row_set_selected(self->model, intent->model);
    gtk_widget_set_sensitive(GTK_WIDGET(self->model), intent->method != DW_METHOD_PAPER);
    self->showing = false;
}

/* NULL unless it differs from the document's. */
static char *dup_typed_title(const DwIntentPane *self) {
    const char *typed = gtk_editable_get_text(self->title);
    return g_str_equal(typed, self->shown_title ? self->shown_title : "") ? NULL
                                                                          : dw_text_as_name(typed);
}

static void title_entered(DwIntentPane *self) {
    g_autofree char *title = dup_typed_title(self);
    if (title)
        dw_editor_set_title(self->editor, title);
}

static void add_typing(DwIntentPane *self, DwDocument **draft) {
    g_autofree char *title = dup_typed_title(self);
    if (!title)
        return;
    g_autoptr(DwDocument) before = *draft;
    *draft = dw_document_copy(before);
    dw_text_set_shared(&(*draft)->title, *title ? title : NULL);
}

static void rooms_changed(DwIntentPane *self) {
    if (self->showing)
        return;
    const int rooms = gtk_spin_button_get_value_as_int(self->rooms);
    const DwFrame frame = dw_framer_get_frame(self->framer);
    const DwCurve curve = dw_curve_resample(&self->unstretched, rooms);
    if (frame.count > 0)
        dw_framer_start(self->framer, frame, rooms);
    else
        dw_editor_request_curve(self->editor, &curve);
}

static void size_changed(DwIntentPane *self) {
    if (!self->showing)
        dw_editor_request_size(self->editor, gtk_spin_button_get_value_as_int(self->width),
                               gtk_spin_button_get_value_as_int(self->height));
}

static void auto_size_changed(DwIntentPane *self) {
    if (self->showing)
        return;
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self->editor));
    document->intent.auto_size = gtk_switch_get_active(self->auto_size);
    dw_editor_apply(self->editor, document);
}

static void seed_changed(DwIntentPane *self) {
    if (!self->showing)
        dw_editor_request_rebuild(self->editor, DW_APPROACH_AFRESH,
                                  (uint32_t)gtk_spin_button_get_value(self->seed));
}

static void method_changed(DwIntentPane *self) {
    if (self->showing)
        return;
    DwIntent intent = intent_of(self);
    const DwMethod method = (DwMethod)adw_combo_row_get_selected(self->method);
    if (method == intent.method)
        intent.model = (DwTensionModel)adw_combo_row_get_selected(self->model);
    else
        intent.model = method == DW_METHOD_PAPER ? DW_MODEL_CLASSIC : DW_MODEL_FINE;
    intent.method = method;
    dw_editor_request_intent(self->editor, &intent);
}

void dw_intent_pane_set_editor(DwIntentPane *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    self->framer = dw_framer_new(editor, GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))));
    dw_frame_cards_set_framer(self->frames, editor, self->framer);
    dw_preset_cards_set_editor(self->presets, editor);
    dw_journey_row_set_editor(self->journey, editor);
    show_document(self);
    DW_WATCH(editor, "changed", show_document, self);
    DW_WATCH(editor, "add-typing", add_typing, self);
    DW_WATCH(self->title, "changed", dw_editor_note_typing, editor);
    DW_WATCH(self->title, "apply", title_entered, self);
    DW_WATCH(self->rooms, "value-changed", rooms_changed, self);
    DW_WATCH(self->width, "value-changed", size_changed, self);
    DW_WATCH(self->height, "value-changed", size_changed, self);
    DW_WATCH(self->auto_size, "notify::active", auto_size_changed, self);
    DW_WATCH(self->seed, "value-changed", seed_changed, self);
    DW_WATCH(self->method, "notify::selected", method_changed, self);
    DW_WATCH(self->model, "notify::selected", method_changed, self);
    GtkEventController *focus = gtk_event_controller_focus_new();
    DW_WATCH(focus, "leave", title_entered, self);
    gtk_widget_add_controller(GTK_WIDGET(self->title), focus);
}

static void dispose(GObject *object) {
    DwIntentPane *self = DW_INTENT_PANE(object);
    if (self->framer)
        g_object_run_dispose(G_OBJECT(self->framer));
    G_OBJECT_CLASS(dw_intent_pane_parent_class)->dispose(object);
    g_clear_object(&self->framer);
    g_clear_pointer(&self->shown_title, g_free);
}

static void dw_intent_pane_class_init(DwIntentPaneClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(DW_TYPE_FRAME_CARDS);
    g_type_ensure(DW_TYPE_JOURNEY_ROW);
    g_type_ensure(DW_TYPE_PRESET_CARDS);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("intent/pane.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, frames);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, presets);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, size);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, options);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, rooms_row);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, title);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, rooms);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, journey);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, auto_size);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, width);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, height);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, seed);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, method);
    gtk_widget_class_bind_template_child(widget_class, DwIntentPane, model);
}

static void dw_intent_pane_init(DwIntentPane *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
