#include "ui/place/problems.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

enum {
    /* In a larger level the list waits for the end of a drag; the plan still marks each problem. */
    MOST_PLACES_DURING_A_DRAG = 100,
    MOST_ROWS = 20,
    /* GTK takes several frames to lay out twenty wrapped labels. */
    ROWS_DURING_A_DRAG = 2,
};

struct _DwProblemList {
    AdwBin parent_instance;
    DwEditor *editor;
    GtkLabel *heading;
    GtkListBox *list;
    GtkWidget *stretch;
    GtkLabel *texts[MOST_ROWS];
};

G_DEFINE_FINAL_TYPE(DwProblemList, dw_problem_list, ADW_TYPE_BIN)

static int index_of(GtkWidget *within_row) {
    return gtk_list_box_row_get_index(
        GTK_LIST_BOX_ROW(gtk_widget_get_ancestor(within_row, GTK_TYPE_LIST_BOX_ROW)));
}

static void repair(DwProblemList *self, GtkWidget *button) {
    dw_editor_repair(self->editor, index_of(button));
}

static void show_place(DwProblemList *self, GtkWidget *row) {
    const GArray *problems = dw_editor_get_report(self->editor)->problems;
    if ((guint)index_of(row) < problems->len)
        dw_editor_select(self->editor,
                         g_array_index(problems, DwReportProblem, index_of(row)).place);
}

static GtkLabel *add_row(DwProblemList *self) {
    GtkWidget *text = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                   "xalign", 0.0, "hexpand", TRUE, "max-width-chars", 1, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Repair"), "valign", GTK_ALIGN_CENTER,
                     "tooltip-text", _("Mend this with as small a change as will do"), NULL);
    DW_WATCH(button, "clicked", repair, self);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    gtk_box_append(GTK_BOX(box), text);
    gtk_box_append(GTK_BOX(box), button);
    gtk_list_box_append(self->list, box);
    return GTK_LABEL(text);
}

static void show_problems(DwProblemList *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    if (dw_editor_is_previewing(self->editor) && report->place_count > MOST_PLACES_DURING_A_DRAG)
        return;
    const bool running =
        dw_evolution_get_state(dw_editor_get_evolution(self->editor)) == DW_EVOLUTION_RUNNING;
    const guint count = running ? 0 : report->problems->len;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    if (count == 0)
        return;
    dw_label_printf(self->heading, DW_PLURAL("%u Problem", "%u Problems", count), count);
    const guint shown =
        dw_editor_is_previewing(self->editor) ? MIN(count, ROWS_DURING_A_DRAG) : count;
    for (guint i = 0; i < MOST_ROWS && (i < shown || self->texts[i]); i++) {
        if (!self->texts[i])
            self->texts[i] = add_row(self);
        gtk_widget_set_visible(GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int)i)),
                               i < shown);
        dw_label_printf(self->texts[i], "%s",
                        i < shown ? g_array_index(report->problems, DwReportProblem, i).text : "");
    }
    gtk_widget_set_visible(self->stretch, report->path_length != report->closest.count &&
                                              dw_curve_check_count(report->path_length, NULL));
}

void dw_problem_list_set_editor(DwProblemList *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    DW_WATCH(editor, "changed", show_problems, self);
    DW_WATCH(dw_editor_get_evolution(editor), "state-changed", show_problems, self);
    DW_WATCH(self->list, "row-activated", show_place, self);
    show_problems(self);
}

static void dw_problem_list_class_init(DwProblemListClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("place/problems.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwProblemList, heading);
    gtk_widget_class_bind_template_child(widget_class, DwProblemList, list);
    gtk_widget_class_bind_template_child(widget_class, DwProblemList, stretch);
}

static void dw_problem_list_init(DwProblemList *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
