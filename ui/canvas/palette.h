#pragma once

#include "ui/canvas/tool.h"

#include <gtk/gtk.h>

/* Fills `grid` with a button for each tool, and gives each a key that works anywhere in the window.
 * They activate "level.tool". */
void dw_tool_palette_fill(GtkGrid *grid, const DwTool *const *tools);

/* Shows only the buttons of the tools that suit the document. */
void dw_tool_palette_offer(GtkGrid *grid, const DwTool *const *tools, const DwDocument *document);
