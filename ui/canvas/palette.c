#include "ui/canvas/palette.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"

enum {
    COLUMNS = 2
};

void dw_tool_palette_fill(GtkGrid *grid, const DwTool *const *tools) {
    GtkEventController *keys = gtk_shortcut_controller_new();
    for (int i = 0; tools[i]; i++) {
        const DwTool *tool = tools[i];
        g_autofree char *icon = g_strdup_printf("tool-%s-symbolic", tool->name);
        g_autofree char *tooltip = g_strdup_printf("%s (%c)\n%s", _(tool->title),
                                                   g_ascii_toupper(tool->key), _(tool->hint));
        GtkWidget *button =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", gtk_image_new_from_icon_name(icon),
                         "tooltip-text", tooltip, "focus-on-click", FALSE, NULL);
        gtk_widget_add_css_class(button, "flat");
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", tool->name);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "level.tool");
        dw_widget_set_accessible_name(button, _(tool->title));
        gtk_grid_attach(grid, button, i % COLUMNS, i / COLUMNS, 1, 1);
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new_with_arguments(gtk_keyval_trigger_new((guint)tool->key, 0),
                                            gtk_named_action_new("level.tool"), "s", tool->name));
    }
    gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(keys), GTK_SHORTCUT_SCOPE_GLOBAL);
    gtk_widget_add_controller(GTK_WIDGET(grid), keys);
}

void dw_tool_palette_offer(GtkGrid *grid, const DwTool *const *tools, const DwDocument *document) {
    for (int i = 0; tools[i]; i++)
        if (tools[i]->suits)
            gtk_widget_set_visible(gtk_grid_get_child_at(grid, i % COLUMNS, i / COLUMNS),
                                   tools[i]->suits(document));
}
