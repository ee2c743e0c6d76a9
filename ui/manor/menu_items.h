#pragma once

#include "ui/manor/canvas.h"

/* For building the context menu of a manor's canvas. */

/* The menu owns the new section. */
GMenu *dw_menu_add_section(GMenu *menu);

/* Lists an edit, unless it would do nothing here. Its `name` must outlast the menu. */
void dw_menu_offer(DwCanvas *canvas, GMenu *menu, const char *label, DwEdit edit);
