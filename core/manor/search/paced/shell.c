#include "core/manor/search/paced/shell.h"

#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/house/remodel.h"

#include <math.h>

/* The doors and stairs as they are gathered. */
typedef struct {
    DwShell *shell;
    DwHouseWay *ways;
    int count;
    int *of_border; /* the way in each border, plus one */
    int *leaders;   /* a union-find over the rooms */
} Openings;

static int leader_of(int *leaders, int room) {
    while (leaders[room] != room)
        room = leaders[room] = leaders[leaders[room]];
    return room;
}

static void add_way(Openings *all, DwHouseWay way, DwShellOpening opening) {
    all->shell->openings[all->count] = opening;
    all->ways[all->count++] = way;
    if (opening.kind != DW_OPENING_SPARE)
        all->leaders[leader_of(all->leaders, way.a)] = leader_of(all->leaders, way.b);
}

static void open_border(Openings *all, int index, DwOpeningKind kind) {
    const DwBorder *border = &all->shell->adjacency->borders[index];
    all->of_border[index] = all->count + 1;
    add_way(all, (DwHouseWay){border->a, border->b, -1, -1, .bolt = -1},
            (DwShellOpening){kind, border->spot});
}

static int border_between(const DwAdjacency *adjacency, int a, int b) {
    for (int i = adjacency->first[a]; i < adjacency->first[a + 1]; i++)
        if (dw_adjacency_neighbour(adjacency, a, i) == b)
            return adjacency->of_rooms[i];
    return -1;
}

/* A key of the source by the order of its finding; none if its journey does not find it. */
static DwKeys renumber(const DwJourney *journey, DwKeys key) {
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        if (beat->found & key)
            return dw_key(dw_keys_count((beat->held & ~beat->found) | (beat->found & (key - 1))));
    }
    return 0;
}

static void keep_openings(Openings *all, const DwBrief *brief) {
    const DwShell *shell = all->shell;
    const DwManor *manor = shell->manor;
    g_autoptr(DwWays) present = dw_ways_of_manor(manor);
    for (int i = 0; i < present->way_count; i++) {
        DwHouseWay way = present->ways[i];
        if (way.stair >= 0) {
            add_way(all, way, (DwShellOpening){DW_OPENING_FIXED});
            continue;
        }
        const DwDoor *door = &manor->doors[way.door];
        const int border = border_between(shell->adjacency, way.a, way.b);
        if (border >= 0 && all->of_border[border] && !door->locked)
            continue;
        if (border >= 0)
            all->of_border[border] = all->count + 1;
        const bool main = manor->layout_locked || (dw_shell_is_circulation(shell, way.a) &&
                                                   dw_shell_is_circulation(shell, way.b));
        way.needs = way.needs ? renumber(brief->facts->journey, way.needs) : 0;
        add_way(
            all, way,
            (DwShellOpening){door->locked ? DW_OPENING_FIXED
                             : main       ? DW_OPENING_MAIN
                                          : DW_OPENING_OWN,
                             {door->a.x, door->a.y, door->b.x - door->a.x, door->b.y - door->a.y}});
    }
}

/* How well a border suits the door by which `room` is usually entered; 0 for not at all. */
static double entry_worth(const DwShell *shell, int room, const DwBorder *border) {
    const int other = border->a + border->b - room;
    const DwRoomType *type = shell->types[room];
    const DwRoomType *beyond = shell->types[other];
    const double wall = MIN(border->length, 3) / 10.0;
    if (dw_type_list_has(type->opens_off, beyond) &&
        (shell->is_private[room] || !shell->is_private[other]))
        return 6 + wall;
    if (shell->is_private[other])
        return shell->is_private[room] ? 1 + wall : 0;
    switch (beyond->role) {
    case DW_ROLE_HALL:
    case DW_ROLE_LANDING:
        return (type->quarters & beyond->quarters ? 5 : 4) + wall;
    case DW_ROLE_CORRIDOR:
        return 4.95 + wall;
    case DW_ROLE_ROOM:
        return 2 + (type->quarters & beyond->quarters ? 1 : 0) + wall;
    default:
        return 1.5 + wall;
    }
}

