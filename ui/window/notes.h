#pragma once

#include <gtk/gtk.h>

/* Shows readers' notes, one a line, as plain text in a dialog. */
void dw_notes_show(GtkWindow *parent, const char *text);

/* From now on, notes that nobody collects are shown over the window in front. */
void dw_notes_show_uncollected(void);
