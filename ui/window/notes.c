/* Shows what readers passed over or reinterpreted in the files that they accepted. */
#include "ui/window/notes.h"

#include "core/base/i18n.h"
#include "core/base/notes.h"

#include <adwaita.h>

enum {
    GATHER_MILLISECONDS = 300, /* so that the notes of one reading come together */
    LEAST_WIDTH = 440,
    MOST_HEIGHT = 300,
};

static GPtrArray *waiting; /* the main thread's; NULL while there are none */

void dw_notes_show(GtkWindow *parent, const char *text) {
    g_return_if_fail(GTK_IS_WINDOW(parent) && text);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy",
                     GTK_POLICY_NEVER, "propagate-natural-height", TRUE, "max-content-height",
                     MOST_HEIGHT, "width-request", LEAST_WIDTH, NULL);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, _("Read with Notes"), NULL));
    adw_message_dialog_set_extra_child(dialog, scroller);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

/* The active window, which may be a dialog, or else the last that was. */
static GtkWindow *front_window(void) {
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *window = windows; window; window = window->next)
        if (gtk_window_is_active(window->data) && !ADW_IS_MESSAGE_DIALOG(window->data))
            return window->data;
    return gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
}

static gboolean show_waiting(gpointer unused) {
    GtkWindow *window = front_window();
    if (!window || !gtk_widget_get_mapped(GTK_WIDGET(window)))
        return G_SOURCE_CONTINUE;
    g_autoptr(GPtrArray) notes = g_steal_pointer(&waiting);
    g_ptr_array_add(notes, NULL);
    g_autofree char *text = g_strjoinv("\n", (char **)notes->pdata);
    dw_notes_show(window, text);
    return G_SOURCE_REMOVE;
}

static gboolean add_waiting(gpointer note) {
    if (!waiting) {
        waiting = g_ptr_array_new_with_free_func(g_free);
        g_timeout_add(GATHER_MILLISECONDS, show_waiting, NULL);
    }
    if (!g_ptr_array_find_with_equal_func(waiting, note, g_str_equal, NULL))
        g_ptr_array_add(waiting, g_strdup(note));
    return G_SOURCE_REMOVE;
}

static void send_to_main_thread(const char *note) {
    g_idle_add_full(G_PRIORITY_DEFAULT, add_waiting, g_strdup(note), g_free);
}

void dw_notes_show_uncollected(void) {
    dw_notes_set_handler(send_to_main_thread);
}
