#pragma once

#include <adwaita.h>

/* Repeats the papers' studies, and shows their tables and plots. */
void dw_experiments_dialog_show(GtkWindow *parent);
