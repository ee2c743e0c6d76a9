#include "core/manor/search/survey.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/problems.h"
#include "core/manor/search/masonry.h"
#include "core/manor/search/outline.h"
#include "core/manor/size.h"

enum {
    MAX_SOURCE_ROOMS = 1024,
    /* Rooms that a run may add. The paper's can add one each generation; ours stays near its plan.
     */
    PAPER_SPARE_SLOTS = 128,
    SPARE_SLOTS = 24,
};

static bool choose_size(DwSite *site, const DwManor *source, GError **error) {
    const DwRequest *request = &site->request;
    site->width = request->width;
    site->height = request->height;
    if (site->width == 0 && source && !request->intent.auto_size) {
        site->width = source->width;
        site->height = source->height;
    } else if (site->width == 0) {
        dw_manor_suggest_size(site->path_length, request->intent.method, &site->width,
                              &site->height);
    }
    if (site->width > 0 && site->height > 0 && MAX(site->width, site->height) <= DW_MANOR_MAX_SIDE)
        return true;
    return DW_FAIL(error, DW_ERROR_LIMIT, _("A manor cannot be %dx%d; the limit is %dx%d"),
                   site->width, site->height, DW_MANOR_MAX_SIDE, DW_MANOR_MAX_SIDE);
}

static bool check_capacity(const DwSite *site, GError **error) {
    const DwMethod method = site->request.intent.method;
    if (site->house_area >= dw_manor_least_area(site->path_length, method) &&
        (site->source || MIN(site->width, site->height) >= DW_MANOR_MIN_SIDE))
        return true;
    int width = site->width;
    int height = site->height;
    dw_manor_grow_size(site->path_length, method, &width, &height);
    if (site->source && width == site->width && height == site->height)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("This outline cannot hold a path of %d rooms; a full %dx%d house can"),
                       site->path_length, width, height);
    return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                   _("A %dx%d house cannot hold a path of %d rooms; %dx%d can"), site->width,
                   site->height, site->path_length, width, height);
}

static bool lock_causes(DwProblem problem, const DwManor *source) {
    switch (problem.kind) {
    case DW_PROBLEM_ROOM_SMALL:
    case DW_PROBLEM_ROOM_SPLIT:
        return source->layout_locked || source->rooms[problem.room].locks & DW_LOCK_SHAPE;
    case DW_PROBLEM_TOO_MANY_PROPS:
        return source->rooms[problem.room].locks & DW_LOCK_PROPS;
    case DW_PROBLEM_DOOR_ASTRAY:
    case DW_PROBLEM_DOOR_SECOND:
        return source->layout_locked || source->doors[problem.door].locked;
    default:
        return false;
    }
}

static bool check_locked_faults(const DwSite *site, GError **error) {
    g_autoptr(GArray) problems =
        dw_manor_problems(site->source, site->source_facts, site->path_length);
    for (guint i = 0; i < problems->len; i++) {
        const DwProblem problem = g_array_index(problems, DwProblem, i);
        if (!lock_causes(problem, site->source))
            continue;
        g_autofree char *text =
            dw_problem_describe(problem, site->source, site->source_facts, site->path_length);
        return DW_FAIL(error, DW_ERROR_LOCKED, _("%s, and a lock keeps it so"), text);
    }
    return true;
}

static bool pin_tile(DwSite *site, int x, int y) {
    if (x >= site->width || y >= site->height)
        return false;
    site->pinned[y * site->width + x] = true;
    return true;
}

