#pragma once

#include "core/draw/picture.h"

#include <gio/gio.h>

enum {
    DW_MAX_OFFERS = 24
};

/* A suggestion ready to show. */
typedef struct {
    DwDocument *document;
    DwPicture *picture;
    cairo_surface_t *thumbnail;
    char *caption;
} DwOffer;

typedef struct {
    int count;
    DwOffer offers[DW_MAX_OFFERS];
    bool settled;
    GError *error;
} DwOffers;

typedef struct DwOfferOrder DwOfferOrder;

/* How a kind of level finds its suggestions. Pass the strings through gettext. */
typedef struct DwOfferSource {
    int columns, width, height; /* of the cards, and of a thumbnail */
    const char *none_found;
    int trait_count; /* that may be chosen as the two axes; 0 hides the choice */
    const char *(*trait_title)(int trait);
    int first_axes[2];
    /* Runs on another thread, and delivers settled offers last. */
    void (*find)(const DwOfferOrder *order);
    /* Optional: the source that serves a document, which may be this one. */
    const struct DwOfferSource *(*choose)(const DwDocument *document);
} DwOfferSource;

struct DwOfferOrder {
    const DwOfferSource *source;
    const DwDocument *document;
    int axes[2];
    const DwPalette *palette;
    int factor; /* pixels to a point */
    GCancellable *cancellable;
    /* Called on the main thread, unless cancelled by then; takes over `offers`. */
    void (*deliver)(gpointer receiver, DwOffers *offers);
    gpointer receiver;
};

void dw_offers_order(const DwOfferOrder *order);
void dw_offers_free(DwOffers *offers);

/* For `find`: adds a document with its thumbnail, taking over the caption and the reference. */
void dw_offers_add(DwOffers *offers, const DwOfferOrder *order, DwDocument *document,
                   char *caption);

/* For `find`: shows what `offers` holds, in place of any before. */
void dw_offers_deliver(const DwOffers *offers, const DwOfferOrder *order);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwOffers, dw_offers_free)
