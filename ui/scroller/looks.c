#include "ui/scroller/looks.h"

#include "core/scroller/draw/scenery.h"
#include "ui/common/widgets.h"

#include <math.h>

int dw_voice_count_locked(const DwScroller *level, DwVoice voice, DwColumns columns) {
    int count = 0;
    for (int x = columns.first; x <= columns.last; x++)
        count += dw_scroller_is_locked(level, voice, x);
    return count;
}

DwColour dw_voice_colour(DwVoice voice) {
    static const unsigned colours[DW_VOICE_COUNT][2] = {
        [DW_VOICE_GROUND] = {0x2c6b58, 0x7fc2a8},   [DW_VOICE_PLATFORM] = {0x1b6a8a, 0x7fcbe6},
        [DW_VOICE_QUESTION] = {0x8f6200, 0xf3cd70}, [DW_VOICE_BRICK] = {0x94386a, 0xdd8fb4},
        [DW_VOICE_STONE] = {0x4b5472, 0xadb7d4},    [DW_VOICE_GOOMBA] = {0xb23a22, 0xff9378},
        [DW_VOICE_PIPE] = {0x6b5a34, 0xc9bb92},     [DW_VOICE_KOOPA] = {0x5a42b4, 0xb9a6ff}};
    return dw_colour_from_hex(colours[voice][dw_current_palette()->dark]);
}

void dw_paint_as_pixels(GtkWidget *widget, cairo_t *cr, int width, int height, DwPaintFunc paint,
                        void *data) {
    const int factor = gtk_widget_get_scale_factor(widget);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, width * factor, height * factor);
    cairo_surface_set_device_scale(surface, factor, factor);
    cairo_t *pixels = cairo_create(surface);
    paint(data, pixels, width, height);
    cairo_destroy(pixels);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_paint(cr);
    cairo_surface_destroy(surface);
}

static void draw_icon(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer voice) {
    const int factor = gtk_widget_get_scale_factor(GTK_WIDGET(area));
    DwPiece piece = dw_piece_for(dw_voice_cell(GPOINTER_TO_INT(voice)));
    piece.variant = piece.shape == DW_SHAPE_STONE ? 3 : 0;
    cairo_surface_t *surface = dw_piece_render(piece, width * factor, false);
    cairo_surface_set_device_scale(surface, factor, factor);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_paint(cr);
    cairo_surface_destroy(surface);
}

GtkWidget *dw_voice_icon_new(DwVoice voice, int size) {
    GtkWidget *icon =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", size, "content-height", size, "valign",
                     GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(icon), draw_icon, GINT_TO_POINTER(voice), NULL);
    return icon;
}

static void show_padlock(GtkToggleButton *button) {
    dw_toggle_show_lock(button, gtk_toggle_button_get_active(button));
}

GtkWidget *dw_lock_button_new(const char *tooltip) {
    GtkWidget *button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "tooltip-text", tooltip, "has-frame", FALSE, NULL);
    gtk_widget_add_css_class(button, "lock");
    g_signal_connect(button, "toggled", G_CALLBACK(show_padlock), NULL);
    show_padlock(GTK_TOGGLE_BUTTON(button));
    return button;
}

void dw_paint_thumbnail(void *thumbnail, cairo_t *cr, int width, int height) {
    const DwThumbnail *wanted = thumbnail;
    const DwPanorama *panorama = (const DwPanorama *)wanted->picture;
    const DwScroller *level = panorama->level;
    const double behind = wanted->middle * DW_THUMBNAIL_TILE - width / 2.0;
    const DwView view = {.left =
                             -round(MAX(0, MIN(behind, level->width * DW_THUMBNAIL_TILE - width))),
                         .top = height - level->height * DW_THUMBNAIL_TILE,
                         .scale = DW_THUMBNAIL_TILE,
                         .palette = dw_current_palette()};
    dw_scenery_draw_distance(level, panorama->report, cr, &view, false);
    dw_scenery_draw_cells(level, cr, &view, DW_SCENERY_SECRETS | DW_SCENERY_WANDERER);
}
