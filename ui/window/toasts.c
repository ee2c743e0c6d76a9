/* One toast at a time, and each waits until the last has quite gone. libadwaita 1.2 uses freed
 * memory if a toast has gone before it has finished coming in, so none is dismissed that early. */
#include "ui/common/widgets.h"
#include "ui/window/private.h"

enum {
    TOAST_LETTERS = 46, /* a toast is at least this wide before its text wraps */
    ARRIVAL_MS = 600,   /* longer than any toast takes to come in */
};

static void follow_label(DwWindow *self, GParamSpec *property, GtkWidget *label);

static gboolean show_waiting_toast(gpointer window) {
    DwWindow *self = window;
    if (self->waiting_toast && !self->toast_on_screen) {
        self->toast_on_screen = true;
        self->toast_shown_at = g_get_monotonic_time();
        DW_WATCH(adw_toast_get_custom_title(self->waiting_toast), "notify::root", follow_label,
                 self);
        adw_toast_overlay_add_toast(self->toasts, g_steal_pointer(&self->waiting_toast));
    }
    return G_SOURCE_REMOVE;
}

static void follow_label(DwWindow *self, GParamSpec *property, GtkWidget *label) {
    self->toast_on_screen = gtk_widget_get_root(label) != NULL;
    if (self->waiting_toast)
        g_idle_add_full(G_PRIORITY_DEFAULT, show_waiting_toast, g_object_ref(self), g_object_unref);
}

static gboolean dismiss(AdwToast *toast) {
    adw_toast_dismiss(toast);
    return G_SOURCE_REMOVE;
}

static void release_source(gpointer source, GClosure *closure) {
    g_source_unref(source);
}

static void dismiss_once_arrived(const DwWindow *self, AdwToast *toast) {
    const gint64 age = (g_get_monotonic_time() - self->toast_shown_at) / G_TIME_SPAN_MILLISECOND;
    GSource *timeout = g_timeout_source_new((guint)MAX(0, ARRIVAL_MS - age));
    g_source_set_closure(timeout, g_cclosure_new_object(G_CALLBACK(dismiss), G_OBJECT(toast)));
    g_source_attach(timeout, NULL);
    g_signal_connect_data(toast, "dismissed", G_CALLBACK(g_source_destroy), timeout, release_source,
                          G_CONNECT_SWAPPED);
}

void dw_window_dismiss_toast(DwWindow *self) {
    if (self->waiting_toast)
        g_clear_object(&self->waiting_toast);
    else if (self->toast)
        dismiss_once_arrived(self, self->toast);
    g_clear_weak_pointer(&self->toast);
}

void dw_window_tell(DwWindow *self, const char *text, const char *button, const char *action) {
    g_return_if_fail(DW_IS_WINDOW(self) && text);
    g_return_if_fail(!button == !action);
    if (!self->editor)
        return;
    dw_window_dismiss_toast(self);
    const glong letters = g_utf8_strlen(text, -1);
    /* A toast's own title is markup, and never wraps. */
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", letters > TOAST_LETTERS, "width-chars",
                     letters > TOAST_LETTERS ? TOAST_LETTERS : -1, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "max-width-chars", 70, "xalign", 0.0, NULL);
    AdwToast *toast =
        g_object_new(ADW_TYPE_TOAST, "custom-title", label, "button-label", button, "action-name",
                     action, "timeout", 3 + (guint)strlen(text) / 12, NULL);
    g_set_weak_pointer(&self->toast, toast);
    self->waiting_toast = toast;
    show_waiting_toast(self);
}
