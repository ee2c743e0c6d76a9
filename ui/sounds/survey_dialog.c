#include "ui/sounds/survey_dialog.h"

#include "core/base/i18n.h"
#include "core/sound/survey.h"
#include "ui/common/dialogs.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"
#include "ui/sounds/waveform.h"

enum {
    SIDES = 2,
    TURN_SECONDS = 5,
};

G_DECLARE_FINAL_TYPE(DwSurveyDialog, dw_survey_dialog, DW, SURVEY_DIALOG, AdwWindow)

struct _DwSurveyDialog {
    AdwWindow parent_instance;
    DwCollection *collection;
    DwPlayer *player;
    const char *names[SIDES]; /* interned; never shown, as a title would sway the answer */
    guint turn;               /* takes A on to B */
    GArray *given;            /* the answers of this sitting; their texts are interned */
    DwWaveform *waveform_a, *waveform_b;
    GtkWidget *play_a, *play_b;
    GtkEditable *listener;
    GtkLabel *tally, *trouble;
};

G_DEFINE_FINAL_TYPE(DwSurveyDialog, dw_survey_dialog, ADW_TYPE_WINDOW)

static void play_side(DwSurveyDialog *self, int side) {
    g_clear_handle_id(&self->turn, g_source_remove);
    dw_player_play(self->player, dw_collection_get_library(self->collection), self->names[side]);
}

static gboolean turn_to_b(gpointer dialog) {
    play_side(dialog, 1);
    return G_SOURCE_REMOVE;
}

static void show_playing(DwSurveyDialog *self) {
    GtkWidget *const buttons[SIDES] = {self->play_a, self->play_b};
    for (int side = 0; side < SIDES; side++) {
        if (dw_player_get_sound(self->player) == self->names[side])
            gtk_widget_add_css_class(buttons[side], "current");
        else
            gtk_widget_remove_css_class(buttons[side], "current");
    }
    const char *trouble = dw_player_get_trouble(self->player);
    dw_label_printf(self->trouble, "%s", trouble ? trouble : "");
    gtk_widget_set_visible(GTK_WIDGET(self->trouble), trouble != NULL);
}

static void ask(DwSurveyDialog *self, const DwLibrary *pool, const int pair[SIDES]) {
    g_autoptr(DwAnswers) answers = dw_collection_dup_answers(self->collection);
    DwWaveform *const waveforms[SIDES] = {self->waveform_a, self->waveform_b};
    for (int side = 0; side < SIDES; side++) {
        self->names[side] = g_intern_string(dw_library_sound(pool, pair[side])->name);
        dw_waveform_set_sound(waveforms[side], dw_library_sound(pool, pair[side]));
    }
    int listened = 0;
    for (int i = 0; i < dw_library_count(pool); i++)
        listened += dw_library_sound(pool, i)->source == DW_SCORE_LISTENED;
    const int count = dw_answers_count(answers);
    dw_label_printf(self->tally,
                    DW_PLURAL("%d answer · %d of %d sounds ranked",
                              "%d answers · %d of %d sounds ranked", count),
                    count, listened, dw_library_count(pool));
    play_side(self, 0);
    self->turn = g_timeout_add_seconds(TURN_SECONDS, turn_to_b, self);
}

static void ask_next(DwSurveyDialog *self) {
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(dw_collection_get_setup(self->collection));
    g_autoptr(DwAnswers) answers = dw_collection_dup_answers(self->collection);
    int pair[SIDES] = {-1, -1};
    if (dw_survey_next_pair(pool, answers, gtk_editable_get_text(self->listener), g_random_int(),
                            &pair[0], &pair[1]))
        ask(self, pool, pair);
}

static void answer(GtkWidget *widget, const char *action, GVariant *choice) {
    DwSurveyDialog *self = DW_SURVEY_DIALOG(widget);
    g_autofree char *id = g_uuid_string_random();
    const DwAnswer given = {self->names[0], self->names[1], (DwChoice)g_variant_get_int32(choice),
                            g_intern_string(gtk_editable_get_text(self->listener)),
                            g_intern_string(id)};
    g_array_append_val(self->given, given);
    dw_judgement_answer(dw_collection_get_judgement(self->collection), given);
    gtk_widget_action_set_enabled(widget, "survey.undo", TRUE);
    ask_next(self);
}

