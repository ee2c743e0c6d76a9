#include "ui/common/system.h"

#include "core/base/memory.h"

#ifdef GDK_WINDOWING_X11
#include <gdk/x11/gdkx.h>
#endif

/* Linux's codes as X11 and Wayland report them. Other systems number their keys differently. */
static const guint key_codes[] = {
    [DW_KEY_W] = 25, [DW_KEY_A] = 38,          [DW_KEY_S] = 39,
    [DW_KEY_D] = 40, [DW_KEY_LEFT_SHIFT] = 50, [DW_KEY_RIGHT_SHIFT] = 62,
};

DwKeyPosition dw_key_position(guint code) {
    for (int position = 0; position < DW_COUNT(key_codes); position++)
        if (key_codes[position] == code)
            return (DwKeyPosition)position;
    return DW_KEY_NONE;
}

bool dw_pointer_warp_by(GtkWidget *widget, double dx, double dy) {
    g_return_val_if_fail(GTK_IS_WIDGET(widget), false);
#ifdef GDK_WINDOWING_X11
    GdkDisplay *display = gtk_widget_get_display(widget);
    const int factor = gtk_widget_get_scale_factor(widget);
    if (GDK_IS_X11_DISPLAY(display)) {
        XWarpPointer(gdk_x11_display_get_xdisplay(display), None, None, 0, 0, 0, 0,
                     (int)dx * factor, (int)dy * factor);
        return true;
    }
#endif
    return false;
}
