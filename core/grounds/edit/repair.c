#include "core/grounds/edit/repair.h"

#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/edit/reconnect.h"
#include "core/grounds/problems.h"
#include "core/grounds/search/search.h"

static DwGrounds *lay_out_anew(const DwGrounds *grounds, const DwIntent *intent) {
    DwRequest request = dw_request_defaults(intent);
    request.intent.method = DW_METHOD_DEFAULT;
    g_autoptr(DwGrounds) fresh = dw_grounds_evolve(&request, grounds, NULL);
    if (!fresh)
        return NULL;
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(fresh);
    return dw_grounds_route_is_short(fresh, analysis->route.length) ? NULL
                                                                    : g_steal_pointer(&fresh);
}

static DwGrounds *mend_clash(const DwGrounds *grounds, const DwRoute *route, int cell) {
    g_autoptr(DwGrounds) mended = dw_grounds_copy(grounds);
    g_autofree bool *changed = DW_NEW(bool, dw_grounds_area(grounds));
    g_autofree bool *walkable = DW_NEW(bool, dw_grounds_area(grounds));
    changed[cell] = true;
    for (int i = 0; i < route->length; i++)
        walkable[route->cells[i]] = true;
    for (int i = 0; i < grounds->monster_count; i++)
        walkable[grounds->monsters[i].cell] = true;
    DwRandom random = dw_random_stream(0, 0, 0);
    const DwMending mending = {grounds->locks, .walkable = walkable, .changed = changed,
                               .keeps_shores = true};
    return dw_grounds_mend(mended, &mending, &random, NULL) ? g_steal_pointer(&mended) : NULL;
}

static DwGrounds *free_monsters(const DwGrounds *grounds, int cell) {
    const int ground = dw_grounds_nearest_walkable(grounds, cell, grounds->start);
    if (ground == cell)
        return NULL;
    DwGrounds *freed = dw_grounds_copy(grounds);
    for (int i = 0; i < freed->monster_count; i++)
        if (freed->monsters[i].cell == cell)
            freed->monsters[i].cell = ground;
    return freed;
}

DwGrounds *dw_grounds_repair(const DwGrounds *grounds, const DwIntent *intent, int problem) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(GArray) problems = dw_grounds_problems(grounds, analysis);
    g_assert(problem >= 0 && (guint)problem < problems->len);
    const DwGroundsProblem *found = &g_array_index(problems, DwGroundsProblem, problem);
    switch (found->kind) {
    case DW_GROUNDS_NO_ROUTE:
        return dw_grounds_reconnect(grounds);
    case DW_GROUNDS_SHORT_ROUTE:
        return lay_out_anew(grounds, intent);
    case DW_GROUNDS_CLASH:
        return mend_clash(grounds, &analysis->route, found->cell);
    case DW_GROUNDS_BURIED_MONSTER:
        return free_monsters(grounds, found->cell);
    }
    g_assert_not_reached();
}
