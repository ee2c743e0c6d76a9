#include "ui/experiments/dialog.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/experiment/experiment.h"
#include "ui/common/background.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <glib/gstdio.h>

enum {
    PROGRESS_MILLISECONDS = 100,
    PROGRESS_STEPS = 1000,
    LARGEST_FILE = 256 << 20,
    PLOT_WIDTH = 860,
};

typedef struct {
    const DwExperiment *experiment;
    DwExperimentOptions options;
    char *levels[2];
    gint progress;
    char *summary;
    GPtrArray *names, *contents; /* of the files that it wrote */
    GError *error;
} Study;

G_DECLARE_FINAL_TYPE(DwExperimentsDialog, dw_experiments_dialog, DW, EXPERIMENTS_DIALOG, AdwWindow)

struct _DwExperimentsDialog {
    AdwWindow parent_instance;
    Study *running, *shown;
    guint timer;
    char *folder; /* of levels to learn from, or NULL */
    GtkDropDown *choice;
    GtkSpinButton *trials;
    GtkButton *levels, *run;
    GtkLabel *about, *summary;
    GtkProgressBar *progress;
    GtkBox *plots;
};

G_DEFINE_FINAL_TYPE(DwExperimentsDialog, dw_experiments_dialog, ADW_TYPE_WINDOW)

static void free_study(Study *study) {
    g_object_unref(study->options.cancellable);
    g_free(study->levels[0]);
    g_free(study->summary);
    g_ptr_array_unref(study->names);
    g_ptr_array_unref(study->contents);
    g_clear_error(&study->error);
    g_free(study);
}

static void note_progress(double fraction, void *study) {
    g_atomic_int_set(&((Study *)study)->progress, (int)(PROGRESS_STEPS * fraction));
}

/* The files are kept in memory, so that nothing is left behind unless they are saved. */
static void conduct(void *job) {
    Study *study = job;
    g_autofree char *folder = g_dir_make_tmp("dreadwright-XXXXXX", &study->error);
    if (!folder)
        return;
    study->options.folder = folder;
    g_autoptr(DwExperimentResult) result =
        dw_experiment_run(study->experiment, &study->options, &study->error);
    for (guint i = 0; result && i < result->files->len; i++) {
        const char *path = result->files->pdata[i];
        GBytes *bytes = study->error ? NULL : dw_file_read(path, LARGEST_FILE, &study->error);
        if (bytes) {
            g_ptr_array_add(study->names, g_path_get_basename(path));
            g_ptr_array_add(study->contents, bytes);
        }
        g_unlink(path);
    }
    study->summary = result ? g_strdup(result->summary) : NULL;
    g_rmdir(folder);
}

static void show_state(DwExperimentsDialog *self) {
    const DwExperiment *experiment = dw_experiments[gtk_drop_down_get_selected(self->choice)];
    dw_label_printf(self->about, "%s", _(experiment->summary));
    gtk_widget_set_visible(GTK_WIDGET(self->levels), experiment->reads_levels);
    gtk_button_set_label(self->run, self->running ? _("Cancel") : C_("experiment", "Run"));
    gtk_widget_set_opacity(GTK_WIDGET(self->progress), self->running != NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self->choice), !self->running);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "experiments.save", self->shown != NULL);
}

static void show_plots(DwExperimentsDialog *self, const Study *study) {
    for (GtkWidget *plot; (plot = gtk_widget_get_first_child(GTK_WIDGET(self->plots)));)
        gtk_box_remove(self->plots, plot);
    for (guint i = 0; i < study->names->len; i++) {
        const char *name = study->names->pdata[i];
        g_autoptr(GdkTexture) texture =
            g_str_has_suffix(name, ".png")
                ? gdk_texture_new_from_bytes(study->contents->pdata[i], NULL)
                : NULL;
        if (texture)
            gtk_box_append(self->plots, g_object_new(GTK_TYPE_PICTURE, "paintable", texture,
                                                     "alternative-text", name, "height-request",
                                                     PLOT_WIDTH * gdk_texture_get_height(texture) /
                                                         gdk_texture_get_width(texture),
                                                     NULL));
    }
}

static void concluded(void *dialog, void *job) {
    DwExperimentsDialog *self = dialog;
    Study *study = job;
    const bool wanted = self->running == study;
    g_application_release(g_application_get_default());
    if (wanted) {
        g_clear_handle_id(&self->timer, g_source_remove);
        self->running = NULL;
        dw_label_printf(self->summary, "%s", study->error ? study->error->message : study->summary);
    }
    if (wanted && !study->error) {
        g_clear_pointer(&self->shown, free_study);
        self->shown = study;
        show_plots(self, study);
    } else {
        free_study(study);
    }
    if (wanted)
        show_state(self);
}

static gboolean show_progress(gpointer dialog) {
    DwExperimentsDialog *self = dialog;
    gtk_progress_bar_set_fraction(
        self->progress, (double)g_atomic_int_get(&self->running->progress) / PROGRESS_STEPS);
    return G_SOURCE_CONTINUE;
}

static void cancel(DwExperimentsDialog *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->running)
        g_cancellable_cancel(self->running->options.cancellable);
    self->running = NULL;
}

static void start(DwExperimentsDialog *self) {
    Study *study = g_new0(Study, 1);
    *study = (Study){dw_experiments[gtk_drop_down_get_selected(self->choice)],
                     dw_experiment_defaults(),
                     {g_strdup(self->folder)},
                     .names = g_ptr_array_new_with_free_func(g_free),
                     .contents = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref)};
    gtk_spin_button_update(self->trials);
    study->options.trials = gtk_spin_button_get_value_as_int(self->trials);
    study->options.levels =
        self->folder && study->experiment->reads_levels ? (const char *const *)study->levels : NULL;
    study->options.progress = note_progress;
    study->options.progress_data = study;
    study->options.cancellable = g_cancellable_new();
    self->running = study;
    self->timer = g_timeout_add(PROGRESS_MILLISECONDS, show_progress, self);
    show_progress(self);
    /* So that its folder is removed even if the window closes. */
    g_application_hold(g_application_get_default());
    dw_in_background(self, conduct, concluded, study, NULL);
}