/* Takes back the last answer, and asks its question again. */
static void undo(GtkWidget *widget, const char *action, GVariant *parameter) {
    DwSurveyDialog *self = DW_SURVEY_DIALOG(widget);
    g_return_if_fail(self->given->len > 0);
    const DwAnswer last = g_array_index(self->given, DwAnswer, self->given->len - 1);
    g_array_set_size(self->given, self->given->len - 1);
    dw_judgement_undo(dw_collection_get_judgement(self->collection), last.id);
    /* The button may be about to lose the focus, and the keys with it. */
    gtk_widget_grab_focus(self->play_a);
    gtk_widget_action_set_enabled(widget, "survey.undo", self->given->len > 0);
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(dw_collection_get_setup(self->collection));
    const int pair[SIDES] = {dw_library_find(pool, last.a), dw_library_find(pool, last.b)};
    if (pair[0] >= 0 && pair[1] >= 0)
        ask(self, pool, pair);
    else
        ask_next(self);
}

static void play(GtkWidget *widget, const char *action, GVariant *side) {
    play_side(DW_SURVEY_DIALOG(widget), g_variant_get_int32(side));
}

static void skip(GtkWidget *widget, const char *action, GVariant *parameter) {
    ask_next(DW_SURVEY_DIALOG(widget));
}

static gboolean close_request(GtkWindow *window) {
    DwSurveyDialog *self = DW_SURVEY_DIALOG(window);
    dw_player_stop(self->player);
    if (self->given->len > 0)
        dw_collection_reallocate(self->collection);
    return FALSE;
}

void dw_survey_dialog_show(GtkWindow *parent, DwCollection *collection, DwPlayer *player) {
    g_return_if_fail(DW_IS_COLLECTION(collection) && player);
    DwSurveyDialog *self = g_object_new(dw_survey_dialog_get_type(), NULL);
    self->collection = collection;
    self->player = player;
    dw_waveform_set_player(self->waveform_a, player);
    dw_waveform_set_player(self->waveform_b, player);
    g_settings_bind(dw_settings(), "listener", self->listener, "text", G_SETTINGS_BIND_DEFAULT);
    DW_WATCH(player, "changed", show_playing, self);
    ask_next(self);
    gtk_window_set_focus(GTK_WINDOW(self), self->play_a);
    dw_dialog_present(GTK_WINDOW(self), parent);
}

static void dispose(GObject *object) {
    g_clear_handle_id(&DW_SURVEY_DIALOG(object)->turn, g_source_remove);
    G_OBJECT_CLASS(dw_survey_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object) {
    g_array_unref(DW_SURVEY_DIALOG(object)->given);
    G_OBJECT_CLASS(dw_survey_dialog_parent_class)->finalize(object);
}

static void dw_survey_dialog_class_init(DwSurveyDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    g_type_ensure(DW_TYPE_WAVEFORM);
    gtk_widget_class_install_action(widget_class, "survey.answer", "i", answer);
    gtk_widget_class_install_action(widget_class, "survey.play", "i", play);
    gtk_widget_class_install_action(widget_class, "survey.skip", NULL, skip);
    gtk_widget_class_install_action(widget_class, "survey.undo", NULL, undo);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "survey.undo",
                                        NULL);
    for (int side = 0; side < SIDES; side++)
        gtk_widget_class_add_binding_action(widget_class, GDK_KEY_a + (guint)side, 0, "survey.play",
                                            "i", side);
    for (int choice = 0; choice < DW_CHOICE_COUNT; choice++)
        gtk_widget_class_add_binding_action(widget_class, GDK_KEY_1 + (guint)choice, 0,
                                            "survey.answer", "i", choice);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                DW_TEMPLATE("sounds/survey_dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, waveform_a);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, waveform_b);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, play_a);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, play_b);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, listener);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, tally);
    gtk_widget_class_bind_template_child(widget_class, DwSurveyDialog, trouble);
}

static void dw_survey_dialog_init(DwSurveyDialog *self) {
    self->given = g_array_new(FALSE, FALSE, sizeof(DwAnswer));
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "survey.undo", FALSE);
}
