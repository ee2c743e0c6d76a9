#pragma once

#include "ui/model/editor.h"

/* Asks for a new size, and crops or extends the grid without evolving the house. */
void dw_resize_dialog_show(GtkWindow *parent, DwEditor *editor);
