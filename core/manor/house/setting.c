#include "core/manor/house/setting.h"

#include "core/base/i18n.h"
#include "core/base/text.h"

const DwRoomType *dw_setting_find_type(const DwSetting *setting, const char *id) {
    for (int type = 0; id && type < setting->type_count; type++)
        if (id[0] == setting->types[type].id[0] && g_str_equal(id, setting->types[type].id))
            return &setting->types[type];
    return NULL;
}

const DwKeyType *dw_setting_find_key(const DwSetting *setting, const char *name) {
    g_assert(name);
    for (int key = 0; key < setting->key_count; key++)
        if (g_str_equal(name, setting->keys[key].name))
            return &setting->keys[key];
    return NULL;
}

char *dw_key_title(const char *name) {
    const DwKeyType *type = dw_setting_find_key(dw_setting_builtin(), name);
    g_autofree char *line = type ? NULL : dw_text_one_line(name);
    return type ? g_strdup(_(type->title)) : g_strdup_printf(_("“%s” Key"), line);
}

bool dw_type_list_has(const char *list, const DwRoomType *type) {
    g_assert(type);
    for (const char *at = list; at && (at = strstr(at, type->id)); at++) {
        const char after = at[strlen(type->id)];
        if ((at == list || at[-1] == ' ') && (after == ' ' || !after))
            return true;
    }
    return false;
}

DwStorey dw_storey_of(int level, int highest) {
    if (level <= 0)
        return level < 0 ? DW_STOREY_CELLAR : DW_STOREY_GROUND;
    return level > 1 && level == highest ? DW_STOREY_ATTIC : DW_STOREY_UPPER;
}