/* Joins a room that the start cannot reach to the best of its neighbours that it can. */
static bool give_entry(Openings *all, int room, double least) {
    const DwAdjacency *adjacency = all->shell->adjacency;
    const int home = leader_of(all->leaders, all->shell->manor->start);
    int best = -1;
    for (int i = adjacency->first[room];
         leader_of(all->leaders, room) != home && i < adjacency->first[room + 1]; i++) {
        const int other = dw_adjacency_neighbour(adjacency, room, i);
        const double worth =
            entry_worth(all->shell, room, &adjacency->borders[adjacency->of_rooms[i]]);
        if (worth >= least && leader_of(all->leaders, other) == home) {
            best = i;
            least = worth;
        }
    }
    if (best < 0)
        return false;
    all->shell->is_private[room] |=
        all->shell->is_private[dw_adjacency_neighbour(adjacency, room, best)];
    open_border(all, adjacency->of_rooms[best], DW_OPENING_OWN);
    return true;
}

static bool is_main_border(const DwShell *shell, const DwBorder *border) {
    const DwRoomRole a = shell->types[border->a]->role;
    const DwRoomRole b = shell->types[border->b]->role;
    return a != DW_ROLE_ROOM && b != DW_ROLE_ROOM && border->length > 1;
}

static bool may_have_spare_door(const DwShell *shell, const DwBorder *border) {
    const DwRoomType *a = shell->types[border->a];
    const DwRoomType *b = shell->types[border->b];
    const unsigned roles = 1U << a->role | 1U << b->role;
    if (shell->is_private[border->a] || shell->is_private[border->b] ||
        roles & (1U << DW_ROLE_PORCH | 1U << DW_ROLE_STAIR))
        return false;
    return roles != 1U << DW_ROLE_ROOM || (border->length > 1 && a->quarters & b->quarters);
}

static void hang_doors(Openings *all) {
    static const double standards[] = {4, 6, 4, 3, 1, 0};
    const DwShell *shell = all->shell;
    const DwAdjacency *adjacency = shell->adjacency;
    for (int i = 0; i < adjacency->border_count; i++) {
        const DwBorder *border = &adjacency->borders[i];
        const bool apart = leader_of(all->leaders, border->a) != leader_of(all->leaders, border->b);
        if (!all->of_border[i] && is_main_border(shell, border) && (apart || !shell->from_source))
            open_border(all, i, DW_OPENING_MAIN);
    }
    /* A room that opens off another waits for that one to have its own door. */
    for (int pass = 0; pass < DW_COUNT(standards); pass++)
        for (bool joined = true; joined;) {
            joined = false;
            for (int room = 0; room < shell->manor->room_count; room++)
                if (pass > 0 || !shell->types[room]->opens_off)
                    joined |= give_entry(all, room, standards[pass]);
        }
    for (int i = 0; !shell->manor->layout_locked && i < adjacency->border_count; i++)
        if (!all->of_border[i] && may_have_spare_door(shell, &adjacency->borders[i]))
            open_border(all, i, DW_OPENING_SPARE);
}

static void find_openings(DwShell *shell, const DwBrief *brief) {
    const DwManor *manor = shell->manor;
    const int most = manor->door_count + manor->stair_count + shell->adjacency->border_count;
    g_autofree int *of_border = DW_NEW(int, shell->adjacency->border_count);
    g_autofree int *leaders = DW_NEW(int, manor->room_count);
    for (int room = 0; room < manor->room_count; room++)
        leaders[room] = room;
    shell->openings = DW_NEW(DwShellOpening, most);
    Openings all = {shell, DW_NEW(DwHouseWay, most), 0, of_border, leaders};
    keep_openings(&all, brief);
    hang_doors(&all);
    shell->ways = dw_ways_new(manor->room_count, all.ways, all.count);
    shell->ways->start = manor->start;
    shell->ways->escape = brief->request.intent.journey.escape;
}

static int room_of_type(const DwShell *shell, const DwRoomType *type) {
    for (int room = 0; room < shell->manor->room_count; room++)
        if (shell->types[room] == type)
            return room;
    return -1;
}

