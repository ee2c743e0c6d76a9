#include "ui/scroller/train_dialog.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"
#include "core/scroller/corpus.h"
#include "core/scroller/train.h"
#include "ui/common/background.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/scroller/train_plot.h"

enum {
    POLL_MILLISECONDS = 80
};

typedef struct {
    GStrv paths;
    char *name;
    DwTraining training;
    GAsyncQueue *news;
    int cancelled; /* atomic */
    int level_count;
    DwStyle *style;
    char *notes; /* from reading the levels, or NULL */
    GError *error;
} Lesson;

struct _DwTrainDialog {
    AdwWindow parent_instance;
    DwMethod method;
    uint32_t seed;
    GtkWidget *sources, *folder, *files, *stop, *use, *plot;
    GtkLabel *status, *notes;
    GtkWidget *notes_pane;
    GtkProgressBar *progress;
    Lesson *lesson; /* NULL unless it is training */
    guint poll;
    GArray *history; /* of DwTrainingNews */
    DwStyle *style;
};

G_DEFINE_FINAL_TYPE(DwTrainDialog, dw_train_dialog, ADW_TYPE_WINDOW)

static bool post_news(const DwTrainingNews *news, void *data) {
    Lesson *lesson = data;
    g_async_queue_push(lesson->news, g_memdup2(news, sizeof *news));
    return !g_atomic_int_get(&lesson->cancelled);
}

static void learn(void *data) {
    Lesson *lesson = data;
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(GPtrArray) levels =
        dw_scroller_load_corpus((const char *const *)lesson->paths, NULL, &lesson->error);
    lesson->notes = dw_notes_text(notes);
    if (!levels)
        return;
    lesson->level_count = (int)levels->len;
    lesson->style = dw_style_train((const DwScroller *const *)levels->pdata, lesson->level_count,
                                   &lesson->training, &lesson->error);
}

static void free_lesson(void *data) {
    Lesson *lesson = data;
    g_strfreev(lesson->paths);
    g_free(lesson->name);
    g_free(lesson->notes);
    g_async_queue_unref(lesson->news);
    g_clear_pointer(&lesson->style, dw_style_unref);
    g_clear_error(&lesson->error);
    g_free(lesson);
}

static void update_buttons(DwTrainDialog *self) {
    gtk_widget_set_sensitive(self->sources, !self->lesson);
    gtk_widget_set_sensitive(self->stop, self->lesson != NULL);
    gtk_widget_set_sensitive(self->use, self->style != NULL);
    gtk_widget_grab_focus(self->lesson ? self->stop : self->style ? self->use : self->folder);
}

static gboolean take_news(gpointer dialog) {
    DwTrainDialog *self = dialog;
    for (DwTrainingNews *news; (news = g_async_queue_try_pop(self->lesson->news)); g_free(news))
        g_array_append_vals(self->history, news, 1);
    if (self->history->len > 0) {
        const DwTrainingNews *news =
            &g_array_index(self->history, DwTrainingNews, self->history->len - 1);
        gtk_progress_bar_set_fraction(self->progress, (double)news->done / news->total);
        dw_label_printf(self->status, _("Learning %s: generation %d, best fitness %.2f"),
                        dw_voice_title(news->voice), news->generation + 1, news->best);
        gtk_widget_queue_draw(self->plot);
    }
    return G_SOURCE_CONTINUE;
}

static void learnt(void *dialog, void *data) {
    DwTrainDialog *self = dialog;
    Lesson *lesson = data;
    if (self->lesson != lesson)
        return;
    take_news(self);
    g_clear_handle_id(&self->poll, g_source_remove);
    self->lesson = NULL;
    self->style = g_steal_pointer(&lesson->style);
    if (self->style)
        dw_label_printf(self->status,
                        DW_PLURAL("Learnt “%s” from %d level.", "Learnt “%s” from %d levels.",
                                  lesson->level_count),
                        lesson->name, lesson->level_count);
    else
        dw_label_printf(self->status, "%s",
                        lesson->error ? lesson->error->message : _("Training was stopped."));
    gtk_label_set_text(self->notes, lesson->notes);
    gtk_widget_set_visible(self->notes_pane, lesson->notes != NULL);
    gtk_progress_bar_set_fraction(self->progress, self->style ? 1 : 0);
    update_buttons(self);
}

