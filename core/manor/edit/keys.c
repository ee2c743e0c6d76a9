#include "core/manor/edit/keys.h"

#include "core/manor/edit/doors.h"
#include "core/manor/house/setting.h"

static DwKeys find_key(const DwManor *manor, const char *name) {
    for (int key = 0; name && key < DW_MAX_KEYS; key++)
        if (!g_strcmp0(manor->key_names[key], name))
            return dw_key(key);
    return 0;
}

const char *dw_manor_unused_key(const DwManor *manor) {
    const DwSetting *setting = dw_setting_builtin();
    for (int i = 0; i < setting->key_count; i++)
        if (!find_key(manor, setting->keys[i].name))
            return setting->keys[i].name;
    return NULL;
}

static const char *next_key(const DwManor *manor, bool for_door) {
    DwKeys lying = 0;
    DwKeys needed = 0;
    for (int room = 0; room < manor->room_count; room++)
        lying |= manor->rooms[room].keys;
    for (int door = 0; door < manor->door_count; door++)
        needed |= manor->doors[door].needs;
    const DwKeys waiting = for_door ? lying & ~needed : needed & ~lying;
    if (waiting)
        return manor->key_names[dw_keys_first(waiting)];
    return dw_manor_unused_key(manor);
}

static DwKeys key_meant(DwManor *manor, const char *name, bool for_door) {
    g_assert(manor->paced);
    name = name && *name ? name : next_key(manor, for_door);
    return name ? dw_manor_name_key(manor, name) : 0;
}

void dw_manor_put_key(DwManor *manor, int room, const char *name, bool lock) {
    const DwKeys key = key_meant(manor, name, false);
    manor->rooms[room].locks |= lock && key & ~manor->rooms[room].keys ? DW_LOCK_ITEM : 0;
    for (int other = 0; other < manor->room_count; other++)
        manor->rooms[other].keys &= ~key;
    manor->rooms[room].keys |= key;
}

void dw_manor_key_door(DwManor *manor, int door, const char *name, bool lock) {
    const DwKeys key = key_meant(manor, name, true);
    if (key)
        dw_manor_shut_door(manor, door, key, DW_BOLT_NONE, lock);
}

void dw_manor_remove_key(DwManor *manor, const char *name) {
    const DwKeys key = find_key(manor, name);
    for (int room = 0; room < manor->room_count; room++)
        manor->rooms[room].keys &= ~key;
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].needs &= ~key;
}
