#pragma once

#include "core/draw/lettering.h"
#include "core/draw/palette.h"

#include <adwaita.h>

#define DW_TEMPLATE(path) "/org/dreadwright/Dreadwright/ui/" path

/* Connects `handler(receiver)` to a signal for as long as the receiver lives. */
#define DW_WATCH(source, signal, handler, receiver)                                                \
    g_signal_connect_object(source, signal, G_CALLBACK(handler), receiver, G_CONNECT_SWAPPED)

/* The palette for the present colour scheme. */
const DwPalette *dw_current_palette(void);

/* The main thread's lettering. */
DwLettering *dw_shared_lettering(void);

/* Faint text for a plot's axes and key. */
void dw_draw_plot_label(cairo_t *cr, double size, const char *text, double x, double y,
                        double anchor);

/* Redraws a widget whenever the colour scheme changes. */
void dw_widget_follow_theme(GtkWidget *widget);

void dw_widget_set_accessible_name(GtkWidget *widget, const char *name);

/* Screen readers speak it again whenever it changes on the focused widget. */
void dw_widget_set_accessible_description(GtkWidget *widget, const char *description);

/* Sets a toggle's state, and an open or a closed padlock to match. */
void dw_toggle_show_lock(GtkToggleButton *button, bool locked);

/* Gives each button that shows only an icon its tooltip as an accessible name. */
void dw_widget_name_icon_buttons(GtkWidget *root);

/* Keeps number fields and sliders from changing as their pane is scrolled past the pointer. */
void dw_widget_pass_on_the_wheel(GtkWidget *root);

/* Sets a label's text from a format; never markup. */
void dw_label_printf(GtkLabel *label, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A Cairo context that covers the widget. The caller destroys it. */
cairo_t *dw_snapshot_cairo(GtkSnapshot *snapshot, GtkWidget *widget);

/* A signal of `class` with one argument, or none if `argument` is G_TYPE_NONE. */
guint dw_signal_new(gpointer class, const char *name, GType argument);

/* Sets a value, unless it is already that, which would wipe what is being typed. */
void dw_spin_button_show(GtkSpinButton *button, double value);
