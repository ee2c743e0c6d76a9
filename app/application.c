#include "app/application.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "ui/common/settings.h"
#include "ui/common/toolkit.h"
#include "ui/window/notes.h"
#include "ui/window/window.h"

static void apply_theme(void) {
    g_autofree char *theme = g_settings_get_string(dw_settings(), "theme");
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_str_equal(theme, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                       : g_str_equal(theme, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer application) {
    adw_show_about_window(
        gtk_application_get_active_window(application), "application-name", "Dreadwright",
        "application-icon", DW_APP_ID, "version", DW_VERSION, "license-type", GTK_LICENSE_MIT_X11,
        "comments",
        _("Draw how tension should rise and fall, and a horror level evolves to fit.\n\n"
          "Manors follow Sonancia, by Phil Lopes, Antonios Liapis and Georgios N. Yannakakis. "
          "Grounds follow TileTerror, by Arunpreet Sandhu, Kyle Mitchell and Joshua McCoy. "
          "Side-scrollers follow the musical voices of Amy K. Hoover, Julian Togelius and Georgios "
          "N. Yannakakis."),
        "translator-credits", _("translator-credits"), NULL);
}

/* Each window asks about its own unsaved work. */
static void quit(GSimpleAction *action, GVariant *parameter, gpointer application) {
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (GList *window = windows; window; window = window->next)
        gtk_window_close(window->data);
}

static void start_up(GtkApplication *application) {
    static const GActionEntry actions[] = {{.name = "about", .activate = show_about},
                                           {.name = "quit", .activate = quit}};
    dw_correct_toolkit();
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, DW_COUNT(actions),
                                    application);
    g_signal_connect(dw_settings(), "changed::theme", apply_theme, NULL);
    apply_theme();
    gtk_application_set_accels_for_action(application, "app.quit",
                                          (const char *const[]){"<Control>q", NULL});
    dw_window_install_shortcuts(application);
    gtk_window_set_default_icon_name(DW_APP_ID);
}

static void activate(GtkApplication *application) {
    DwWindow *window = dw_window_new(application);
    gtk_window_present(GTK_WINDOW(window));
    dw_window_offer_recovery(window);
}

static void open_files(GtkApplication *application, GFile **files, int count) {
    for (int i = 0; i < count; i++) {
        DwWindow *window = dw_window_new(application);
        g_autofree char *name = g_file_get_parse_name(files[i]);
        const char *path = g_file_peek_path(files[i]);
        dw_window_open(window, path ? path : name);
        gtk_window_present(GTK_WINDOW(window));
        if (i == count - 1)
            dw_window_offer_recovery(window);
    }
}

/* An exit status, or -1 to go on and open the window. */
static int handle_options(GApplication *application, GVariantDict *options) {
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("dreadwright %s\n", DW_VERSION);
    return EXIT_SUCCESS;
}

/* The level is drawn by Cairo anyway, and without a GPU GTK's GL renderer is three times slower.
 * Even so, GTK would load an OpenGL driver, which can cost 50 MB and slows the start. */
static void choose_renderer(void) {
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    if (!g_str_equal(g_getenv("GSK_RENDERER"), "cairo"))
        return;
    if (gtk_get_minor_version() < 16)
        g_setenv("GDK_DEBUG", "gl-disable", FALSE);
    else
        g_setenv("GDK_DISABLE", "gl", FALSE);
}

AdwApplication *dw_application_new(void) {
    /* GTK's Cairo renderer allocates and frees a window's worth of pixels every frame. Handing them
     * back to the system each time costs a third of the frame rate. */
    dw_system_keep_freed_memory();
    dw_notes_show_uncollected();
    choose_renderer();
    AdwApplication *application =
        adw_application_new(DW_APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[DOC…]"));
    g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Print the version"), NULL);
    g_signal_connect(application, "handle-local-options", G_CALLBACK(handle_options), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(start_up), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(open_files), NULL);
    return application;
}
