#include "core/base/memory.h"
#include "core/grounds/search/site.h"

#include <math.h>

static bool is_movable(const DwGroundsSite *site, const DwGroundsMonster *monster) {
    return !monster->locked && !site->wishes.keeps_monsters && !site->frozen[monster->cell];
}

double dw_grounds_site_kept_monsters(const DwGroundsSite *site, int stretch) {
    double tension = 0;
    for (int i = 0; i < site->grounds->monster_count; i++) {
        const DwGroundsMonster *monster = &site->grounds->monsters[i];
        if (site->analysis->stretch_of[monster->cell] == stretch && !is_movable(site, monster))
            tension += dw_monster_tension(site->analysis->distance[monster->cell]);
    }
    return tension;
}

void dw_grounds_site_remove_monsters(DwGroundsSite *site, int stretch) {
    DwGrounds *grounds = site->grounds;
    for (int i = grounds->monster_count - 1; i >= 0; i--)
        if ((stretch < 0 || site->analysis->stretch_of[grounds->monsters[i].cell] == stretch) &&
            is_movable(site, &grounds->monsters[i]))
            dw_grounds_remove_monster(grounds, i);
}

void dw_grounds_site_remove_trapped_monsters(DwGroundsSite *site) {
    DwGrounds *grounds = site->grounds;
    for (int i = grounds->monster_count - 1; i >= 0; i--)
        if (site->analysis->steps[grounds->monsters[i].cell] < 0 &&
            is_movable(site, &grounds->monsters[i]))
            dw_grounds_remove_monster(grounds, i);
    dw_grounds_site_analyse(site);
}

/* Scenery carries the first of the tension, more of it if that is extreme or the lean is
 * psychological, and whole monsters beside the route the rest. */
double dw_grounds_site_monster_share(const DwGroundsSite *site, int stretch) {
    const double lean = site->grounds->lean;
    const double extreme = CLAMP((site->wanted[stretch] - DW_CURVE_USUAL_TOP) / 3, 0, 1);
    const double scenery = MAX(0, 0.75 + MAX(-0.4 * lean, extreme) - site->wishes.monsters);
    const double each = dw_monster_tension(1);
    const double kept = dw_grounds_site_kept_monsters(site, stretch);
    const double rest = MAX(0, site->wanted[stretch] - kept);
    return kept +
           (dw_grounds_site_has_scenery(site) ? each * floor(MAX(0, rest - scenery) / each) : rest);
}

/* The cells near a stretch from which a monster could come at the player, not being behind a
 * wall. */
static GArray *list_lairs(const DwGroundsSite *site, int stretch) {
    const DwGroundsAnalysis *analysis = site->analysis;
    const DwStretchFigures *figures = &analysis->stretches[stretch];
    const int reach = DW_MONSTER_REACH + figures->length / 2;
    const div_t middle = div(figures->middle, analysis->width);
    GArray *lairs = g_array_new(FALSE, FALSE, sizeof(int));
    for (int y = middle.quot - reach; y <= middle.quot + reach; y++)
        for (int x = middle.rem - reach; x <= middle.rem + reach; x++) {
            const int cell = dw_grounds_cell(site->grounds, x, y);
            if (cell != DW_NO_CELL && analysis->stretch_of[cell] == stretch &&
                !site->frozen[cell] && analysis->distance[cell] <= DW_MONSTER_REACH &&
                analysis->steps[cell] >= 0 &&
                ABS(analysis->steps[cell] - analysis->steps[figures->middle]) <= reach + 2)
                g_array_append_val(lairs, cell);
        }
    return lairs;
}

/* Monsters lurk in hiding places, apart from each other, and off the start and the goal. */
static double lair_merit(DwGroundsSite *site, int stretch, int cell, const GArray *taken) {
    const DwGrounds *grounds = site->grounds;
    double merit =
        dw_random_unit(&site->random) + 0.3 * MIN(dw_grounds_dread(grounds, cell), 3) -
        0.15 * dw_grounds_apart(grounds, cell, site->analysis->stretches[stretch].middle);
    for (guint i = 0; i < taken->len; i++) {
        const int apart = dw_grounds_apart(grounds, cell, g_array_index(taken, int, i));
        merit -= apart == 0 ? 8 : 2.0 / apart;
    }
    return merit - 30 * (cell == grounds->start) - 10 * (cell == grounds->goal);
}

void dw_grounds_site_place_monsters(DwGroundsSite *site, int stretch, double tension) {
    g_assert(stretch >= 0 && stretch < site->analysis->stretch_count);
    DwGrounds *grounds = site->grounds;
    const DwGroundsAnalysis *analysis = site->analysis;
    dw_grounds_site_remove_monsters(site, stretch);
    g_autoptr(GArray) lairs = list_lairs(site, stretch);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(int));
    const double grain = dw_monster_tension(DW_MONSTER_REACH);
    double left = round(tension / grain) * grain;
    while (left > 0) {
        const double ideal = left / ceil(left / dw_monster_tension(0));
        /* The last monster of a stretch has to be exact; the others can be made up for. */
        const double strictness = ideal == left ? 100 : 6;
        int best = DW_NO_CELL;
        double most = -G_MAXDOUBLE;
        for (guint i = 0; i < lairs->len; i++) {
            const int cell = g_array_index(lairs, int, i);
            const double adds = dw_monster_tension(analysis->distance[cell]);
            const double merit =
                lair_merit(site, stretch, cell, taken) - strictness * fabs(adds - ideal);
            if (adds < 2 * left && merit > most) {
                best = cell;
                most = merit;
            }
        }
        if (best == DW_NO_CELL || grounds->monster_count == DW_GROUNDS_MAX_MONSTERS)
            break;
        g_array_append_val(taken, best);
        dw_grounds_add_monster(grounds, best, false);
        left -= dw_monster_tension(analysis->distance[best]);
    }
}
