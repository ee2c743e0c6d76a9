/* The problems of a journey, in words. */
#include "core/base/i18n.h"
#include "core/manor/journey/pacing.h"
#include "core/manor/journey/rules.h"
#include "core/manor/names.h"

static char *describe_key(DwProblem problem, const DwManor *manor, const char *room) {
    g_autofree char *key = dw_key_title(dw_manor_key_name(manor, problem.key));
    if (problem.kind == DW_PROBLEM_KEY_MISSING)
        return g_strdup_printf(_("A door needs the %s, which lies nowhere"), key);
    if (problem.kind == DW_PROBLEM_KEY_UNNEEDED)
        return g_strdup_printf(_("The goal can be reached without the %s in the %s"), key, room);
    if (problem.kind == DW_PROBLEM_KEY_BEFORE_DOOR)
        return g_strdup_printf(_("The %s is found before any of its doors is seen"), key);
    g_autoptr(DwWays) ways = dw_ways_of_manor(manor);
    g_autofree bool *reached = g_new(bool, (gsize)manor->room_count);
    ways->keys[ways->start] |= problem.key;
    dw_ways_reach(ways, 0, reached);
    return g_strdup_printf(reached[problem.room] ? _("The %s lies behind its own door")
                                                 : _("The %s cannot be reached"),
                           key);
}

static char *describe_pacing(DwProblem problem, const DwJourney *journey, const char *room) {
    const int first = problem.first_beat + 1;
    const int last = problem.last_beat + 1;
    switch (problem.kind) {
    case DW_PROBLEM_IDLE:
        return g_strdup_printf(_("Beats %d to %d go back through known rooms, and nothing happens"),
                               first, last);
    case DW_PROBLEM_EVENT_IN_SAFETY:
        return g_strdup_printf(_("Beat %d has an event, but the %s is a safe room"), last, room);
    case DW_PROBLEM_DANGER_AT_ONCE:
        return g_strdup(_("The player meets danger in the very first beat"));
    case DW_PROBLEM_EVENT_TOO_CALM:
        return g_strdup_printf(dw_event_is_danger(journey->beats[problem.last_beat].event)
                                   ? _("The curve is too calm at beat %d for a monster or a chase")
                                   : _("The curve is too calm at beat %d for an event"),
                               last);
    case DW_PROBLEM_NO_OMEN:
        return g_strdup_printf(_("No omen comes before the first danger, at beat %d"), last);
    case DW_PROBLEM_STINGERS_CLOSE:
        return g_strdup_printf(_("The stingers at beats %d and %d are less than %d beats apart"),
                               first, last, DW_STINGER_GAP);
    case DW_PROBLEM_EVENT_REPEATS:
        return g_strdup_printf(_("Beats %d to %d all have the same event"), first, last);
    case DW_PROBLEM_TOO_BRIGHT:
        return g_strdup_printf(_("The %s is lit at beat %d, where the curve is tense"), room, last);
    case DW_PROBLEM_TOO_DARK:
        return g_strdup_printf(_("The %s is dark at beat %d, where the curve is calm"), room, last);
    case DW_PROBLEM_NO_DANGER:
        return g_strdup_printf(_("Beats %d to %d are tense, but have no monster or chase"), first,
                               last);
    default:
        g_assert(problem.kind == DW_PROBLEM_EMPTY_PEAK);
        return g_strdup_printf(_("The peak at beat %d has no monster or chase"), last);
    }
}

char *dw_journey_describe_problem(DwProblem problem, const DwManor *manor,
                                  const DwAnalysis *analysis, const DwCurve *curve) {
    g_autofree char *room = problem.room < 0 ? NULL : dw_room_title(&manor->rooms[problem.room]);
    if (problem.key)
        return describe_key(problem, manor, room);
    switch (problem.kind) {
    case DW_PROBLEM_ROOM_NARROW:
        return g_strdup_printf(_("Part of the %s is only one tile wide"), room);
    case DW_PROBLEM_ROOM_FLOATS:
        return g_strdup_printf(_("The %s does not stand on the floor below"), room);
    case DW_PROBLEM_NO_FRONT_DOOR:
        return g_strdup_printf(_("The journey starts in the %s, which has no front door"), room);
    case DW_PROBLEM_STAIR_ASTRAY:
        return room ? g_strdup_printf(
                          _("The stair in the %s does not fit within one room on each floor"), room)
                    : g_strdup(_("A stair stands outside the house"));
    case DW_PROBLEM_DOOR_ON_STAIR:
        return g_strdup_printf(_("A door opens onto the stair in the %s"), room);
    case DW_PROBLEM_THROUGH_PRIVATE: {
        g_autofree char *beyond = dw_room_title(&manor->rooms[problem.other]);
        return g_strdup_printf(_("The only way to the %s is through the %s, which is private"),
                               beyond, room);
    }
    case DW_PROBLEM_NO_GOAL:
        return g_strdup(_("The journey has no goal"));
    case DW_PROBLEM_TOO_TANGLED:
        return g_strdup(_("There are too many bolts, and keys that can be fetched in any order, to "
                          "find the shortest way"));
    case DW_PROBLEM_BOLTED_IN:
        return g_strdup_printf(_("The %s is bolted from inside, and has no other way in"), room);
    case DW_PROBLEM_BEATS_ASTRAY:
        return g_strdup(_("The beats in the file are not a shortest way to the goal"));
    case DW_PROBLEM_JOURNEY_LENGTH:
        return g_strdup_printf(DW_PLURAL("The journey has %d beat, but the curve has %d points",
                                         "The journey has %d beats, but the curve has %d points",
                                         analysis->path_length),
                               analysis->path_length, curve->count);
    default:
        return describe_pacing(problem, analysis->journey, room);
    }
}
