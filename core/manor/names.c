#include "core/manor/names.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/manor/house/naming.h"
#include "core/manor/house/typing.h"
#include "core/manor/proportions.h"

typedef enum {
    USE_ENTRANCE,
    USE_GOAL,
    USE_HALL,
    USE_PASSAGE,
    USE_SMALL,
    USE_CHAMBER,
    USE_COUNT,
} Use;

static const char *const entrances[] = {N_("Porch"), N_("Foyer"), N_("Vestibule"), N_("Entry"),
                                        N_("Lobby")};
static const char *const goals[] = {N_("Crypt"),  N_("Sanctum"), N_("Vault"),    N_("Ossuary"),
                                    N_("Shrine"), N_("Tomb"),    N_("Reliquary")};
static const char *const halls[] = {
    N_("Great Hall"),   N_("Ballroom"),    N_("Library"),      N_("Chapel"),
    N_("Banquet Hall"), N_("Dining Hall"), N_("Conservatory"), N_("Music Room"),
    N_("Trophy Hall"),  N_("Mirror Hall"), N_("Orangery"),     N_("Theatre"),
    N_("Undercroft"),   N_("Atrium"),      N_("Saloon"),       N_("Organ Hall"),
};
static const char *const passages[] = {
    N_("Gallery"),    N_("Corridor"),     N_("Cloister"),    N_("Cellar Stair"),
    N_("Back Stair"), N_("Long Gallery"), N_("Passage"),     N_("Landing"),
    N_("Arcade"),     N_("Loggia"),       N_("Hallway"),     N_("Attic Stair"),
    N_("Dark Walk"),  N_("Colonnade"),    N_("Tower Stair"), N_("Maids’ Passage"),
};
static const char *const small_rooms[] = {
    N_("Pantry"),    N_("Larder"),     N_("Closet"),      N_("Scullery"), N_("Cell"),
    N_("Alcove"),    N_("Vestry"),     N_("Privy"),       N_("Buttery"),  N_("Coal Store"),
    N_("Boot Room"), N_("Linen Room"), N_("Priest Hole"), N_("Box Room"), N_("Ice Room"),
    N_("Lamp Room"), N_("Gun Room"),   N_("Still Room"),  N_("Dairy"),    N_("Oratory"),
};
static const char *const chambers[] = {
    N_("Nursery"),      N_("Study"),       N_("Parlour"),     N_("Kitchen"),     N_("Bedroom"),
    N_("Boudoir"),      N_("Sick Room"),   N_("Laundry"),     N_("Armoury"),     N_("Aviary"),
    N_("Drawing Room"), N_("Séance Room"), N_("Doll Room"),   N_("Wine Cellar"), N_("Guest Room"),
    N_("Map Room"),     N_("Workshop"),    N_("Surgery"),     N_("Solar"),       N_("Bath House"),
    N_("Clock Room"),   N_("Card Room"),   N_("Archive"),     N_("Studio"),      N_("Red Room"),
    N_("Morning Room"), N_("Sewing Room"), N_("School Room"), N_("Bakery"),      N_("Mortuary"),
};

static const struct {
    const char *const *names;
    int count;
} catalogue[USE_COUNT] = {
    {entrances, DW_COUNT(entrances)},
    {goals, DW_COUNT(goals)},
    {halls, DW_COUNT(halls)},
    {passages, DW_COUNT(passages)},
    {small_rooms, DW_COUNT(small_rooms)},
    {chambers, DW_COUNT(chambers)},
};

/* Finds one of our names, such as "Gallery" or "Gallery B", and returns its use, or USE_COUNT. */
static Use look_up(const char *name, const char **stem) {
    for (Use use = 0; use < USE_COUNT; use++) {
        for (int i = 0; i < catalogue[use].count; i++) {
            *stem = catalogue[use].names[i];
            if (dw_name_has_stem(name, *stem))
                return use;
        }
    }
    return USE_COUNT;
}

/* The one of our names that the room has, or NULL. */
static const char *our_stem(const DwRoom *room) {
    const char *stem = NULL;
    if (look_up(room->name, &stem) != USE_COUNT)
        return stem;
    return room->type ? dw_setting_name_stem(dw_setting_builtin(), room->name) : NULL;
}

bool dw_room_has_own_name(const DwRoom *room) {
    return room->name && !our_stem(room);
}

static Use use_of(const DwManor *manor, const DwAnalysis *analysis, int room, double mean_area) {
    const DwRoomFacts *facts = &analysis->rooms[room];
    if (room == manor->start)
        return USE_ENTRANCE;
    if (room == dw_analysis_goal(analysis))
        return USE_GOAL;
    if (facts->area == 0)
        return USE_SMALL;
    if (dw_passage_likeness(facts->box, mean_area) > 0.8)
        return USE_PASSAGE;
    if (dw_hall_likeness(facts->box, facts->area, mean_area) > 0.85)
        return USE_HALL;
    return dw_small_room_likeness(facts->area, mean_area) > 0.85 ? USE_SMALL : USE_CHAMBER;
}

