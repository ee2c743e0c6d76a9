#include "ui/intent/presets.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/tension/presets.h"
#include "core/tension/shapes.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/intent/shape_card.h"

enum {
    COLUMNS = 4
};

struct _DwPresetCards {
    AdwBin parent_instance;
    DwEditor *editor;
    GtkGrid *grid;
    GMenu *removals;
    GPtrArray *cards;
};

G_DEFINE_FINAL_TYPE(DwPresetCards, dw_preset_cards, ADW_TYPE_BIN)

/* A journey keeps its length under a ready shape; the designer's own curves keep theirs. */
static DwCurve curve_of_card(const DwPresetCards *self, GtkWidget *card) {
    guint index = 0;
    g_ptr_array_find(self->cards, card, &index);
    const DwCurve *curve = dw_shape_card_get_curve(card);
    return index < DW_SHAPE_COUNT && dw_editor_is_journey(self->editor)
               ? dw_curve_resample(curve, dw_editor_get_document(self->editor)->intent.curve.count)
               : *curve;
}

static void mark_current(DwPresetCards *self) {
    const DwCurve *curve = &dw_editor_get_document(self->editor)->intent.curve;
    for (guint i = 0; i < self->cards->len; i++) {
        GtkWidget *card = g_ptr_array_index(self->cards, i);
        const DwCurve offered = curve_of_card(self, card);
        dw_shape_card_set_current(card, dw_curve_equal(curve, &offered));
    }
}

static void card_clicked(DwPresetCards *self, GtkWidget *card) {
    /* A preset's notes wait until it is used, or they would greet every start. */
    for (char **note = g_object_get_data(G_OBJECT(card), "notes"); note && *note; note++)
        dw_note("%s", *note);
    const DwCurve curve = curve_of_card(self, card);
    dw_editor_request_curve(self->editor, &curve);
}

static void add_card(DwPresetCards *self, const char *title, const DwCurve *curve) {
    GtkWidget *card = dw_shape_card_new(title, curve);
    gtk_widget_add_css_class(card, "small");
    gtk_widget_set_tooltip_text(card, title);
    gtk_grid_attach(self->grid, card, (int)self->cards->len % COLUMNS,
                    (int)self->cards->len / COLUMNS, 1, 1);
    g_ptr_array_add(self->cards, card);
    DW_WATCH(card, "clicked", card_clicked, self);
}

static void add_preset(DwPresetCards *self, const char *name) {
    g_autoptr(GString) label = g_string_new(NULL);
    g_string_printf(label, _("Remove “%s”"), name);
    g_string_replace(label, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, "presets.remove", "s", name);
    g_menu_append_item(self->removals, item);

    DwCurve curve = {.count = DW_CURVE_MIN_POINTS};
    g_autoptr(GError) error = NULL;
    g_autoptr(DwNotes) notes = dw_notes_collect();
    dw_preset_load(name, &curve, &error);
    add_card(self, name, &curve);
    g_object_set_data_full(g_ptr_array_index(self->cards, self->cards->len - 1), "notes",
                           g_strdupv((char **)dw_notes_list(notes)), (GDestroyNotify)g_strfreev);
    if (error)
        g_object_set(g_ptr_array_index(self->cards, self->cards->len - 1), "sensitive", FALSE,
                     "tooltip-text", error->message, NULL);
}

static void fill(DwPresetCards *self) {
    while (self->cards->len > 0)
        gtk_grid_remove(self->grid, g_ptr_array_steal_index(self->cards, self->cards->len - 1));
    g_menu_remove_all(self->removals);
    for (DwShape shape = 0; shape < DW_SHAPE_COUNT; shape++)
        add_card(self, dw_shape_title(shape), dw_shape_curve(shape));
    g_auto(GStrv) names = dw_presets_list();
    for (char **name = names; *name; name++)
        add_preset(self, *name);
    mark_current(self);
}

static void conclude(DwPresetCards *self, const GError *error) {
    if (error)
        dw_editor_refuse(self->editor, error);
    fill(self);
}

static void name_typed(GtkEditable *entry, AdwMessageDialog *dialog) {
    g_autofree char *name = dw_text_as_name(gtk_editable_get_text(entry));
    g_auto(GStrv) names = dw_presets_list();
    adw_message_dialog_set_response_enabled(dialog, "go", *name != '\0');
    adw_message_dialog_set_response_label(
        dialog, "go",
        g_strv_contains((const char *const *)names, name) ? _("_Replace") : _("_Save"));
}

static void save_answered(DwPresetCards *self, const char *response, AdwMessageDialog *dialog) {
    g_autofree char *name = dw_text_as_name(
        gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    g_autoptr(GError) error = NULL;
    if (g_str_equal(response, "go") && *name)
        dw_preset_save(name, &dw_editor_get_document(self->editor)->intent.curve, &error);
    conclude(self, error);
}

static void save(GtkWidget *widget, const char *action, GVariant *parameter) {
    AdwMessageDialog *dialog = dw_question_new(GTK_WINDOW(gtk_widget_get_root(widget)),
                                               _("Keep This Curve"), NULL, _("_Save"));
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", _("Name"),
                                    "activates-default", TRUE, "max-length", 60, NULL);
    dw_widget_set_accessible_name(entry, _("Name"));
    adw_message_dialog_set_extra_child(dialog, entry);
    adw_message_dialog_set_response_appearance(dialog, "go", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "go");
    adw_message_dialog_set_response_enabled(dialog, "go", FALSE);
    g_signal_connect(entry, "changed", G_CALLBACK(name_typed), dialog);
    DW_WATCH(dialog, "response", save_answered, widget);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

static void removal_answered(DwPresetCards *self, const char *response, GObject *dialog) {
    g_autoptr(GError) error = NULL;
    if (g_str_equal(response, "go"))
        dw_preset_remove(g_object_get_data(dialog, "preset"), &error);
    conclude(self, error);
}

static void remove_preset(GtkWidget *widget, const char *action, GVariant *name) {
    g_autofree char *body =
        g_strdup_printf(_("“%s” will be deleted. Documents that use it keep their curves."),
                        g_variant_get_string(name, NULL));
    AdwMessageDialog *dialog = dw_question_new(GTK_WINDOW(gtk_widget_get_root(widget)),
                                               _("Remove the Preset?"), body, _("_Remove"));
    g_object_set_data_full(G_OBJECT(dialog), "preset", g_variant_dup_string(name, NULL), g_free);
    DW_WATCH(dialog, "response", removal_answered, widget);
    gtk_window_present(GTK_WINDOW(dialog));
}

void dw_preset_cards_set_editor(DwPresetCards *self, DwEditor *editor) {
    self->editor = editor;
    DW_WATCH(editor, "changed", mark_current, self);
    fill(self);
}

static void finalize(GObject *object) {
    g_ptr_array_unref(DW_PRESET_CARDS(object)->cards);
    G_OBJECT_CLASS(dw_preset_cards_parent_class)->finalize(object);
}

static void dw_preset_cards_class_init(DwPresetCardsClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("intent/presets.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwPresetCards, grid);
    gtk_widget_class_bind_template_child(widget_class, DwPresetCards, removals);
    gtk_widget_class_install_action(widget_class, "presets.save", NULL, save);
    gtk_widget_class_install_action(widget_class, "presets.remove", "s", remove_preset);
}

static void dw_preset_cards_init(DwPresetCards *self) {
    self->cards = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
