#include "core/experiment/manors.h"

#include "core/base/memory.h"
#include "core/manor/problems.h"

#include <math.h>

DwManorOutcome dw_manor_outcome(const DwManor *manor, const DwCurve *intended) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const int rooms = MIN(analysis->path_length, DW_CURVE_MAX_POINTS);
    DwManorOutcome outcome = {
        .tension.count = rooms, .error = NAN, .valid = dw_manor_is_valid(manor, intended->count)};
    if (rooms) {
        DW_COPY(outcome.tension.values, analysis->tension, rooms);
        outcome.error = dw_curve_error(intended, analysis->tension, rooms);
    }
    return outcome;
}
