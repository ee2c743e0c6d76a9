#include "ui/scroller/options.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/scroller/style.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/scroller/train_dialog.h"

struct _DwStyleOptions {
    AdwBin parent_instance;
    DwEditor *editor;
    DwRoll *roll;
    GtkLabel *style_name;
    GtkSpinButton *length;
};

G_DEFINE_FINAL_TYPE(DwStyleOptions, dw_style_options, ADW_TYPE_BIN)

static const char *const EXTENSIONS[] = {"dreadstyle", NULL};

static const DwScroller *level_of(const DwStyleOptions *self) {
    return dw_as_scroller(dw_editor_get_document(self->editor)->level);
}

static GtkWindow *window_of(DwStyleOptions *self) {
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static char *name_style(const DwScroller *level) {
    const char *name = level->style ? dw_style_name(level->style) : _("Built-in");
    return dw_text_one_line(name ? name : _("Unnamed"));
}

static void update(DwStyleOptions *self) {
    g_autofree char *name = name_style(level_of(self));
    dw_label_printf(self->style_name, "%s", name);
    dw_spin_button_show(self->length, level_of(self)->width);
}

static void length_changed(DwStyleOptions *self) {
    const int length = gtk_spin_button_get_value_as_int(self->length);
    if (self->editor && length != level_of(self)->width)
        dw_roll_edit(self->roll, (DwVoiceEdit){DW_VOICE_EDIT_LENGTH, .value = length});
}

static void use_style(DwStyleOptions *self, const DwStyle *style) {
    g_autoptr(DwDocument) document =
        dw_document_with_style(dw_editor_get_document(self->editor), style, true);
    dw_editor_apply(self->editor, document);
}

static void use_builtin(DwStyleOptions *self) {
    use_style(self, NULL);
}

static void read_style(DwStyleOptions *self, GVariant *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwStyle) style = dw_style_load(g_variant_get_bytestring(path), &error);
    if (style)
        use_style(self, style);
    else
        dw_bench_tell(GTK_WIDGET(self), error->message);
}

static void write_style(DwStyleOptions *self, GVariant *path) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    g_autoptr(GError) error = NULL;
    dw_style_save(dw_scroller_style(dw_as_scroller(document->level), document->intent.method),
                  g_variant_get_bytestring(path), &error);
    dw_bench_tell(GTK_WIDGET(self), error ? error->message : _("Saved the style"));
}

/* By way of actions, which are gone if another kind of level has opened meanwhile. */
static void chosen_to_load(GtkWindow *window, const char *path) {
    if (path)
        gtk_widget_activate_action(GTK_WIDGET(window), "level.read-style", "^ay", path);
}

static void chosen_to_save(GtkWindow *window, const char *path) {
    if (path)
        gtk_widget_activate_action(GTK_WIDGET(window), "level.write-style", "^ay", path);
}

static void load(DwStyleOptions *self) {
    const DwFileChoice choice = {_("Load a Style"), _("Styles"), EXTENSIONS,
                                 dw_editor_get_path(self->editor), NULL};
    dw_choose_file_to_open(window_of(self), &choice, chosen_to_load);
}

static void save(DwStyleOptions *self) {
    g_autofree char *name = name_style(level_of(self));
    const DwFileChoice choice = {_("Save the Style"), _("Styles"), EXTENSIONS,
                                 dw_editor_get_path(self->editor), name};
    dw_choose_file_to_save(window_of(self), &choice, chosen_to_save);
}

static void train(DwStyleOptions *self) {
    DwTrainDialog *dialog = dw_train_dialog_new(&dw_editor_get_document(self->editor)->intent);
    DW_WATCH(dialog, "chosen", use_style, self);
    dw_dialog_present(GTK_WINDOW(dialog), window_of(self));
}

GtkWidget *dw_style_options_new(const DwBenchContext *context, DwRoll *roll) {
    const struct {
        const char *name;
        GCallback run;
        const GVariantType *parameter;
    } actions[] = {
        {"builtin-style", G_CALLBACK(use_builtin), NULL},
        {"load-style", G_CALLBACK(load), NULL},
        {"save-style", G_CALLBACK(save), NULL},
        {"train", G_CALLBACK(train), NULL},
        {"read-style", G_CALLBACK(read_style), G_VARIANT_TYPE_BYTESTRING},
        {"write-style", G_CALLBACK(write_style), G_VARIANT_TYPE_BYTESTRING},
    };
    DwStyleOptions *self = g_object_new(DW_TYPE_STYLE_OPTIONS, NULL);
    self->editor = context->editor;
    self->roll = roll;
    for (int i = 0; i < DW_COUNT(actions); i++)
        dw_bench_add_action(context->actions, actions[i].name, actions[i].parameter, NULL,
                            actions[i].run, self);
    DW_WATCH(self->editor, "changed", update, self);
    update(self);
    return GTK_WIDGET(self);
}

static void dw_style_options_class_init(DwStyleOptionsClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("scroller/options.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwStyleOptions, style_name);
    gtk_widget_class_bind_template_child(widget_class, DwStyleOptions, length);
}

static void dw_style_options_init(DwStyleOptions *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->length, DW_SCROLLER_MIN_SIDE, DW_SCROLLER_MAX_WIDTH);
    DW_WATCH(self->length, "value-changed", length_changed, self);
}
