#include "core/tension/frames/search.h"

#include "core/base/i18n.h"
#include "core/tension/frames/score.h"

void dw_framing_search(DwFraming *framing, const DwIntent *intent, const DwScareLock *locks) {
    *framing = (DwFraming){intent->frame, .alone = {1, 1}, .enough = {1, 1},
                           .trail = g_array_new(FALSE, FALSE, sizeof(DwCurve))};
    if (intent->method == DW_METHOD_PAPER)
        dw_framing_by_paper(framing, intent);
    else if (intent->model == DW_MODEL_PACED)
        dw_framing_by_swells(framing, intent);
    else
        dw_framing_by_default(framing, intent, locks);
    const DwCurve built = g_array_index(framing->trail, DwCurve, framing->trail->len - 1);
    framing->score = dw_frame_score(intent->frame, built.values, built.count);
    for (int i = 0; i < intent->frame.count; i++)
        framing->scores[i] =
            dw_motif_score(intent->frame.motifs[i], built.values, built.count).score;
    /* A pin stays exactly where it was put, even if a level can only come near it. */
    for (guint step = 0; step < framing->trail->len; step++)
        for (int i = 0; i < built.count; i++)
            if (intent->curve.pinned[i])
                g_array_index(framing->trail, DwCurve, step).values[i] = intent->curve.values[i];
    framing->curve = g_array_index(framing->trail, DwCurve, framing->trail->len - 1);
}

void dw_framing_clear(DwFraming *framing) {
    g_clear_pointer(&framing->trail, g_array_unref);
}

char *dw_framing_explain(const DwFraming *framing) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < framing->frame.count; i++) {
        const char *title = dw_motif_title(framing->frame.motifs[i]);
        const double score = framing->scores[i];
        const double lost = framing->alone[i] - score;
        if (score > framing->enough[i] - 1e-9)
            continue;
        g_string_append(text, text->len ? " " : "");
        if (lost > 1e-9 && framing->frame.count == 2)
            g_string_append_printf(text, _("%s gave way by %.2f, to %.2f."), title, lost, score);
        else if (lost > 1e-9)
            g_string_append_printf(text, _("%s scores %.2f."), title, score);
        else
            g_string_append_printf(
                text, _("%s can score only %.2f with these rooms, pins and locks."), title, score);
    }
    return text->len ? g_strdup(text->str) : NULL;
}
