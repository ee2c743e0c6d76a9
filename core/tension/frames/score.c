#include "core/tension/frames/score.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/tension/frames/swells.h"

/* With `sign` -1, the same for valleys. */
static bool is_peak(const double *values, int count, int index, int sign) {
    return index > 0 && index + 1 < count && sign * values[index] > sign * values[index - 1] &&
           sign * values[index] > sign * values[index + 1];
}

static double drop_toward(const double *values, int count, int index, int way, int sign) {
    int foot = index;
    while (foot + way >= 0 && foot + way < count && sign * values[foot + way] < sign * values[foot])
        foot += way;
    return sign * (values[index] - values[foot]);
}

static void score_tallest(DwMotifScore *result, const double *values, int count, int sign) {
    double tallest = 0;
    for (int i = 0; i < count; i++) {
        if (!is_peak(values, count, i, sign))
            continue;
        const double height =
            MAX(drop_toward(values, count, i, -1, sign), drop_toward(values, count, i, 1, sign));
        if (height > tallest) {
            tallest = height;
            result->point = i;
        }
    }
    result->score = MIN(1, tallest / DW_CURVE_USUAL_TOP);
}

DwMotifScore dw_motif_score(DwMotif motif, const double *values, int count) {
    DwMotifScore result = {motif, -1, 0};
    int steps[3] = {0}; /* rising, falling and level, in the motifs' order */
    int peaks = 0;
    int top = -1;
    for (int i = 1; i < count; i++) {
        steps[values[i] > values[i - 1] ? 0 : values[i] < values[i - 1] ? 1 : 2]++;
        if (is_peak(values, count, i, 1)) {
            peaks++;
            top = top < 0 || values[i] > values[top] ? i : top;
        }
    }
    if (motif <= DW_MOTIF_UNRESOLVED) {
        result.score = (double)steps[motif] / MAX(1, count - 1);
    } else if (motif == DW_MOTIF_SURPRISE || motif == DW_MOTIF_REST) {
        score_tallest(&result, values, count, motif == DW_MOTIF_SURPRISE ? 1 : -1);
    } else if (peaks > 0 && motif == DW_MOTIF_RISE_AND_FALL) {
        const int most = (count - 1) / 2;
        result.score = (double)peaks / most;
    } else if (peaks > 0 && motif == DW_MOTIF_DENOUEMENT) {
        result = (DwMotifScore){motif, top, (double)top / (count - 2)};
    } else if (peaks > 0) {
        const bool outdone = values[count - 1] > values[top];
        result = (DwMotifScore){motif, outdone ? count - 1 : top, outdone ? 1 : 0.5};
    }
    return result;
}

double dw_motif_enough(DwMotif motif, int count) {
    static const double enough[DW_MOTIF_COUNT] = {0.8, 0.8, 0.7, 0.9, 0.9, 0, 0.8, 1};
    const int most_peaks = MAX(1, (count - 1) / 2);
    return motif == DW_MOTIF_RISE_AND_FALL ? (double)dw_swells_count(count) / most_peaks
                                           : enough[motif];
}

double dw_frame_score(DwFrame frame, const double *values, int count) {
    const double first = dw_motif_score(frame.motifs[0], values, count).score;
    if (frame.count == 1)
        return first;
    const double second = dw_motif_score(frame.motifs[1], values, count).score;
    return frame.join == DW_JOIN_AND ? first * second : first + second;
}

/* Some scores are high for curves that nobody would call by that name. */
static bool is_plain(DwMotifScore found, const DwCurve *curve, bool beats) {
    static const double least[DW_MOTIF_COUNT] = {0.7, 0.7, 0.6, 0.66, 0.5, 0.66, 0.8, 1};
    const double first = curve->values[0];
    const double last = curve->values[curve->count - 1];
    const int most_peaks = (curve->count - 1) / 2;
    const double enough = beats ? dw_motif_enough(found.motif, curve->count) : 1;
    return found.score >= MIN(least[found.motif], enough) &&
           (found.motif != DW_MOTIF_ESCALATING || last > first) &&
           (found.motif != DW_MOTIF_DECREASING || last < first) &&
           (found.motif != DW_MOTIF_RISE_AND_FALL || found.score * most_peaks > 1.5) &&
           (found.motif != DW_MOTIF_DENOUEMENT ||
            curve->values[found.point] >= dw_curve_highest(curve));
}

static int read_curve(const DwCurve *curve, bool beats, DwMotifScore shown[DW_MOTIF_COUNT]) {
    int count = 0;
    for (DwMotif motif = 0; motif < DW_MOTIF_COUNT; motif++) {
        const DwMotifScore found = dw_motif_score(motif, curve->values, curve->count);
        if (!is_plain(found, curve, beats))
            continue;
        int place = 0;
        while (place < count && shown[place].score > found.score)
            place++;
        DW_MOVE(shown + place + 1, shown + place, count++ - place);
        shown[place] = found;
    }
    return count;
}

int dw_curve_read(const DwCurve *curve, DwMotifScore shown[DW_MOTIF_COUNT]) {
    return read_curve(curve, false, shown);
}

int dw_curve_read_beats(const DwCurve *curve, DwMotifScore shown[DW_MOTIF_COUNT]) {
    return read_curve(curve, true, shown);
}

char *dw_reading_describe(const DwMotifScore *shown, int count) {
    if (count == 0)
        return NULL;
    g_autoptr(GString) phrases = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(phrases, "%s%s", i ? ", " : "", dw_motif_phrase(shown[i].motif));
    return g_strdup_printf(_("Reads as %s"), phrases->str);
}
