#include "core/manor/draw/keys.h"

#include "core/manor/house/setting.h"

G_STATIC_ASSERT((int)DW_MAX_KEYS <= (int)DW_KEY_SHAPES);

/* The shape of one of the setting's keys, or -1. */
static int own_shape(const DwSetting *setting, const char *name) {
    const DwKeyType *type = name ? dw_setting_find_key(setting, name) : NULL;
    return type && type - setting->keys < DW_KEY_SHAPES ? (int)(type - setting->keys) : -1;
}

/* The designer's keys take the looks that are left over, in turn. */
static int spare_shape(const DwSetting *setting, const DwManor *manor, int index) {
    bool taken[DW_KEY_SHAPES] = {false};
    int earlier = 0;
    for (int other = 0; other < DW_MAX_KEYS; other++) {
        const int shape = own_shape(setting, manor->key_names[other]);
        if (shape >= 0)
            taken[shape] = true;
        earlier += other < index && shape < 0 && manor->key_names[other];
    }
    int shape = 0;
    while (taken[shape] || earlier-- > 0)
        shape++;
    return shape;
}

DwKeyLook dw_manor_key_look(const DwManor *manor, DwKeys key) {
    const DwSetting *setting = dw_setting_builtin();
    const int index = dw_keys_first(key);
    g_assert(manor->key_names[index]);
    const int own = own_shape(setting, manor->key_names[index]);
    const int shape = own >= 0 ? own : spare_shape(setting, manor, index);
    return (DwKeyLook){dw_colour_from_hex(setting->keys[shape % setting->key_count].colour), shape};
}
