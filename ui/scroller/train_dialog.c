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
} Job;

struct _DwTrainDialog {
    AdwWindow parent_instance;
    DwMethod method;
    uint32_t seed;
    GtkWidget *sources, *folder, *files, *stop, *use, *plot;
    GtkLabel *status, *notes;
    GtkWidget *notes_pane;
    GtkProgressBar *progress;
    Job *job; /* NULL unless it is training */
    guint poll;
    GArray *history; /* of DwTrainingNews */
    DwStyle *style;
};

G_DEFINE_FINAL_TYPE(DwTrainDialog, dw_train_dialog, ADW_TYPE_WINDOW)

static bool post_news(const DwTrainingNews *news, void *data) {
    Job *job = data;
    g_async_queue_push(job->news, g_memdup2(news, sizeof *news));
    return !g_atomic_int_get(&job->cancelled);
}

static void learn(void *data) {
    Job *job = data;
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(GPtrArray) levels =
        dw_scroller_load_corpus((const char *const *)job->paths, NULL, &job->error);
    job->notes = dw_notes_text(notes);
    if (!levels)
        return;
    job->level_count = (int)levels->len;
    job->style = dw_style_train((const DwScroller *const *)levels->pdata, job->level_count,
                                &job->training, &job->error);
}

static void free_job(void *data) {
    Job *job = data;
    g_strfreev(job->paths);
    g_free(job->name);
    g_free(job->notes);
    g_async_queue_unref(job->news);
    g_clear_pointer(&job->style, dw_style_unref);
    g_clear_error(&job->error);
    g_free(job);
}

static void update_buttons(DwTrainDialog *self) {
    gtk_widget_set_sensitive(self->sources, !self->job);
    gtk_widget_set_sensitive(self->stop, self->job != NULL);
    gtk_widget_set_sensitive(self->use, self->style != NULL);
    gtk_widget_grab_focus(self->job ? self->stop : self->style ? self->use : self->folder);
}

static gboolean take_news(gpointer dialog) {
    DwTrainDialog *self = dialog;
    for (DwTrainingNews *news; (news = g_async_queue_try_pop(self->job->news)); g_free(news))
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
    Job *job = data;
    if (self->job != job)
        return;
    take_news(self);
    g_clear_handle_id(&self->poll, g_source_remove);
    self->job = NULL;
    self->style = g_steal_pointer(&job->style);
    if (self->style)
        dw_label_printf(self->status,
                        DW_PLURAL("Learnt “%s” from %d level.", "Learnt “%s” from %d levels.",
                                  job->level_count),
                        job->name, job->level_count);
    else
        dw_label_printf(self->status, "%s",
                        job->error ? job->error->message : _("Training was stopped."));
    gtk_label_set_text(self->notes, job->notes);
    gtk_widget_set_visible(self->notes_pane, job->notes != NULL);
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
    if (!paths[0] || self->job || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    Job *job = self->job = g_new0(Job, 1);
    *job = (Job){g_strdupv((char **)paths), name_after(paths), dw_training_defaults(self->method),
                 .news = g_async_queue_new_full(g_free)};
    job->training.seed = self->seed;
    job->training.name = job->name;
    job->training.progress = post_news;
    job->training.data = job;
    g_clear_pointer(&self->style, dw_style_unref);
    gtk_widget_set_visible(self->notes_pane, FALSE);
    g_array_set_size(self->history, 0);
    gtk_widget_queue_draw(self->plot);
    dw_label_printf(self->status, "%s", _("Reading the levels…"));
    self->poll = g_timeout_add(POLL_MILLISECONDS, take_news, self);
    dw_in_background(self, learn, learnt, job, free_job);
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
    if (self->job)
        g_atomic_int_set(&self->job->cancelled, TRUE);
}

static void abandon(DwTrainDialog *self) {
    stop(self);
    self->job = NULL;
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