/* `round` remembers how many times this use's names have run out. */
static void give_name(DwRoom *room, Use use, int *round, GHashTable *taken, uint64_t seed) {
    DwRandom random = dw_random_stream(seed, use, (uint64_t)room->id);
    const int count = catalogue[use].count;
    const int first = dw_random_below(&random, count);
    for (;; ++*round) {
        for (int i = 0; i < count; i++) {
            g_autofree char *name =
                dw_name_of_round(catalogue[use].names[(first + i) % count], *round);
            if (*round < DW_NAME_ROUNDS && g_hash_table_contains(taken, name))
                continue;
            dw_text_set_shared(&room->name, name);
            g_hash_table_add(taken, room->name);
            return;
        }
    }
}

void dw_manor_name_rooms(DwManor *manor, const DwAnalysis *analysis, uint64_t seed, bool refresh) {
    if (manor->paced) {
        dw_manor_type_rooms(manor, seed);
        dw_manor_name_by_type(manor, analysis, seed);
        return;
    }
    double mean_area = 0;
    for (int room = 0; room < manor->room_count; room++)
        mean_area += (double)analysis->rooms[room].area / manor->room_count;
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        const char *stem = NULL;
        const Use use =
            refresh && room->name && !room->locks ? look_up(room->name, &stem) : USE_COUNT;
        if (use != USE_COUNT && use != use_of(manor, analysis, index, mean_area))
            dw_text_set_shared(&room->name, NULL);
        if (room->name)
            g_hash_table_add(taken, room->name);
    }
    int rounds[USE_COUNT] = {0};
    for (int room = 0; room < manor->room_count; room++) {
        if (manor->rooms[room].name)
            continue;
        const Use use = use_of(manor, analysis, room, mean_area);
        give_name(&manor->rooms[room], use, &rounds[use], taken, seed);
    }
}

/* Other rooms give up the points' names; a locked room keeps a name of the designer's own. */
static void name_path(DwManor *manor, const DwAnalysis *analysis, const DwCurve *curve) {
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (int point = 0; point < curve->count; point++)
        if (curve->names[point])
            g_hash_table_add(names, (gpointer)curve->names[point]);
    for (int index = 0; g_hash_table_size(names) > 0 && index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        const int step = analysis->rooms[index].step;
        const int point =
            step < 0 ? -1 : step * (curve->count - 1) / MAX(1, analysis->path_length - 1);
        const char *name = point < 0 ? NULL : curve->names[point];
        const bool from_curve = room->name && g_hash_table_contains(names, room->name);
        const bool own = dw_room_has_own_name(room);
        if (from_curve || (name && !(room->locks && own)))
            dw_text_set_shared(&room->name, name);
    }
}

void dw_manor_name_result(DwManor *manor, const DwIntent *intent, bool refresh) {
    const DwAnalysis *analysis = dw_manor_keep_analysis(manor);
    /* The points' names are given twice: first so that no other room takes one, and again because
     * one may be a name of ours that refreshing has dropped. */
    for (int pass = 0; pass < 2; pass++) {
        name_path(manor, analysis, &intent->curve);
        dw_manor_name_rooms(manor, analysis, intent->seed, refresh && pass == 0);
    }
}

char *dw_room_title(const DwRoom *room) {
    if (!room->name)
        return g_strdup_printf(_("Room %d"), room->id);
    const char *stem = our_stem(room);
    if (stem)
        return g_strconcat(_(stem), room->name + strlen(stem), NULL);
    return dw_text_one_line(room->name);
}

char *dw_manor_invent_title(uint64_t seed) {
    static const char *const heads[] = {"Ash",    "Black",  "Cold",   "Crow",  "Dun",   "Gall",
                                        "Grim",   "Harrow", "Marl",   "Mourn", "Raven", "Rook",
                                        "Sallow", "Thorn",  "Wither", "Wych"};
    static const char *const tails[] = {"barrow", "combe", "fell", "field", "gate", "holt",
                                        "hurst",  "mere",  "moor", "stead", "wick", "wood"};
    static const char *const houses[] = {"Manor", "Hall", "House", "Grange", "Priory", "Court"};
    DwRandom random = dw_random_stream(seed, USE_COUNT, 0);
    const char *head = heads[dw_random_below(&random, DW_COUNT(heads))];
    const char *tail = tails[dw_random_below(&random, DW_COUNT(tails))];
    return g_strconcat(head, tail, " ", houses[dw_random_below(&random, DW_COUNT(houses))], NULL);
}

char *dw_manor_list_keys(const DwManor *manor, DwKeys keys) {
    GString *list = g_string_new(NULL);
    for (; keys; keys &= keys - 1) {
        g_autofree char *title = dw_key_title(manor->key_names[dw_keys_first(keys)]);
        g_string_append_printf(list, "%s%s", list->len ? ", " : "", title);
    }
    return g_string_free(list, list->len == 0);
}