static bool are_near(const DwShell *shell, int room, const char *list) {
    const DwAdjacency *adjacency = shell->adjacency;
    for (int i = adjacency->first[room]; i < adjacency->first[room + 1]; i++) {
        const int between = dw_adjacency_neighbour(adjacency, room, i);
        for (int k = adjacency->first[between]; k < adjacency->first[between + 1]; k++)
            if (dw_type_list_has(list, shell->types[dw_adjacency_neighbour(adjacency, between, k)]))
                return true;
        if (dw_type_list_has(list, shell->types[between]))
            return true;
    }
    return false;
}

static double judge(const DwShell *shell) {
    const DwSetting *setting = dw_setting_builtin();
    const DwFloors floors = shell->manor->floors;
    double merit = 1 - 0.2 * MAX(0, (double)floors.width / floors.height - 1.6);
    for (int i = 0; i < setting->type_count; i++) {
        const DwRoomType *type = &setting->types[i];
        const int room = type->essential ? room_of_type(shell, type) : 0;
        if (type->essential && (room < 0 || (type->near && !are_near(shell, room, type->near))))
            merit -= 0.3;
    }
    for (int room = 0; room < shell->manor->room_count; room++)
        merit -= shell->types[room]->share == 0 ? 2.0 / shell->manor->room_count : 0;
    return MAX(merit, 0);
}

/* Takes over `manor`. `uses` may be NULL. */
static DwShell *shell_new(const DwBrief *brief, DwManor *manor, const DwRoomUse *uses,
                          DwRandom *random) {
    DwShell *shell = g_atomic_rc_box_new0(DwShell);
    shell->manor = manor;
    shell->from_source = !uses;
    shell->adjacency = dw_adjacency_new(manor);
    shell->types = DW_NEW(const DwRoomType *, manor->room_count);
    shell->is_private = DW_NEW(bool, manor->room_count);
    g_autofree DwRoomUse *guessed = uses ? NULL : dw_manor_guess_uses(manor, shell->adjacency);
    dw_manor_choose_types(manor, shell->adjacency, uses ? uses : guessed, random, shell->types);
    for (int room = 0; room < manor->room_count; room++)
        shell->is_private[room] = manor->rooms[room].type ? manor->rooms[room].is_private
                                                          : shell->types[room]->is_private;
    find_openings(shell, brief);
    /* A little chance, or every seed would settle on the same best house. */
    shell->merit = judge(shell) - (uses ? 0.3 * dw_random_unit(random) : 0);
    return shell;
}

DwShell *dw_shell_invent(const DwBrief *brief, DwRandom *random) {
    const DwTile limit =
        brief->size.x ? brief->size : (DwTile){DW_MANOR_MAX_SIDE, DW_MANOR_MAX_SIDE};
    const int rooms = (int)round(brief->rooms * (0.85 + 0.3 * dw_random_unit(random)));
    const DwMassing massing = dw_massing_choose(rooms, brief->floors, limit, random);
    DwTile size;
    dw_massing_measure(&massing, &size);
    if (size.x > limit.x || size.y > limit.y)
        return NULL;
    g_autofree DwRoomUse *uses = NULL;
    DwManor *manor = dw_massing_build(&massing, brief->size.x ? limit : size, &uses);
    return shell_new(brief, manor, uses, random);
}

DwShell *dw_shell_from_source(const DwBrief *brief, int changes, DwRandom *random) {
    g_assert(brief->keeps_walls && (changes == 0 || brief->remodels));
    DwManor *manor = dw_manor_copy(brief->source);
    if (changes > 0)
        dw_manor_remodel(manor,
                         &(DwRemodelling){changes, brief->rooms, brief->request.intent.auto_size},
                         random);
    DwShell *shell = shell_new(brief, manor, NULL, random);
    shell->is_source = changes == 0;
    return shell;
}

DwShell *dw_shell_ref(DwShell *shell) {
    return g_atomic_rc_box_acquire(shell);
}

static void clear_shell(gpointer data) {
    DwShell *shell = data;
    dw_manor_unref(shell->manor);
    dw_adjacency_free(shell->adjacency);
    dw_ways_free(shell->ways);
    g_free(shell->types);
    g_free(shell->is_private);
    g_free(shell->openings);
}

void dw_shell_unref(DwShell *shell) {
    g_atomic_rc_box_release_full(shell, clear_shell);
}
