#include "core/tension/intent.h"

const char *const dw_method_names[DW_METHOD_COUNT] = {"default", "paper"};

DwIntent dw_intent_defaults(void) {
    return (DwIntent){
        .curve = {9, .values = {0, 0.5, 1.5, 0.75, 1.25, 2, 3, 2, 1}},
        .model = DW_MODEL_FINE,
        .method = DW_METHOD_DEFAULT,
        .seed = 1,
        .journey = {DW_AS_SUITS,
                    DW_AS_SUITS,
                    false,
                    {DW_AS_SUITS, DW_AS_SUITS, DW_AS_SUITS, DW_AS_SUITS, DW_AS_SUITS}},
    };
}

static bool same_wishes(const DwJourneyWishes *a, const DwJourneyWishes *b) {
    return a->floors == b->floors && a->keys == b->keys && a->escape == b->escape &&
           !memcmp(a->most, b->most, sizeof a->most);
}

bool dw_intent_equal(const DwIntent *a, const DwIntent *b) {
    return dw_curve_equal(&a->curve, &b->curve) && a->model == b->model && a->method == b->method &&
           a->seed == b->seed && a->auto_size == b->auto_size &&
           dw_frame_equal(a->frame, b->frame) && same_wishes(&a->journey, &b->journey);
}

DwRequest dw_request_defaults(const DwIntent *intent) {
    return (DwRequest){.intent = *intent, .approach = DW_APPROACH_AFRESH};
}

DwRequest dw_request_for_change(const DwIntent *before, const DwIntent *after) {
    DwRequest request = dw_request_defaults(after);
    request.edits = dw_curve_edit_count(&before->curve, &after->curve);
    const bool paced = after->model == DW_MODEL_PACED;
    const bool converts = paced && before->model != DW_MODEL_PACED;
    /* Events alone can fit a journey to most curves, but its house is laid out for just one. */
    const int share = paced ? 5 : 2; /* one point in so many */
    const bool redrawn = request.edits > 2 && share * request.edits > after->curve.count;
    request.approach = !converts && (redrawn || before->method != after->method)
                           ? DW_APPROACH_REBUILD
                           : DW_APPROACH_ADAPT;
    return request;
}
