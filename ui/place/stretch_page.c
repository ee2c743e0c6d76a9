#include "ui/place/stretch_page.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/place/sound_card.h"

struct _DwStretchPage {
    AdwBin parent_instance;
    DwEditor *editor;
    GtkLabel *name, *subtitle;
    AdwBin *details;
    GtkWidget *listening;
    GtkToggleButton *lock;
    DwSoundCard *sound;
};

G_DEFINE_FINAL_TYPE(DwStretchPage, dw_stretch_page, ADW_TYPE_BIN)

static void show_stretch(DwStretchPage *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int selected = dw_editor_get_selected(self->editor);
    gtk_widget_set_visible(self->listening, selected >= 0);
    if (selected < 0) {
        dw_label_printf(self->name, "%s", _("No Stretch Selected"));
        dw_label_printf(self->subtitle, "%s",
                        _("Click the level, or a point of the curve, to hear that stretch."));
        return;
    }
    const DwReportPlace *place = &report->places[selected];
    const DwCurve *curve = &dw_editor_get_document(self->editor)->intent.curve;
    dw_label_printf(self->name, "%s", place->title);
    dw_label_printf(self->subtitle, _("%d of %d · tension %.2f, intended %.2f"), place->step + 1,
                    report->path_length, place->tension,
                    curve->values[CLAMP(place->step, 0, curve->count - 1)]);
    dw_toggle_show_lock(self->lock, dw_editor_selection_has_locked_sounds(self->editor));
}

static void lock_toggled(DwStretchPage *self) {
    const bool locked = gtk_toggle_button_get_active(self->lock);
    if (locked != dw_editor_selection_has_locked_sounds(self->editor))
        dw_editor_lock_selected_sounds(self->editor, locked);
}

GtkWidget *dw_stretch_page_new(const DwBenchContext *context, GtkWidget *details) {
    DwStretchPage *self = g_object_new(DW_TYPE_STRETCH_PAGE, NULL);
    self->editor = context->editor;
    adw_bin_set_child(self->details, details);
    dw_sound_card_bind(self->sound, context->collection, context->player);
    DW_WATCH(self->editor, "changed", show_stretch, self);
    DW_WATCH(self->editor, "selection-changed", show_stretch, self);
    DW_WATCH(self->lock, "toggled", lock_toggled, self);
    show_stretch(self);
    return GTK_WIDGET(self);
}

static void dw_stretch_page_class_init(DwStretchPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(DW_TYPE_SOUND_CARD);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("place/stretch_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, name);
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, subtitle);
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, details);
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, listening);
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, lock);
    gtk_widget_class_bind_template_child(widget_class, DwStretchPage, sound);
}

static void dw_stretch_page_init(DwStretchPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
