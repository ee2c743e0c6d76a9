#pragma once

#include "core/sound/scene.h"
#include "ui/canvas/tool.h"
#include "ui/model/editor.h"

/* A level seen from above, with zoom, pan, a listener and a cursor for the keyboard. A subclass for
 * each kind supplies the tools. Signals: "place-activated", when the selection was clicked;
 * "tool-chosen" (const DwTool *); "listener-put" (DwPoint *) and "listener-lifted", as the Listener
 * tool is used and put away; "floor-shown". */
typedef struct DwCanvas DwCanvas;
#define DW_TYPE_CANVAS (dw_canvas_get_type())
#define DW_CANVAS(object) G_TYPE_CHECK_INSTANCE_CAST(object, DW_TYPE_CANVAS, DwCanvas)
GType dw_canvas_get_type(void);

void dw_canvas_set_editor(DwCanvas *self, DwEditor *editor);

/* In the palette's order, then NULL. The first selects. */
const DwTool *const *dw_canvas_list_tools(DwCanvas *self);
void dw_canvas_set_tool(DwCanvas *self, const DwTool *tool);

/* NULL hides it. */
void dw_canvas_show_listener(DwCanvas *self, const DwListener *listener);

/* Of a level with several floors: one, counted from the lowest, or -1 for all side by side. */
int dw_canvas_get_floor(DwCanvas *self);
void dw_canvas_show_floor(DwCanvas *self, int floor);

/* Zooms about the middle of the view. */
void dw_canvas_zoom(DwCanvas *self, double factor);

/* Shows the whole level, and goes on doing so until the next zoom or pan. */
void dw_canvas_fit(DwCanvas *self);