/* After the one file, or the folder that they are in. */
static char *name_after(const char *const *paths) {
    g_autofree char *path = paths[1] ? g_path_get_dirname(paths[0]) : g_strdup(paths[0]);
    char *name = g_filename_display_basename(path);
    if (g_str_has_suffix(name, ".txt"))
        *strrchr(name, '.') = '\0';
    return name;
}

static void files_chosen(GtkWindow *dialog, const char *const *paths) {
    DwTrainDialog *self = DW_TRAIN_DIALOG(dialog);
    if (!paths[0] || self->lesson || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    Lesson *lesson = self->lesson = g_new0(Lesson, 1);
    *lesson = (Lesson){g_strdupv((char **)paths), name_after(paths),
                       dw_training_defaults(self->method), .news = g_async_queue_new_full(g_free)};
    lesson->training.seed = self->seed;
    lesson->training.name = lesson->name;
    lesson->training.progress = post_news;
    lesson->training.data = lesson;
    g_clear_pointer(&self->style, dw_style_unref);
    gtk_widget_set_visible(self->notes_pane, FALSE);
    g_array_set_size(self->history, 0);
    gtk_widget_queue_draw(self->plot);
    dw_label_printf(self->status, "%s", _("Reading the levels…"));
    self->poll = g_timeout_add(POLL_MILLISECONDS, take_news, self);
    dw_in_background(self, learn, learnt, lesson, free_lesson);
    update_buttons(self);
}

static void folder_chosen(GtkWindow *dialog, const char *path) {
    files_chosen(dialog, (const char *const[]){path, NULL});
}

static void choose_folder(GtkWindow *self) {
    dw_choose_folder(self, _("Train from a Folder"), folder_chosen);
}

static void choose_files(GtkWindow *self) {
    static const char *const extensions[] = {"txt", NULL};
    dw_choose_files(
        self, &(DwFileChoice){_("Train from Files"), _("Level texts"), .extensions = extensions},
        files_chosen);
}

static void stop(DwTrainDialog *self) {
    if (self->lesson)
        g_atomic_int_set(&self->lesson->cancelled, TRUE);
}

static void abandon(DwTrainDialog *self) {
    stop(self);
    self->lesson = NULL;
    g_clear_handle_id(&self->poll, g_source_remove);
}

static void use(DwTrainDialog *self) {
    g_signal_emit_by_name(self, "chosen", self->style);
    gtk_window_close(GTK_WINDOW(self));
}

static void draw_plot(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer history) {
    dw_train_plot_draw(cr, width, height, history);
}

DwTrainDialog *dw_train_dialog_new(const DwIntent *intent) {
    DwTrainDialog *self = g_object_new(DW_TYPE_TRAIN_DIALOG, NULL);
    self->method = intent->method;
    self->seed = intent->seed;
    return self;
}

static void finalize(GObject *object) {
    DwTrainDialog *self = DW_TRAIN_DIALOG(object);
    g_array_unref(self->history);
    g_clear_pointer(&self->style, dw_style_unref);
    G_OBJECT_CLASS(dw_train_dialog_parent_class)->finalize(object);
}

static void dw_train_dialog_class_init(DwTrainDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                DW_TEMPLATE("scroller/train_dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, sources);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, folder);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, files);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, stop);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, use);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, plot);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, status);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, notes);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, notes_pane);
    gtk_widget_class_bind_template_child(widget_class, DwTrainDialog, progress);
    dw_signal_new(class, "chosen", G_TYPE_POINTER);
}

static void dw_train_dialog_init(DwTrainDialog *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->history = g_array_new(FALSE, FALSE, sizeof(DwTrainingNews));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->plot), draw_plot, self->history, NULL);
    dw_widget_follow_theme(self->plot);
    DW_WATCH(self->folder, "clicked", choose_folder, self);
    DW_WATCH(self->files, "clicked", choose_files, self);
    DW_WATCH(self->stop, "clicked", stop, self);
    DW_WATCH(self->use, "clicked", use, self);
    g_signal_connect(self, "unmap", G_CALLBACK(abandon), NULL);
    update_buttons(self);
}
