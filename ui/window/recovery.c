#include "core/base/i18n.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "ui/window/private.h"

typedef struct {
    DwWindow *window;
    DwRecovery *recovery;
    DwUnsaved work;
} Offer;

/* The file that a window has open, or is about to. */
static const char *file_of(const DwWindow *window) {
    return window->opening_path ? window->opening_path : dw_editor_get_path(window->editor);
}

static bool is_same_file(const char *a, const char *b) {
    if (!a || !b)
        return false;
    g_autofree char *real_a = dw_system_real_path(a);
    g_autofree char *real_b = dw_system_real_path(b);
    return g_str_equal(real_a ? real_a : a, real_b ? real_b : b);
}

/* The window that has the work's file, or else an unused one, so long as that loses nothing. */
static DwWindow *choose_window(const Offer *offer) {
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(offer->window));
    for (const GList *at = gtk_application_get_windows(application); at; at = at->next) {
        DwWindow *window = DW_IS_WINDOW(at->data) ? at->data : NULL;
        if (window && is_same_file(file_of(window), offer->work.path) &&
            !dw_editor_is_modified(window->editor))
            return window;
    }
    const bool in_use = file_of(offer->window) || dw_editor_is_modified(offer->window->editor);
    return in_use ? dw_window_new(application) : offer->window;
}

static void recover(Offer *offer) {
    DwWindow *window = choose_window(offer);
    g_clear_pointer(&window->opening_path, g_free);
    gtk_window_present(GTK_WINDOW(window));
    dw_editor_open(window->editor, offer->work.document, NULL, NULL);
    dw_editor_mark_saved(window->editor, NULL, offer->work.path, offer->work.stamp);
    dw_autosave_adopt(window->autosave, g_steal_pointer(&offer->recovery));
}

static void answered(Offer *offer, const char *response) {
    const bool put_off = g_str_equal(response, "later") || !offer->window->editor;
    if (!put_off && g_str_equal(response, "recover"))
        recover(offer);
    else if (!put_off)
        dw_recovery_discard(offer->recovery);
    g_clear_pointer(&offer->recovery, dw_recovery_free);
    dw_unsaved_clear(&offer->work);
    if (!put_off)
        dw_window_offer_recovery(offer->window);
    g_object_unref(offer->window);
    g_free(offer);
}

void dw_window_offer_recovery(DwWindow *self) {
    g_autofree char *folder = dw_autosave_folder();
    Offer offer = {0};
    offer.recovery = dw_recovery_claim(folder, &offer.work);
    if (!offer.recovery)
        return;
    offer.window = g_object_ref(self);
    g_autofree char *file = offer.work.path ? g_filename_display_basename(offer.work.path) : NULL;
    g_autofree char *title =
        dw_text_one_line(offer.work.document->title ? offer.work.document->title
                         : file                     ? file
                                                    : _("Untitled"));
    g_autofree char *body =
        g_strdup_printf(_("Dreadwright ended before changes to “%s” were saved."), title);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("Recover Unsaved Work?"), body));
    adw_message_dialog_add_responses(dialog, "later", _("_Later"), "discard", _("_Discard"),
                                     "recover", _("_Recover"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "recover", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "recover");
    adw_message_dialog_set_close_response(dialog, "later");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(answered),
                             g_memdup2(&offer, sizeof offer));
    gtk_window_present(GTK_WINDOW(dialog));
}
