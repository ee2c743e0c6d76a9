#include "ui/manor/beat_bench.h"

#include "core/manor/journey/replan.h"
#include "ui/manor/beat_strip.h"
#include "ui/manor/beat_words.h"

static DwDocument *replan(const DwDocument *document) {
    const DwManor *manor = dw_as_manor(document->level);
    if (!manor->paced || document->intent.model != DW_MODEL_PACED)
        return NULL;
    DwManor *planned = dw_manor_copy(manor);
    dw_manor_replan(planned, &document->intent, true);
    dw_manor_keep_analysis(planned);
    DwDocument *copy = dw_document_copy(document);
    dw_document_take_level(copy, planned);
    return copy;
}

static int count_floors(const DwDocument *document) {
    return dw_as_manor(document->level)->floors.count;
}

const DwJourneyBench dw_manor_journeys = {dw_beat_strip_new, replan, count_floors,
                                          dw_beat_explain_miss};
