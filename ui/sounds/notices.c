#include "ui/sounds/notices.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

struct _DwSoundNotices {
    GtkBox parent_instance;
    DwCollection *collection;
    GtkWidget *reading, *cancel, *unread, *missing, *skipped;
    GtkLabel *reading_text, *missing_text, *skipped_text;
    GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE(DwSoundNotices, dw_sound_notices, GTK_TYPE_BOX)

static void show_notices(DwSoundNotices *self) {
    const DwLibrary *library = dw_collection_get_library(self->collection);
    const DwReport *report = dw_editor_get_report(dw_collection_get_editor(self->collection));
    int done = 0;
    int total = 0;
    const bool reading = dw_collection_get_progress(self->collection, &done, &total);
    const bool stocked = dw_shelf_is_stocked(dw_collection_get_setup(self->collection)->shelf);
    const int missing = stocked ? dw_report_count_missing_sounds(report, library, NULL) : 0;
    const guint skipped = g_strv_length((char **)dw_library_warnings(library));
    const guint notes = g_strv_length((char **)dw_collection_get_notes(self->collection));
    if (total > 0)
        dw_label_printf(self->reading_text, _("Analysing %d of %d"), done, total);
    else
        dw_label_printf(self->reading_text, "%s", _("Looking for sounds…"));
    gtk_progress_bar_set_fraction(self->progress, (double)done / MAX(1, total));
    dw_label_printf(
        self->missing_text,
        DW_PLURAL("The sound of %d room is missing", "The sounds of %d rooms are missing", missing),
        missing);
    g_autofree char *of_files = g_strdup_printf(
        DW_PLURAL("%u file was skipped", "%u files were skipped", skipped), skipped);
    g_autofree char *of_tables =
        g_strdup_printf(DW_PLURAL("%u note on the tables", "%u notes on the tables", notes), notes);
    dw_label_printf(self->skipped_text, "%s%s%s", skipped ? of_files : "",
                    skipped && notes ? " · " : "", notes ? of_tables : "");
    gtk_widget_set_visible(self->reading, reading);
    gtk_widget_set_visible(self->unread, !reading && !stocked);
    gtk_widget_set_visible(self->missing, !reading && missing > 0);
    gtk_widget_set_visible(self->skipped, !reading && missing == 0 && skipped + notes > 0);
    gtk_widget_set_visible(GTK_WIDGET(self),
                           reading || !stocked || missing > 0 || skipped + notes > 0);
}

void dw_sound_notices_bind(DwSoundNotices *self, DwCollection *collection) {
    self->collection = collection;
    DW_WATCH(collection, "changed", show_notices, self);
    DW_WATCH(collection, "progressed", show_notices, self);
    DW_WATCH(dw_collection_get_editor(collection), "changed", show_notices, self);
    DW_WATCH(self->cancel, "clicked", dw_collection_cancel, collection);
    show_notices(self);
}

static void dw_sound_notices_class_init(DwSoundNoticesClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("sounds/notices.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, reading);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, cancel);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, unread);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, missing);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, skipped);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, reading_text);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, missing_text);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, skipped_text);
    gtk_widget_class_bind_template_child(widget_class, DwSoundNotices, progress);
}

static void dw_sound_notices_init(DwSoundNotices *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
