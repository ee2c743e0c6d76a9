#include "core/manor/problems.h"

#include "core/base/i18n.h"
#include "core/manor/journey/rules.h"
#include "core/manor/names.h"

static void add_if(GArray *problems, bool broken, DwProblemKind kind, int room, int door) {
    const DwProblem problem = {kind, room, door};
    if (broken)
        g_array_append_val(problems, problem);
}

GArray *dw_manor_problems(const DwManor *manor, const DwAnalysis *analysis, int curve_length) {
    GArray *problems = g_array_new(FALSE, FALSE, sizeof(DwProblem));
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomFacts *facts = &analysis->rooms[room];
        const DwScares scares = manor->rooms[room].scares;
        add_if(problems, !manor->paced && facts->area < DW_ROOM_MIN_TILES, DW_PROBLEM_ROOM_SMALL,
               room, -1);
        add_if(problems, facts->pieces > 1, DW_PROBLEM_ROOM_SPLIT, room, -1);
        add_if(problems, scares.stingers > DW_MAX_STINGERS || scares.lights > DW_MAX_LIGHTS,
               DW_PROBLEM_TOO_MANY_PROPS, room, -1);
        add_if(problems, facts->depth < 0,
               facts->door_count ? DW_PROBLEM_UNREACHABLE : DW_PROBLEM_NO_DOOR, room, -1);
    }
    for (int door = 0; door < manor->door_count; door++) {
        const DwDoorState state = analysis->doors[door].state;
        add_if(problems, state == DW_DOOR_ASTRAY, DW_PROBLEM_DOOR_ASTRAY, -1, door);
        add_if(problems, state == DW_DOOR_SECOND, DW_PROBLEM_DOOR_SECOND, -1, door);
    }
    if (manor->paced)
        return problems;
    add_if(problems, analysis->path_length == 0, DW_PROBLEM_NO_ITEM, -1, -1);
    add_if(problems, analysis->route_tie >= 0, DW_PROBLEM_ROUTE_TIE, analysis->route_tie, -1);
    add_if(problems, analysis->item_tie >= 0, DW_PROBLEM_ITEM_TIE, analysis->item_tie, -1);
    add_if(problems, analysis->path_length > 0 && analysis->path_length != curve_length,
           DW_PROBLEM_PATH_LENGTH, -1, -1);
    return problems;
}

bool dw_manor_is_valid(const DwManor *manor, int curve_length) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_problems(manor, analysis, curve_length);
    return problems->len == 0;
}

static char *describe_pair(const char *format, const DwManor *manor, int a, int b) {
    g_autofree char *first = dw_room_title(&manor->rooms[a]);
    g_autofree char *second = dw_room_title(&manor->rooms[b]);
    return g_strdup_printf(format, first, second);
}

char *dw_problem_describe(DwProblem problem, const DwManor *manor, const DwAnalysis *analysis,
                          int curve_length) {
    g_autofree char *name = problem.room < 0 ? NULL : dw_room_title(&manor->rooms[problem.room]);
    switch (problem.kind) {
    case DW_PROBLEM_ROOM_SMALL: {
        const int area = analysis->rooms[problem.room].area;
        return g_strdup_printf(DW_PLURAL("The %s has %d tile; a room needs %d",
                                         "The %s has %d tiles; a room needs %d", area),
                               name, area, DW_ROOM_MIN_TILES);
    }
    case DW_PROBLEM_ROOM_SPLIT:
        return g_strdup_printf(_("The %s is in separate pieces"), name);
    case DW_PROBLEM_TOO_MANY_PROPS:
        return g_strdup_printf(_("The %s holds more than %d stingers or %d lights"), name,
                               DW_MAX_STINGERS, DW_MAX_LIGHTS);
    case DW_PROBLEM_DOOR_ASTRAY:
        return g_strdup_printf(_("The door at %d, %d is not in a wall between two rooms"),
                               manor->doors[problem.door].a.x, manor->doors[problem.door].a.y);
    case DW_PROBLEM_DOOR_SECOND:
        return describe_pair(_("The %s and the %s share more than one door"), manor,
                             analysis->doors[problem.door].a, analysis->doors[problem.door].b);
    case DW_PROBLEM_NO_DOOR:
        return g_strdup_printf(_("The %s has no door"), name);
    case DW_PROBLEM_UNREACHABLE:
        return g_strdup_printf(_("The %s cannot be reached from the start"), name);
    case DW_PROBLEM_NO_ITEM:
        return g_strdup(_("No item can be reached, so the level has no goal"));
    case DW_PROBLEM_ROUTE_TIE:
        return g_strdup_printf(_("Two equally short routes lead to the %s"), name);
    case DW_PROBLEM_ITEM_TIE:
        return describe_pair(_("The items in the %s and the %s are equally far from the start"),
                             manor, dw_analysis_goal(analysis), problem.room);
    default:
        g_assert(problem.kind == DW_PROBLEM_PATH_LENGTH);
        break;
    }
    return g_strdup_printf(DW_PLURAL("The path has %d room, but the curve has %d points",
                                     "The path has %d rooms, but the curve has %d points",
                                     analysis->path_length),
                           analysis->path_length, curve_length);
}

GArray *dw_manor_list_problems(const DwManor *manor, const DwAnalysis *analysis,
                               const DwCurve *curve) {
    GArray *problems = dw_manor_problems(manor, analysis, curve->count);
    if (manor->paced)
        dw_journey_list_problems(manor, analysis, curve, problems);
    return problems;
}

char *dw_manor_describe_problem(DwProblem problem, const DwManor *manor, const DwAnalysis *analysis,
                                const DwCurve *curve) {
    return problem.kind <= DW_PROBLEM_PATH_LENGTH
               ? dw_problem_describe(problem, manor, analysis, curve->count)
               : dw_journey_describe_problem(problem, manor, analysis, curve);
}
