#include "ui/place/sound_card.h"

#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/document/sounds.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/sounds/waveform.h"
#include "ui/sounds/wording.h"

struct _DwSoundCard {
    AdwBin parent_instance;
    DwEditor *editor;
    DwPlayer *player;
    GtkLabel *title, *scope, *tags, *trouble;
    DwWaveform *waveform;
    GtkButton *listen, *mute;
    GtkRange *volume;
};

G_DEFINE_FINAL_TYPE(DwSoundCard, dw_sound_card, ADW_TYPE_BIN)

const char *dw_selected_sound(const DwEditor *editor) {
    const DwReport *report = dw_editor_get_report(editor);
    const int place = dw_editor_get_selected(editor), step = dw_editor_get_selected_step(editor);
    if (step >= 0)
        return dw_report_step_sound(report, step);
    return place < 0 ? NULL : report->places[place].sound;
}

/* Says so if the selected step does not sound as its place does. */
static void show_scope(DwSoundCard *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int step = dw_editor_get_selected_step(self->editor);
    const bool own = report->steps && step >= 0 && report->steps[step].own_sound;
    if (own)
        dw_label_printf(self->scope, _("In beat %d, in place of the room’s own sound"), step + 1);
    gtk_widget_set_visible(GTK_WIDGET(self->scope), own);
}

static void show_sound(DwSoundCard *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    g_autoptr(DwLibrary) library = dw_document_library(document);
    const char *name = dw_selected_sound(self->editor);
    const DwSound *sound = dw_library_sound(library, dw_library_find(library, name));
    g_autofree char *title = dw_text_one_line(sound  ? dw_sound_title(sound)
                                              : name ? name
                                                     : _("Silence"));
    dw_label_printf(self->title, "%s", title);
    show_scope(self);
    if (sound) {
        g_autofree char *tags = dw_sound_describe_tags(sound);
        g_autofree char *score = dw_sound_describe_score(sound);
        dw_label_printf(self->tags, _("%s · score %s"), tags, score);
    } else {
        dw_label_printf(self->tags, "%s",
                        !dw_shelf_is_stocked(document->sounds.shelf) ? _("Not analysed yet")
                        : name ? _("This sound is not in the library")
                               : "");
    }
    /* Sounds flicker past during a run; synthesising each would only slow it. */
    const bool settled =
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) != DW_EVOLUTION_RUNNING;
    dw_waveform_set_sound(self->waveform, settled ? sound : NULL);
    gtk_button_set_label(self->listen, dw_player_get_sound(self->player) ? _("Stop") : _("Listen"));
    const char *trouble = dw_player_get_trouble(self->player);
    dw_label_printf(self->trouble, "%s", trouble ? trouble : "");
    gtk_widget_set_visible(GTK_WIDGET(self->trouble), trouble != NULL);
}

void dw_sound_card_bind(DwSoundCard *self, DwCollection *collection, DwPlayer *player) {
    DwEditor *editor = dw_collection_get_editor(collection);
    self->editor = editor;
    self->player = player;
    dw_waveform_set_player(self->waveform, player);
    DW_WATCH(editor, "changed", show_sound, self);
    DW_WATCH(editor, "selection-changed", show_sound, self);
    DW_WATCH(dw_editor_get_evolution(editor), "state-changed", show_sound, self);
    DW_WATCH(collection, "changed", show_sound, self);
    DW_WATCH(player, "changed", show_sound, self);
    show_sound(self);
}

static void dw_sound_card_class_init(DwSoundCardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(DW_TYPE_WAVEFORM);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("place/sound_card.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, title);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, scope);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, tags);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, trouble);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, waveform);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, listen);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, mute);
    gtk_widget_class_bind_template_child(widget_class, DwSoundCard, volume);
}

static void dw_sound_card_init(DwSoundCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    g_settings_bind(dw_settings(), "volume", gtk_range_get_adjustment(self->volume), "value",
                    G_SETTINGS_BIND_DEFAULT);
    dw_button_follow_mute(self->mute);
}