/* Returns whether everything that is locked lies on the grid. */
static bool take_locks(DwSite *site) {
    const DwManor *source = site->source;
    bool fits = true;
    for (int slot = 0; slot < source->room_count; slot++) {
        site->locks[slot] = source->rooms[slot].locks | (source->layout_locked ? DW_LOCK_SHAPE : 0);
        site->kept[slot] = site->locks[slot] != 0;
    }
    if (source->start_locked) {
        site->locked_start = source->start;
        site->kept[source->start] = true;
    }
    for (int y = 0; y < source->height; y++) {
        for (int x = 0; x < source->width; x++) {
            const int slot = dw_manor_room_at(source, x, y);
            if (slot != DW_OUTSIDE && site->locks[slot] & DW_LOCK_SHAPE)
                fits &= pin_tile(site, x, y);
        }
    }
    site->forced = DW_NEW(DwSlotPair, source->door_count);
    for (int i = 0; i < source->door_count; i++) {
        const DwDoor *door = &source->doors[i];
        const DwDoorFacts *facts = &site->source_facts->doors[i];
        if (!door->locked && !site->frozen)
            continue;
        fits &= pin_tile(site, door->a.x, door->a.y) && pin_tile(site, door->b.x, door->b.y);
        site->kept[facts->a] = site->kept[facts->b] = true;
        site->forced[site->forced_count++] = (DwSlotPair){(int16_t)facts->a, (int16_t)facts->b};
    }
    return fits;
}

/* Lays the source on the grid and mends what hand editing broke. On a grid of another size the
 * outline means nothing, so all the ground becomes house. */
static bool take_ground(DwSite *site) {
    const DwManor *source = site->source;
    const bool resized = site->width != source->width || site->height != source->height;
    for (int y = 0; y < site->height; y++) {
        for (int x = 0; x < site->width; x++) {
            const int slot = dw_manor_room_at(source, x, y);
            const bool annexed = slot == DW_OUTSIDE && resized && !site->frozen;
            site->ground[y * site->width + x] = (int16_t)(annexed ? site->source_slots : slot);
        }
    }
    g_auto(DwFloor) floor = {0};
    g_auto(DwMason) mason = {0};
    dw_floor_init(&floor, site);
    dw_mason_init(&mason, site);
    dw_floor_lay_ground(&floor);
    dw_mason_begin(&mason, &floor);
    for (int slot = 0; slot < floor.slots; slot++)
        dw_mason_touch(&mason, slot);
    if (!dw_mason_repair(&mason))
        return false;
    DW_COPY(site->ground, floor.tiles, site->width * site->height);
    return true;
}

static bool fail_on_broken_room(const DwSite *site, GError **error) {
    g_autoptr(GArray) problems =
        dw_manor_problems(site->source, site->source_facts, site->path_length);
    for (guint i = 0; i < problems->len; i++) {
        const DwProblem problem = g_array_index(problems, DwProblem, i);
        if (problem.kind != DW_PROBLEM_ROOM_SMALL && problem.kind != DW_PROBLEM_ROOM_SPLIT)
            continue;
        g_autofree char *text =
            dw_problem_describe(problem, site->source, site->source_facts, site->path_length);
        return DW_FAIL(error, DW_ERROR_LOCKED,
                       _("%s, and locks or the outline leave no way to mend it"), text);
    }
    return DW_FAIL(error, DW_ERROR_LOCKED, _("A %dx%d grid would leave a locked room too small"),
                   site->width, site->height);
}

static bool take_source(DwSite *site, const DwManor *source, GError **error) {
    if (source->room_count > MAX_SOURCE_ROOMS)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("A manor of more than %d rooms cannot be evolved"),
                       MAX_SOURCE_ROOMS);
    site->source = dw_manor_ref(source);
    site->source_facts = dw_manor_analyse(source);
    site->source_slots = source->room_count;
    const bool resized = site->width != source->width || site->height != source->height;
    if (resized || site->request.approach == DW_APPROACH_AFRESH)
        site->request.approach = DW_APPROACH_REBUILD;
    site->frozen = source->layout_locked ||
                   (dw_site_is_gentle(site) && dw_manor_is_valid(source, site->path_length));
    if (!check_locked_faults(site, error))
        return false;
    if (!take_locks(site))
        return DW_FAIL(error, DW_ERROR_LOCKED,
                       _("Locked rooms or doors would lie outside a %dx%d grid"), site->width,
                       site->height);
    return take_ground(site) || fail_on_broken_room(site, error);
}

