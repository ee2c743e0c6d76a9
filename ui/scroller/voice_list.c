#include "ui/scroller/voice_list.h"

#include "core/base/i18n.h"
#include "core/scroller/accompany.h"
#include "core/scroller/voices.h"
#include "ui/common/widgets.h"
#include "ui/scroller/looks.h"

typedef struct {
    DwVoiceList *list;
    DwVoice voice;
    GtkLabel *count;
    GtkWidget *lock;
} Row;

struct _DwVoiceList {
    AdwBin parent_instance;
    DwEditor *editor;
    DwRoll *roll;
    GtkLabel *heading;
    Row rows[DW_VOICE_COUNT];
    uint32_t tries;
};

G_DEFINE_FINAL_TYPE(DwVoiceList, dw_voice_list, ADW_TYPE_BIN)

static const DwScroller *level_of(const DwVoiceList *self) {
    return dw_as_scroller(dw_editor_get_document(self->editor)->level);
}

/* With no stretch selected, the whole level. */
static DwColumns columns_of(const DwVoiceList *self) {
    const int stretch = dw_editor_get_selected(self->editor);
    return stretch < 0 ? dw_scroller_columns(level_of(self))
                       : dw_scroller_stretch_columns(level_of(self), stretch);
}

static void update(DwVoiceList *self) {
    const DwColumns columns = columns_of(self);
    dw_label_printf(self->heading, _("Voices, Columns %d–%d"), columns.first + 1, columns.last + 1);
    for (const Row *row = self->rows; row < self->rows + DW_VOICE_COUNT; row++) {
        const int locked = dw_voice_count_locked(level_of(self), row->voice, columns);
        const bool whole = locked > columns.last - columns.first;
        int notes = 0;
        for (int x = columns.first; x <= columns.last; x++)
            notes += dw_scroller_note(level_of(self), row->voice, x) > 0;
        if (locked > 0 && !whole)
            dw_label_printf(row->count, _("%d, partly given"), notes);
        else if (notes > 0)
            dw_label_printf(row->count, "%d", notes);
        else
            dw_label_printf(row->count, "%s", "–");
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(row->lock), whole);
    }
}

static void toggle_lock(Row *row) {
    dw_roll_toggle_lock(row->list->roll, row->voice, columns_of(row->list));
}

/* Each try draws from another seed, and the rest of the level keeps its own. */
static void accompany_again(DwVoiceList *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    DwIntent intent = document->intent;
    intent.seed += ++self->tries;
    g_autoptr(DwScroller) level =
        dw_scroller_accompany(dw_as_scroller(document->level), &intent, columns_of(self));
    if (dw_scroller_equal(level, dw_as_scroller(document->level))) {
        dw_bench_tell(
            GTK_WIDGET(self),
            _("The accompaniment came out the same. Unlock a voice to leave it more room."));
        return;
    }
    g_autoptr(DwDocument) changed = dw_document_with_scroller(document, level);
    dw_editor_apply(self->editor, changed);
}

static GtkWidget *make_row(DwVoiceList *self, DwVoice voice) {
    Row *row = &self->rows[voice];
    g_autofree char *locks = g_strdup_printf(_("Lock %s here"), dw_voice_title(voice));
    *row = (Row){self, voice,
                 g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 1.0F, "ellipsize",
                              PANGO_ELLIPSIZE_END, "tooltip-text",
                              _("Columns in which it has a note"), NULL),
                 dw_lock_button_new(locks)};
    gtk_widget_add_css_class(GTK_WIDGET(row->count), "dim-label");
    g_signal_connect_swapped(row->lock, "clicked", G_CALLBACK(toggle_lock), row);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    gtk_box_append(GTK_BOX(box), dw_voice_icon_new(voice, 20));
    gtk_box_append(GTK_BOX(box), gtk_label_new(dw_voice_title(voice)));
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(row->count));
    gtk_box_append(GTK_BOX(box), row->lock);
    return box;
}

GtkWidget *dw_voice_list_new(const DwBenchContext *context, DwRoll *roll) {
    DwVoiceList *self = g_object_new(DW_TYPE_VOICE_LIST, NULL);
    self->editor = context->editor;
    self->roll = roll;
    dw_bench_add_action(context->actions, "regenerate", NULL, NULL, G_CALLBACK(accompany_again),
                        self);
    DW_WATCH(self->editor, "changed", update, self);
    DW_WATCH(self->editor, "selection-changed", update, self);
    update(self);
    return GTK_WIDGET(self);
}

static void dw_voice_list_class_init(DwVoiceListClass *class) {
}

static void dw_voice_list_init(DwVoiceList *self) {
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    GtkWidget *card = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_widget_add_css_class(card, "card");
    gtk_widget_add_css_class(card, "voice-list");
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        gtk_box_append(GTK_BOX(card), make_row(self, voice));
    self->heading = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "margin-top", 8, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->heading), "heading");
    gtk_box_append(box, GTK_WIDGET(self->heading));
    gtk_box_append(box, card);
    gtk_box_append(box, g_object_new(GTK_TYPE_BUTTON, "label", _("Accompany Again"), "action-name",
                                     "level.regenerate", "tooltip-text",
                                     _("Write the unlocked voices of these columns anew (Ctrl+G)"),
                                     NULL));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
