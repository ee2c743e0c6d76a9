#include "core/manor/edit/reasons.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/journey/pacing.h"

#include <math.h>

/* Half a step of ambience: nothing could come nearer. */
static const double CLOSE_ENOUGH = 0.0626;

static double rounded(double value) {
    return round(100 * value) / 100;
}

static void add_part(GString *text, const char *format, double amount) {
    if (rounded(amount) <= 0)
        return;
    g_string_append_printf(text, format, rounded(amount));
    g_string_append_c(text, ' ');
}

/* The greater of the event and the echo counts in full, so that the parts add up. */
static void add_parts(GString *text, const DwBeatFacts *beat, double scale) {
    static const char *const events[DW_BEAT_EVENT_COUNT] = {
        NULL, N_("The omen adds %g."), N_("The stinger adds %g."), N_("The monster adds %g."),
        N_("The chase adds %g.")};
    const DwBeatTension *parts = &beat->tension;
    const double event = parts->event >= parts->echo ? parts->event : parts->threat - parts->echo;
    add_part(text, _("Darkness adds %g."), scale * parts->darkness);
    add_part(text, _("Uneasy sound adds %g."), scale * parts->sound);
    if (beat->event)
        add_part(text, _(events[beat->event]), scale * event);
    add_part(text, _("Fear left from the last beat adds %g."), scale * (parts->threat - event));
    if (text->len == 0)
        g_string_append_printf(text, "%s ", _("It is lit and quiet, and nothing happens."));
}

static bool has_stinger_near(const DwJourney *journey, int beat) {
    for (int other = MAX(0, beat - DW_STINGER_GAP + 1);
         other < MIN(journey->length, beat + DW_STINGER_GAP); other++)
        if (other != beat && journey->beats[other].event == DW_BEAT_STINGER)
            return true;
    return false;
}

static bool is_capped(const DwJourney *journey, const DwIntent *intent, DwBeatEvent event) {
    int used = 0;
    for (int beat = 0; beat < journey->length; beat++)
        used += journey->beats[beat].event == event;
    return intent->journey.most[event] != DW_AS_SUITS && used >= intent->journey.most[event];
}

/* What rules out a stronger event, or NULL. */
static char *describe_limit(const DwManor *manor, const DwJourney *journey, const DwIntent *intent,
                            int beat, double wanted) {
    const DwBeatEvent event = journey->beats[beat].event;
    const double scale = dw_journey_scale(&intent->curve);
    if (manor->rooms[journey->beats[beat].room].safe)
        return g_strdup(_("Nothing may happen in a safe room."));
    if (wanted < DW_EVENTS_FROM)
        return g_strdup_printf(_("Below %g, nothing may happen."), rounded(scale * DW_EVENTS_FROM));
    if (wanted < DW_DANGER_FROM)
        return g_strdup_printf(_("Below %g, there may be no monster or chase."),
                               rounded(scale * DW_DANGER_FROM));
    if (beat == 0)
        return g_strdup(_("The first beat may have no monster or chase."));
    if (event == DW_BEAT_CHASE)
        return NULL;
    if (is_capped(journey, intent, DW_BEAT_CHASE) &&
        (event == DW_BEAT_MONSTER || is_capped(journey, intent, DW_BEAT_MONSTER)))
        return g_strdup(_("The caps allow no more danger."));
    if (event < DW_BEAT_STINGER && has_stinger_near(journey, beat))
        return g_strdup_printf(_("A stinger here would be less than %d beats from another."),
                               DW_STINGER_GAP);
    return NULL;
}

char *dw_journey_explain_beat(const DwManor *manor, const DwAnalysis *analysis,
                              const DwIntent *intent, int beat) {
    const DwJourney *journey = analysis->journey;
    g_assert(journey && beat >= 0 && beat < journey->length);
    const DwBeatFacts *facts = &journey->beats[beat];
    const double scale = dw_journey_scale(&intent->curve);
    g_autofree double *intended = DW_NEW(double, journey->length);
    dw_journey_intended(&intent->curve, journey->length, intended);
    GString *text = g_string_new(NULL);
    add_parts(text, facts, scale);
    g_string_append_printf(text, _("The curve wants %g."), rounded(scale * intended[beat]));
    const double lack = intended[beat] - facts->tension.total;
    g_autofree char *limit = lack > CLOSE_ENOUGH || (!facts->event && lack > -CLOSE_ENOUGH)
                                 ? describe_limit(manor, journey, intent, beat, intended[beat])
                                 : NULL;
    if (limit)
        g_string_append_printf(text, " %s", limit);
    if (facts->locked && fabs(lack) > CLOSE_ENOUGH)
        g_string_append_printf(text, " %s", _("The beat is locked as it is."));
    return g_string_free(text, FALSE);
}
