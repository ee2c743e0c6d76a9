#include "core/manor/house/naming.h"

#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/base/text.h"
#include "core/manor/floors.h"

bool dw_name_has_stem(const char *name, const char *stem) {
    if (!stem || name[0] != stem[0] || !g_str_has_prefix(name, stem))
        return false;
    const char *rest = name + strlen(stem);
    return !*rest || (*rest == ' ' && rest[1] && strlen(rest) <= 3 &&
                      !rest[1 + strspn(rest + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")]);
}

char *dw_name_of_round(const char *stem, int round) {
    if (round >= 26)
        return g_strdup_printf("%s %c%c", stem, 'A' + (round / 26 - 1) % 26, 'A' + round % 26);
    return round > 0 ? g_strdup_printf("%s %c", stem, 'A' + round) : g_strdup(stem);
}

const char *dw_setting_name_stem(const DwSetting *setting, const char *name) {
    for (int index = 0; index < setting->type_count; index++) {
        const DwRoomType *type = &setting->types[index];
        for (int i = 0; i < DW_MAX_TYPE_NAMES && type->names[i]; i++)
            if (dw_name_has_stem(name, type->names[i]))
                return type->names[i];
        for (int side = 0; side < DW_COMPASS_COUNT; side++)
            if (dw_name_has_stem(name, type->side_names[side]))
                return type->side_names[side];
    }
    return NULL;
}

/* Which side of the start a room lies on. */
static DwCompass side_of(const DwManor *manor, const DwAnalysis *analysis, int room) {
    const DwRoomFacts *ends[] = {&analysis->rooms[manor->start], &analysis->rooms[room]};
    DwTile middles[2];
    for (int i = 0; i < 2; i++) {
        const DwBox box = ends[i]->box;
        middles[i] = dw_floors_local(manor->floors, ends[i]->level,
                                     (DwTile){(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2});
    }
    const int east = middles[1].x - middles[0].x;
    const int south = middles[1].y - middles[0].y;
    if (abs(south) > abs(east) + 4)
        return south > 0 ? DW_COMPASS_SOUTH : DW_COMPASS_NORTH;
    return east > 0 ? DW_COMPASS_EAST : DW_COMPASS_WEST;
}

static bool try_name(DwRoom *room, const char *stem, int round, GHashTable *taken) {
    g_autofree char *name = stem ? dw_name_of_round(stem, round) : NULL;
    if (!name || (round < DW_NAME_ROUNDS && g_hash_table_contains(taken, name)))
        return false;
    dw_text_set_shared(&room->name, name);
    g_hash_table_add(taken, room->name);
    return true;
}

/* The one room of an essential type has its plainest name. */
static void give_name(DwRoom *room, const DwRoomType *type, int *round, GHashTable *taken,
                      uint64_t seed) {
    int count = 0;
    while (count < DW_MAX_TYPE_NAMES && type->names[count])
        count++;
    g_assert(count > 0);
    DwRandom random = dw_random_stream(seed, (uint64_t)room->id, 2);
    const bool plain = type->essential || type->role == DW_ROLE_STAIR ||
                       (count < 4 && dw_random_chance(&random, 0.6));
    const int first = plain ? 0 : dw_random_below(&random, count);
    for (;; ++*round)
        for (int i = 0; i < count; i++)
            if (try_name(room, type->names[(first + i) % count], *round, taken))
                return;
}

void dw_manor_name_by_type(DwManor *manor, const DwAnalysis *analysis, uint64_t seed) {
    const DwSetting *setting = dw_setting_builtin();
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree int *rounds = DW_NEW(int, setting->type_count);
    for (int room = 0; room < manor->room_count; room++)
        if (manor->rooms[room].name)
            g_hash_table_add(taken, manor->rooms[room].name);
    for (int index = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        if (room->name)
            continue;
        const DwRoomType *type = dw_setting_find_type(setting, room->type);
        type = type ? type : &setting->types[setting->type_count - 1];
        if (!try_name(room, type->side_names[side_of(manor, analysis, index)], 0, taken))
            give_name(room, type, &rounds[type - setting->types], taken, seed);
    }
}