static void run_or_cancel(GtkWidget *widget, const char *action, GVariant *unused) {
    DwExperimentsDialog *self = DW_EXPERIMENTS_DIALOG(widget);
    (self->running ? cancel : start)(self);
    show_state(self);
}

static void write_files(DwExperimentsDialog *self, const char *folder) {
    g_autoptr(GError) error = NULL;
    for (guint i = 0; !error && i < self->shown->names->len; i++) {
        g_autofree char *path = g_build_filename(folder, self->shown->names->pdata[i], NULL);
        GBytes *bytes = self->shown->contents->pdata[i];
        dw_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &error);
    }
    g_autofree char *name = g_filename_display_name(folder);
    if (error)
        dw_label_printf(self->about, "%s", error->message);
    else
        dw_label_printf(self->about, _("Saved in %s"), name);
}

/* The name of a file in the folder whose contents saving would lose, or NULL. */
static const char *find_conflict(const Study *study, const char *folder) {
    for (guint i = 0; i < study->names->len; i++) {
        g_autofree char *path = g_build_filename(folder, study->names->pdata[i], NULL);
        g_autofree char *found = dw_file_stamp(path, LARGEST_FILE);
        g_autofree char *ours =
            g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, study->contents->pdata[i]);
        if (g_file_test(path, G_FILE_TEST_EXISTS) && g_strcmp0(found, ours) != 0)
            return study->names->pdata[i];
    }
    return NULL;
}

static void replacement_answered(DwExperimentsDialog *self, const char *response,
                                 GObject *question) {
    if (g_str_equal(response, "go") && self->shown)
        write_files(self, g_object_get_data(question, "folder"));
}

static void save_in(GtkWindow *dialog, const char *folder) {
    DwExperimentsDialog *self = DW_EXPERIMENTS_DIALOG(dialog);
    if (!folder || !self->shown)
        return;
    const char *conflict = find_conflict(self->shown, folder);
    if (!conflict) {
        write_files(self, folder);
        return;
    }
    g_autofree char *body = g_strdup_printf(_("A file called “%s” already exists."), conflict);
    AdwMessageDialog *question =
        dw_question_new(dialog, _("Replace This Study’s Files?"), body, _("_Replace"));
    g_object_set_data_full(G_OBJECT(question), "folder", g_strdup(folder), g_free);
    DW_WATCH(question, "response", replacement_answered, self);
    gtk_window_present(GTK_WINDOW(question));
}

static void save(GtkWidget *widget, const char *action, GVariant *unused) {
    dw_choose_folder(GTK_WINDOW(widget), _("Save Tables and Plots"), save_in);
}

static void levels_chosen(GtkWindow *dialog, const char *folder) {
    DwExperimentsDialog *self = DW_EXPERIMENTS_DIALOG(dialog);
    if (!folder || !gtk_widget_get_visible(GTK_WIDGET(dialog)))
        return;
    g_free(self->folder);
    self->folder = g_strdup(folder);
    g_autofree char *name = g_filename_display_basename(folder);
    gtk_button_set_label(self->levels, name);
}

static void choose_levels(GtkWidget *widget, const char *action, GVariant *unused) {
    dw_choose_folder(GTK_WINDOW(widget), _("Levels to Learn From"), levels_chosen);
}

static void experiment_chosen(DwExperimentsDialog *self) {
    const int trials = dw_experiments[gtk_drop_down_get_selected(self->choice)]->trials;
    gtk_spin_button_set_range(self->trials, 1, trials * DW_EXPERIMENT_MAX_FACTOR);
    gtk_spin_button_set_value(self->trials, trials);
    show_state(self);
}

void dw_experiments_dialog_show(GtkWindow *parent) {
    DwExperimentsDialog *self = g_object_new(dw_experiments_dialog_get_type(), NULL);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (const DwExperiment *const *experiment = dw_experiments; *experiment; experiment++)
        gtk_string_list_append(titles, _((*experiment)->title));
    gtk_drop_down_set_model(self->choice, G_LIST_MODEL(titles));
    dw_label_printf(self->summary, "%s", _("The tables and plots appear here."));
    DW_WATCH(self->choice, "notify::selected", experiment_chosen, self);
    experiment_chosen(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->run));
    dw_dialog_present(GTK_WINDOW(self), parent);
}

static void dispose(GObject *object) {
    DwExperimentsDialog *self = DW_EXPERIMENTS_DIALOG(object);
    cancel(self);
    g_clear_pointer(&self->shown, free_study);
    g_clear_pointer(&self->folder, g_free);
    G_OBJECT_CLASS(dw_experiments_dialog_parent_class)->dispose(object);
}

static void dw_experiments_dialog_class_init(DwExperimentsDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_install_action(widget_class, "experiments.run", NULL, run_or_cancel);
    gtk_widget_class_install_action(widget_class, "experiments.save", NULL, save);
    gtk_widget_class_install_action(widget_class, "experiments.levels", NULL, choose_levels);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("experiments/dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, choice);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, trials);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, levels);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, run);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, about);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, DwExperimentsDialog, plots);
}

static void dw_experiments_dialog_init(DwExperimentsDialog *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    /* A closed dialog lives on until its study returns, so that must not wait for disposal. */
    g_signal_connect(self, "unmap", G_CALLBACK(cancel), NULL);
}
