#include "ui/manor/beat_words.h"

#include "core/base/i18n.h"
#include "core/manor/floors.h"
#include "core/manor/journey/describe.h"
#include "core/manor/journey/pacing.h"
#include "core/manor/names.h"

static void add_key_line(GString *text, const DwManor *manor, DwKeys key, bool found) {
    g_autofree char *title = dw_key_title(dw_manor_key_name(manor, key));
    g_string_append_c(text, '\n');
    g_string_append_printf(text, found ? _("The %s is found here") : _("Entered with the %s"),
                           title);
}

char *dw_beat_describe(const DwDocument *document, int beat) {
    const DwManor *manor = dw_as_manor(document->level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_assert(analysis->journey && beat >= 0 && beat < analysis->journey->length);
    const DwBeatFacts *facts = &analysis->journey->beats[beat];
    const DwRoom *room = &manor->rooms[facts->room];
    g_autofree char *title = dw_room_title(room);
    g_autofree char *floor = dw_floors_title(manor->floors, analysis->rooms[facts->room].level);
    GString *text = g_string_new(NULL);
    g_string_printf(text, facts->visit ? _("Beat %d: %s again") : _("Beat %d: %s"), beat + 1,
                    title);
    if (manor->floors.count > 1)
        g_string_append_printf(text, " · %s", floor);
    if (room->safe)
        g_string_append_printf(text, " · %s", _("Safe room"));
    g_string_append_printf(text, "\n%s", dw_event_title(facts->event));
    if (facts->locked)
        g_string_append_printf(text, " · %s", _("Locked"));
    if (facts->door >= 0 && manor->doors[facts->door].needs)
        add_key_line(text, manor, manor->doors[facts->door].needs, false);
    for (DwKeys keys = facts->found; keys; keys &= keys - 1)
        add_key_line(text, manor, dw_key(dw_keys_first(keys)), true);
    return g_string_free(text, FALSE);
}

static bool has_spent_a_cap(const DwManor *manor, const DwAnalysis *analysis,
                            const DwIntent *intent, DwBeatEvent above) {
    const DwJourneyCounts counts = dw_journey_count(manor, analysis);
    for (DwBeatEvent event = above + 1; event < DW_BEAT_EVENT_COUNT; event++)
        if (intent->journey.most[event] != DW_AS_SUITS &&
            counts.events[event] >= intent->journey.most[event])
            return true;
    return false;
}

static const char *explain_excess(const DwBeatFacts *facts, double wanted) {
    if (facts->tension.echo > facts->tension.event)
        return _("The last beat’s fright has not yet faded; let the curve fall more slowly");
    if (dw_event_is_danger(facts->event) && wanted >= DW_DANGER_DUE)
        return _("A tense stretch must have a monster or a chase, in the dark");
    return facts->event != DW_BEAT_NONE
               ? _("Its event is stronger than the curve asks for")
               : _("Its light and sound are more uneasy than the curve asks for");
}

static const char *explain_lack(const DwJourney *journey, int beat, double wanted) {
    const DwBeatFacts *facts = &journey->beats[beat];
    if (beat == 0 && wanted >= DW_DANGER_FROM)
        return _("The first beat can have no monster or chase");
    bool warned = false;
    for (int earlier = 0; earlier < beat; earlier++)
        warned |= journey->beats[earlier].event == DW_BEAT_OMEN;
    if (facts->event == DW_BEAT_OMEN && !warned && wanted >= DW_DANGER_FROM)
        return _("An omen must come before the first danger; raise an earlier beat to 0.75");
    if (beat >= DW_MOST_IN_A_ROW && facts[-1].event > facts->event &&
        facts[-1].event == facts[-2].event)
        return _("No event may come three times running");
    return facts->event != DW_BEAT_NONE
               ? _("Its event is milder than the curve asks for")
               : _("It has no event, and dark and sound alone reach only so high");
}

char *dw_beat_explain_miss(const DwDocument *document, int beat) {
    const DwManor *manor = dw_as_manor(document->level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourney *journey = analysis->journey;
    g_assert(journey && beat >= 0 && beat < journey->length);
    const DwBeatFacts *facts = &journey->beats[beat];
    const DwRoom *room = &manor->rooms[facts->room];
    const DwCurve *curve = &document->intent.curve;
    const double wanted =
        dw_curve_sample(curve, beat, MAX(2, journey->length)) / dw_journey_scale(curve);
    if (facts->locked)
        return g_strdup(_("This beat is locked"));
    if (room->locks & (DW_LOCK_MONSTER | DW_LOCK_PROPS))
        return g_strdup(_("Its room’s locks keep what happens there"));
    if (facts->tension.total > wanted)
        return g_strdup(explain_excess(facts, wanted));
    if (room->safe)
        return g_strdup(_("Nothing may happen in a safe room"));
    if (wanted >= DW_DANGER_FROM &&
        has_spent_a_cap(manor, analysis, &document->intent, facts->event))
        return g_strdup(_("The caps under Journey allow no stronger event"));
    return g_strdup(explain_lack(journey, beat, wanted));
}