static void assign_roles(DwSite *site) {
    const DwIntent *intent = &site->request.intent;
    DwScares scares[DW_CURVE_MAX_POINTS];
    DwCurve closest;
    site->lowest_error =
        dw_curve_closest_reachable(&intent->curve, intent->model, NULL, &closest, scares);
    const double highest = dw_curve_highest(&closest);
    int last_climax = -DW_CURVE_MAX_POINTS;
    for (int step = 0; step < closest.count; step++) {
        if (highest > 0 && closest.values[step] == highest && step - last_climax > 8) {
            site->roles[step] = DW_ROLE_CLIMAX;
            last_climax = step;
        } else if (scares[step].monster) {
            site->roles[step] = DW_ROLE_LAIR;
        } else if (step > 0 && step + 1 < closest.count && scares[step + 1].monster) {
            site->roles[step] = DW_ROLE_APPROACH;
        }
    }
}

static double error_along_source(const DwSite *site) {
    if (!site->source || !dw_manor_is_valid(site->source, site->path_length))
        return G_MAXDOUBLE;
    DwScareLock locks[DW_CURVE_MAX_POINTS];
    dw_analysis_path_locks(site->source_facts, site->source, site->path_length, locks);
    return dw_curve_closest_reachable(&site->request.intent.curve, site->request.intent.model,
                                      locks, NULL, NULL);
}

static void plan_rooms(DwSite *site) {
    DwRandom random = dw_random_stream(site->request.intent.seed, UINT64_MAX, 1);
    const int length = site->path_length;
    site->required_side_rooms = dw_manor_required_side_rooms(length);
    const int by_area = site->house_area / dw_random_between(&random, 17, 21);
    const int spare = site->house_area >= (length + site->required_side_rooms + 1) * 16;
    site->wanted_rooms =
        CLAMP(by_area, length + site->required_side_rooms + spare, length + MAX(4, length));
    if (site->request.approach == DW_APPROACH_ADAPT)
        site->inertia = dw_site_is_gentle(site) ? 0.25 : 0.05 / site->wanted_rooms;
}

static bool gives_up_source(const DwRequest *request, const DwManor *source) {
    const bool resized =
        request->width && (request->width != source->width || request->height != source->height);
    return (resized || request->approach == DW_APPROACH_AFRESH) && !dw_manor_has_locks(source);
}

DwSite *dw_site_new(const DwRequest *request, const DwManor *source, GError **error) {
    g_autoptr(DwSite) site = DW_NEW(DwSite, 1);
    site->request = *request;
    site->path_length = request->intent.curve.count;
    site->locked_start = -1;
    const bool afresh = !source || gives_up_source(request, source);
    site->request.intent.auto_size &= afresh;
    if (!choose_size(site, source, error))
        return NULL;

    const int tiles = site->width * site->height;
    site->slot_capacity =
        (afresh ? 0 : 2 * source->room_count) + 2 * site->path_length +
        (request->intent.method == DW_METHOD_PAPER ? PAPER_SPARE_SLOTS : SPARE_SLOTS);
    site->ground = DW_NEW(int16_t, tiles);
    site->pinned = DW_NEW(bool, tiles);
    site->kept = DW_NEW(bool, site->slot_capacity);
    site->locks = DW_NEW(int, site->slot_capacity);
    if (afresh)
        site->request.approach = DW_APPROACH_AFRESH;
    else if (!take_source(site, source, error))
        return NULL;
    if (afresh && request->intent.method == DW_METHOD_DEFAULT)
        dw_outline_carve(site);
    for (int tile = 0; tile < tiles; tile++)
        site->house_area += site->ground[tile] != DW_OUTSIDE;
    /* A house that already holds the path shows that it can, however tight it is. */
    const bool proven = !afresh && site->request.approach == DW_APPROACH_ADAPT &&
                        site->source_facts->path_length >= site->path_length;
    if (!site->frozen && !proven && !check_capacity(site, error))
        return NULL;
    assign_roles(site);
    plan_rooms(site);
    site->error_to_beat = error_along_source(site);
    return g_steal_pointer(&site);
}

void dw_site_free(DwSite *site) {
    g_clear_pointer(&site->source, dw_manor_unref);
    g_clear_pointer(&site->source_facts, dw_analysis_unref);
    g_free(site->ground);
    g_free(site->pinned);
    g_free(site->kept);
    g_free(site->locks);
    g_free(site->forced);
    g_free(site);
}
