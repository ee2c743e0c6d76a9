#include "ui/suggestions/worker.h"

typedef struct {
    DwOfferOrder order;
    DwOffers *offers;
} Parcel;

void dw_offers_free(DwOffers *offers) {
    for (int i = 0; i < offers->count; i++) {
        dw_document_unref(offers->offers[i].document);
        dw_picture_unref(offers->offers[i].picture);
        cairo_surface_destroy(offers->offers[i].thumbnail);
        g_free(offers->offers[i].caption);
    }
    g_clear_error(&offers->error);
    g_free(offers);
}

static gboolean hand_over(gpointer data) {
    g_autofree Parcel *parcel = data;
    if (g_cancellable_is_cancelled(parcel->order.cancellable))
        dw_offers_free(parcel->offers);
    else
        parcel->order.deliver(parcel->order.receiver, parcel->offers);
    g_object_unref(parcel->order.cancellable);
    return G_SOURCE_REMOVE;
}

static cairo_surface_t *draw_thumbnail(const DwOfferOrder *order, const DwPicture *picture) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, order->source->width * order->factor,
                                   order->source->height * order->factor);
    cairo_surface_set_device_scale(surface, order->factor, order->factor);
    cairo_t *cr = cairo_create(surface);
    DwView view = {.palette = order->palette};
    dw_picture_fit(picture, &view, 0, 0, order->source->width, order->source->height);
    dw_picture_draw(picture, cr, &view);
    cairo_destroy(cr);
    return surface;
}

void dw_offers_add(DwOffers *offers, const DwOfferOrder *order, DwDocument *document,
                   char *caption) {
    DwPicture *picture = dw_picture_new(document);
    offers->offers[offers->count++] =
        (DwOffer){document, picture, draw_thumbnail(order, picture), caption};
}

void dw_offers_deliver(const DwOffers *offers, const DwOfferOrder *order) {
    const Parcel parcel = {*order, g_memdup2(offers, sizeof *offers)};
    for (int i = 0; i < offers->count; i++) {
        const DwOffer *offer = &offers->offers[i];
        parcel.offers->offers[i] =
            (DwOffer){dw_document_ref(offer->document), dw_picture_ref(offer->picture),
                      cairo_surface_reference(offer->thumbnail), g_strdup(offer->caption)};
    }
    parcel.offers->error = offers->error ? g_error_copy(offers->error) : NULL;
    g_object_ref(order->cancellable);
    g_idle_add(hand_over, g_memdup2(&parcel, sizeof parcel));
}

static void fill(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    const DwOfferOrder *order = data;
    order->source->find(order);
    dw_document_unref((DwDocument *)order->document);
    g_task_return_boolean(task, TRUE);
}

void dw_offers_order(const DwOfferOrder *order) {
    g_return_if_fail(order->source && order->document && order->deliver);
    g_autoptr(GTask) task = g_task_new(NULL, order->cancellable, NULL, NULL);
    dw_document_ref(order->document);
    g_task_set_task_data(task, g_memdup2(order, sizeof *order), g_free);
    g_task_run_in_thread(task, fill);
}
