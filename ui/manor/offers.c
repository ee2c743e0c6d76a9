#include "ui/manor/offers.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/edit/document.h"
#include "core/manor/kind.h"
#include "core/manor/search/archive.h"
#include "core/manor/search/paced/ideas.h"

static const gint64 DELIVERY_MICROSECONDS = 700000;

enum {
    JOURNEY_OFFERS = 10
};

G_STATIC_ASSERT((int)DW_SUGGESTION_COUNT <= (int)DW_MAX_OFFERS);

static void deliver(const DwOfferOrder *order, const DwArchive *archive, bool settled,
                    GError *error) {
    DwSuggestion suggestions[DW_SUGGESTION_COUNT];
    const int count = archive ? dw_archive_suggest(archive, suggestions) : 0;
    g_autoptr(DwOffers) offers = DW_NEW(DwOffers, 1);
    *offers = (DwOffers){.settled = settled, .error = error};
    for (int i = 0; i < count; i++) {
        g_autofree char *first =
            dw_trait_describe((DwTrait)order->axes[0], suggestions[i].values[0]);
        g_autofree char *second =
            dw_trait_describe((DwTrait)order->axes[1], suggestions[i].values[1]);
        dw_offers_add(offers, order, dw_document_with_manor(order->document, suggestions[i].manor),
                      g_strjoin("\n", first, second, NULL));
        dw_manor_unref(suggestions[i].manor);
    }
    dw_offers_deliver(offers, order);
}

static void find(const DwOfferOrder *order) {
    const DwTrait axes[] = {(DwTrait)order->axes[0], (DwTrait)order->axes[1]};
    GError *error = NULL;
    g_autoptr(DwArchive) archive =
        dw_archive_new(dw_as_manor(order->document->level), &order->document->intent, axes, &error);
    gint64 due = g_get_monotonic_time() + DELIVERY_MICROSECONDS;
    while (archive && !g_cancellable_is_cancelled(order->cancellable) && dw_archive_step(archive)) {
        if (g_get_monotonic_time() < due)
            continue;
        deliver(order, archive, false, NULL);
        due = g_get_monotonic_time() + 3 * DELIVERY_MICROSECONDS;
    }
    deliver(order, g_cancellable_is_cancelled(order->cancellable) ? NULL : archive, true, error);
}

static const char *trait_title(int trait) {
    return dw_trait_title((DwTrait)trait);
}

static void deliver_journeys(const DwOfferOrder *order, const DwJourneyIdeas *ideas, bool settled,
                             GError *error) {
    DwJourneyIdea picked[JOURNEY_OFFERS];
    const int count = ideas ? dw_journey_ideas_pick(ideas, picked, JOURNEY_OFFERS) : 0;
    g_autoptr(DwOffers) offers = DW_NEW(DwOffers, 1);
    *offers = (DwOffers){.settled = settled, .error = error};
    for (int i = 0; i < count; i++) {
        g_autofree char *first =
            dw_journey_trait_describe((DwJourneyTrait)order->axes[0], picked[i].values[0]);
        g_autofree char *second =
            dw_journey_trait_describe((DwJourneyTrait)order->axes[1], picked[i].values[1]);
        DwDocument *document = dw_document_with_manor(order->document, picked[i].manor);
        /* The outline is still one of ours. */
        document->intent.auto_size = order->document->intent.auto_size;
        dw_offers_add(offers, order, document, g_strjoin("\n", first, second, NULL));
        dw_manor_unref(picked[i].manor);
    }
    dw_offers_deliver(offers, order);
}

static void find_journeys(const DwOfferOrder *order) {
    const DwJourneyTrait axes[] = {(DwJourneyTrait)order->axes[0], (DwJourneyTrait)order->axes[1]};
    GError *error = NULL;
    g_autoptr(DwJourneyIdeas) ideas = dw_journey_ideas_new(dw_as_manor(order->document->level),
                                                           &order->document->intent, axes, &error);
    gint64 due = g_get_monotonic_time() + DELIVERY_MICROSECONDS;
    while (ideas && !g_cancellable_is_cancelled(order->cancellable) &&
           dw_journey_ideas_step(ideas)) {
        if (g_get_monotonic_time() < due)
            continue;
        deliver_journeys(order, ideas, false, NULL);
        due = g_get_monotonic_time() + 3 * DELIVERY_MICROSECONDS;
    }
    deliver_journeys(order, g_cancellable_is_cancelled(order->cancellable) ? NULL : ideas, true,
                     error);
}

static const char *journey_trait_title(int trait) {
    return dw_journey_trait_title((DwJourneyTrait)trait);
}

static const DwOfferSource journey_offers = {
    .columns = 2,
    .width = 130,
    .height = 62,
    .none_found =
        N_("The locks and the outline leave no other valid house. Unlock something to see more."),
    .trait_count = DW_JOURNEY_TRAIT_COUNT,
    .trait_title = journey_trait_title,
    .first_axes = {DW_JOURNEY_KEYS, DW_JOURNEY_NEW_HOUSE},
    .find = find_journeys,
};

static const DwOfferSource *choose(const DwDocument *document) {
    const bool paced = document->kind == &dw_manor_kind && dw_as_manor(document->level)->paced;
    return paced ? &journey_offers : &dw_manor_offers;
}

const DwOfferSource dw_manor_offers = {
    .columns = DW_SUGGESTION_COLUMNS,
    .width = 84,
    .height = 66,
    .none_found =
        N_("The locks and the outline leave no other valid house. Unlock something to see more."),
    .trait_count = DW_TRAIT_COUNT,
    .trait_title = trait_title,
    .first_axes = {DW_TRAIT_LOOPS, DW_TRAIT_LIKENESS},
    .find = find,
    .choose = choose,
};
