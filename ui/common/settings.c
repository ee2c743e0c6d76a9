#include "ui/common/settings.h"

#include "config.h"
#include "core/base/location.h"
#include "ui/common/widgets.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

/* The program's own schema comes before that of any other version on the system. */
static GSettingsSchema *find_schema(void) {
    g_autofree char *folder = dw_locate("../resources", "../share/glib-2.0/schemas", NULL);
    GSettingsSchemaSource *installed = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) beside =
        folder ? g_settings_schema_source_new_from_directory(folder, installed, FALSE, NULL) : NULL;
    GSettingsSchemaSource *source = beside ? beside : installed;
    GSettingsSchema *schema =
        source ? g_settings_schema_source_lookup(source, DW_APP_ID, TRUE) : NULL;
    if (!schema)
        g_error("The settings schema %s is not installed", DW_APP_ID);
    return schema;
}

GSettings *dw_settings(void) {
    static GSettings *settings;
    if (!settings) {
        /* A key file needs no message bus, and can be read and copied like any other. */
        g_autofree char *path =
            g_build_filename(g_get_user_config_dir(), "dreadwright", "settings.ini", NULL);
        g_autoptr(GSettingsBackend) backend =
            g_keyfile_settings_backend_new(path, "/org/dreadwright/Dreadwright/", "Dreadwright");
        g_autoptr(GSettingsSchema) schema = find_schema();
        settings = g_settings_new_full(schema, backend, NULL);
    }
    return settings;
}

static void show_mute(GtkButton *button) {
    const bool muted = g_settings_get_boolean(dw_settings(), "muted");
    gtk_button_set_icon_name(button,
                             muted ? "audio-volume-muted-symbolic" : "audio-volume-high-symbolic");
}

void dw_button_follow_mute(GtkButton *button) {
    DW_WATCH(dw_settings(), "changed::muted", show_mute, button);
    show_mute(button);
}
