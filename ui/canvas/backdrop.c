#include "ui/canvas/backdrop.h"

#include "core/base/memory.h"
#include "core/draw/panes.h"

typedef struct {
    DwBackdrop *backdrop; /* NULL once nobody waits for it */
    DwPicture *picture;
    DwView view;
    int width, height, factor;
    cairo_surface_t *surface;
} Drawing;

struct DwBackdrop {
    GtkWidget *widget;
    Drawing *ready, *pending;
};

static void free_drawing(Drawing *drawing) {
    dw_picture_unref(drawing->picture);
    cairo_surface_destroy(drawing->surface);
    g_free(drawing);
}

static gboolean deliver(gpointer data) {
    Drawing *drawing = data;
    DwBackdrop *backdrop = drawing->backdrop;
    if (!backdrop) {
        free_drawing(drawing);
        return G_SOURCE_REMOVE;
    }
    g_clear_pointer(&backdrop->ready, free_drawing);
    backdrop->ready = g_steal_pointer(&backdrop->pending);
    gtk_widget_queue_draw(backdrop->widget);
    return G_SOURCE_REMOVE;
}

static void draw(gpointer data, gpointer unused) {
    static DwLettering *lettering; /* of the pool's one thread */
    Drawing *drawing = data;
    DwView view = drawing->view;
    view.lettering = lettering = lettering ? lettering : dw_lettering_new();
    drawing->surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, drawing->width * drawing->factor, drawing->height * drawing->factor);
    cairo_surface_set_device_scale(drawing->surface, drawing->factor, drawing->factor);
    cairo_t *cr = cairo_create(drawing->surface);
    dw_set_colour(cr, view.palette->ground, 1);
    cairo_paint(cr);
    dw_picture_draw(drawing->picture, cr, &view);
    cairo_destroy(cr);
    g_idle_add_full(G_PRIORITY_DEFAULT, deliver, drawing, NULL);
}

static bool same_drawing(const Drawing *a, const Drawing *b) {
    return a->picture == b->picture && a->view.left == b->view.left && a->view.top == b->view.top &&
           a->view.scale == b->view.scale && a->view.palette == b->view.palette &&
           a->view.step == b->view.step && dw_panes_equal(&a->view, &b->view) &&
           a->width == b->width && a->height == b->height && a->factor == b->factor;
}

static void order(DwBackdrop *backdrop, const DwPicture *picture, const DwView *view) {
    static GThreadPool *pool;
    GtkWidget *widget = backdrop->widget;
    const Drawing wanted = {backdrop,
                            (DwPicture *)picture,
                            *view,
                            gtk_widget_get_width(widget),
                            gtk_widget_get_height(widget),
                            gtk_widget_get_scale_factor(widget),
                            NULL};
    if (backdrop->pending || (backdrop->ready && same_drawing(backdrop->ready, &wanted)))
        return;
    if (!pool)
        pool = g_thread_pool_new(draw, NULL, 1, TRUE, NULL);
    dw_picture_ref(picture);
    backdrop->pending = g_memdup2(&wanted, sizeof wanted);
    g_thread_pool_push(pool, backdrop->pending, NULL);
}

void dw_backdrop_paint(DwBackdrop *backdrop, cairo_t *cr, const DwPicture *picture,
                       const DwView *view) {
    order(backdrop, picture, view);
    const Drawing *drawing = backdrop->ready;
    if (!drawing)
        return;
    /* Not a GdkTexture, which GTK 4.8's Cairo renderer converts pixel by pixel on every frame. */
    cairo_save(cr);
    if (drawing->picture->width == picture->width && drawing->picture->height == picture->height &&
        dw_panes_equal(&drawing->view, view)) {
        const double zoom = view->scale / drawing->view.scale;
        cairo_translate(cr, view->left - drawing->view.left * zoom,
                        view->top - drawing->view.top * zoom);
        cairo_scale(cr, zoom, zoom);
    }
    cairo_set_source_surface(cr, drawing->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
}

DwBackdrop *dw_backdrop_new(GtkWidget *widget) {
    DwBackdrop *backdrop = DW_NEW(DwBackdrop, 1);
    backdrop->widget = widget;
    return backdrop;
}

void dw_backdrop_free(DwBackdrop *backdrop) {
    if (backdrop->pending)
        backdrop->pending->backdrop = NULL;
    g_clear_pointer(&backdrop->ready, free_drawing);
    g_free(backdrop);
}
