#include "ui/grounds/grounds_options.h"

#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/grounds/graveyard.h"
#include "ui/common/background.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

enum {
    SETTLE_MILLISECONDS = 200 /* a slider that is still moving starts no run */
};

struct _DwGroundsOptions {
    AdwBin parent_instance;
    DwGroundsCanvas *canvas;
    GtkMenuButton *chooser;
    GtkLabel *name;
    GtkRange *lean;
    guint settling;
    GMenu *subsets;
    char *path; /* of the file that has those subsets */
};

typedef struct {
    char *path, *subset;
    DwTileset *tileset;
    GStrv subsets;
    GError *error;
} Reading;

G_DEFINE_FINAL_TYPE(DwGroundsOptions, dw_grounds_options, ADW_TYPE_BIN)

static void show_document(DwGroundsOptions *self) {
    const DwGrounds *grounds = dw_grounds_of(self->canvas->canvas.editor);
    g_autofree char *name =
        dw_text_one_line(grounds->tileset->built_in ? _("Graveyard") : grounds->tileset->name);
    dw_label_printf(self->name, "%s", name);
    if (!self->settling)
        gtk_range_set_value(self->lean, grounds->lean);
}

static gboolean lean_settled(gpointer data) {
    DwGroundsOptions *self = data;
    self->settling = 0;
    if (gtk_widget_get_root(data))
        dw_grounds_canvas_edit_and_evolve(
            self->canvas,
            &(DwGroundsEdit){DW_GROUNDS_SET_LEAN, .lean = gtk_range_get_value(self->lean)});
    return G_SOURCE_REMOVE;
}

static void lean_moved(DwGroundsOptions *self) {
    g_clear_handle_id(&self->settling, g_source_remove);
    if (gtk_range_get_value(self->lean) != dw_grounds_of(self->canvas->canvas.editor)->lean)
        self->settling = g_timeout_add(SETTLE_MILLISECONDS, lean_settled, self);
}

static void use_tileset(DwGroundsOptions *self, const DwTileset *tileset) {
    dw_grounds_canvas_edit_slowly(self->canvas,
                                  &(DwGroundsEdit){DW_GROUNDS_SET_TILESET, .tileset = tileset});
}

static void read_tileset(void *job) {
    Reading *reading = job;
    reading->tileset = dw_tileset_load(reading->path, reading->subset, &reading->error);
    if (reading->tileset)
        reading->subsets = dw_tileset_list_subsets(reading->path, NULL);
}

static void free_reading(gpointer job) {
    Reading *reading = job;
    g_free(reading->path);
    g_free(reading->subset);
    g_clear_pointer(&reading->tileset, dw_tileset_unref);
    g_strfreev(reading->subsets);
    g_clear_error(&reading->error);
    g_free(reading);
}

static void offer_subset(DwGroundsOptions *self, const char *title, const char *subset) {
    /* In a menu, a single underscore marks a mnemonic. */
    g_autoptr(GString) label = g_string_new(title);
    g_string_replace(label, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, "tileset.subset", "s", subset);
    g_menu_append_item(self->subsets, item);
}

static void tileset_read(void *options, void *job) {
    DwGroundsOptions *self = options;
    const Reading *reading = job;
    if (!gtk_widget_get_root(options))
        return;
    if (!reading->tileset) {
        dw_editor_refuse(self->canvas->canvas.editor, reading->error);
        return;
    }
    g_free(self->path);
    self->path = g_strdup(reading->path);
    g_menu_remove_all(self->subsets);
    for (int i = 0; reading->subsets && reading->subsets[i]; i++) {
        g_autofree char *title = g_strdup_printf(_("Subset “%s”"), reading->subsets[i]);
        if (i == 0)
            offer_subset(self, _("All Its Tiles"), "");
        offer_subset(self, title, reading->subsets[i]);
    }
    use_tileset(self, reading->tileset);
}

static void load(DwGroundsOptions *self, const char *path, const char *subset) {
    Reading *reading = g_new0(Reading, 1);
    *reading = (Reading){g_strdup(path), *subset ? g_strdup(subset) : NULL};
    dw_in_background(self, read_tileset, tileset_read, reading, free_reading);
}

static void file_chosen(GtkWindow *window, const char *path) {
    if (path)
        gtk_widget_activate_action(GTK_WIDGET(window), "level.load-tileset", "^ay", path);
}

void dw_grounds_options_load(DwGroundsOptions *self, GVariant *path) {
    load(self, g_variant_get_bytestring(path), "");
}

static void choose_file(GtkWidget *options, const char *action, GVariant *unused) {
    static const char *const extensions[] = {"xml", "tmx", NULL};
    const DwFileChoice choice = {_("Open a Tileset"),
                                 _("WaveFunctionCollapse tilesets and Tiled maps"), extensions,
                                 DW_GROUNDS_OPTIONS(options)->path, NULL};
    dw_choose_file_to_open(GTK_WINDOW(gtk_widget_get_root(options)), &choice, file_chosen);
}

static void choose_graveyard(GtkWidget *options, const char *action, GVariant *unused) {
    use_tileset(DW_GROUNDS_OPTIONS(options), dw_graveyard());
}

static void choose_subset(GtkWidget *options, const char *action, GVariant *subset) {
    DwGroundsOptions *self = DW_GROUNDS_OPTIONS(options);
    load(self, self->path, g_variant_get_string(subset, NULL));
}

GtkWidget *dw_grounds_options_new(DwGroundsCanvas *canvas) {
    g_return_val_if_fail(DW_IS_GROUNDS_CANVAS(canvas), NULL);
    DwGroundsOptions *self = g_object_new(DW_TYPE_GROUNDS_OPTIONS, NULL);
    g_autoptr(GMenu) menu = g_menu_new();
    self->canvas = canvas;
    self->subsets = g_menu_new();
    g_menu_append(menu, _("Graveyard"), "tileset.graveyard");
    g_menu_append(menu, _("Open a Tileset…"), "tileset.open");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(self->subsets));
    gtk_menu_button_set_menu_model(self->chooser, G_MENU_MODEL(menu));
    show_document(self);
    DW_WATCH(canvas->canvas.editor, "changed", show_document, self);
    DW_WATCH(self->lean, "value-changed", lean_moved, self);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object) {
    DwGroundsOptions *self = DW_GROUNDS_OPTIONS(object);
    g_clear_handle_id(&self->settling, g_source_remove);
    g_clear_object(&self->subsets);
    g_free(self->path);
    G_OBJECT_CLASS(dw_grounds_options_parent_class)->finalize(object);
}

static void dw_grounds_options_class_init(DwGroundsOptionsClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                DW_TEMPLATE("grounds/grounds_options.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwGroundsOptions, chooser);
    gtk_widget_class_bind_template_child(widget_class, DwGroundsOptions, name);
    gtk_widget_class_bind_template_child(widget_class, DwGroundsOptions, lean);
    gtk_widget_class_install_action(widget_class, "tileset.graveyard", NULL, choose_graveyard);
    gtk_widget_class_install_action(widget_class, "tileset.open", NULL, choose_file);
    gtk_widget_class_install_action(widget_class, "tileset.subset", "s", choose_subset);
}

static void dw_grounds_options_init(DwGroundsOptions *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
