/* The `sounds` key of a document's file. */
#include "core/base/i18n.h"
#include "core/base/system.h"
#include "core/document/sound_setup.h"

/* The folder that the file really is in, so that ".." means what it does to the system. */
static char *real_folder_of(const char *path) {
    g_autofree char *file = path ? dw_system_real_path(path) : NULL;
    g_autofree char *folder = g_path_get_dirname(file ? file : path ? path : ".");
    g_autofree char *real = dw_system_real_path(folder);
    return g_canonicalize_filename(real ? real : folder, NULL);
}

static char *relative_to(const char *folder, const char *path) {
    g_auto(GStrv) from = g_strsplit(folder + 1, "/", -1);
    g_auto(GStrv) to = g_strsplit(path + 1, "/", -1);
    int shared = 0;
    while (from[shared] && to[shared] && g_str_equal(from[shared], to[shared]))
        shared++;
    GString *relative = g_string_new(NULL);
    for (int i = shared; from[i]; i++)
        g_string_append(relative, "../");
    for (int i = shared; to[i]; i++)
        g_string_append_printf(relative, "%s/", to[i]);
    if (relative->len == 0)
        g_string_append(relative, "./");
    return g_string_free(g_string_truncate(relative, relative->len - 1), FALSE);
}

static json_t *path_to_json(const char *folder, const char *path) {
    g_autofree char *direct = relative_to(folder, path);
    /* The way to a project through a link is longer than it need be. */
    g_autofree char *real = dw_system_real_path(path);
    g_autofree char *resolved = relative_to(folder, real ? real : path);
    const char *relative =
        g_str_has_prefix(direct, "..") && strlen(resolved) < strlen(direct) ? resolved : direct;
    /* JSON cannot hold a name that is not UTF-8, but a URI can. */
    g_autofree char *uri =
        g_utf8_validate(relative, -1, NULL) ? NULL : g_filename_to_uri(path, NULL, NULL);
    return json_string(uri ? uri : relative);
}

static json_t *paths_to_json(const char *folder, char **paths) {
    json_t *list = *paths ? json_array() : NULL;
    for (; *paths; paths++)
        json_array_append_new(list, path_to_json(folder, *paths));
    return list;
}

json_t *dw_sound_setup_to_json(const DwSoundSetup *setup, const char *path) {
    g_auto(DwSoundSetup) defaults = dw_sound_setup_defaults();
    if (dw_sound_setup_equal(setup, &defaults))
        return NULL;
    g_autofree char *folder = real_folder_of(path);
    json_t *subset = setup->subset ? json_array() : NULL;
    for (guint i = 0; subset && i < setup->subset->len; i++)
        json_array_append_new(subset, json_string(setup->subset->pdata[i]));
    json_t *object =
        json_pack("{so* sb so* ss ss* so* so*}", "paths",
                  paths_to_json(folder, setup->shelf->paths), "builtin", setup->shelf->builtin,
                  "answers", paths_to_json(folder, setup->shelf->answer_paths), "allocation",
                  dw_allocation_names[setup->allocation], "scale",
                  setup->scale == DW_SCALE_ANY ? NULL : dw_scale_names[setup->scale], "shuffle",
                  setup->shuffle ? json_integer(setup->shuffle) : NULL, "subset", subset);
    dw_json_restore_unknown(object, setup->unknown);
    return object;
}

/* An absent list is empty. NULL after a fault. */
static GPtrArray *read_texts(DwJsonReader *reader, const json_t *object, const char *key) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    if (!dw_json_member(object, key))
        return g_steal_pointer(&texts);
    const json_t *list = dw_json_require(reader, object, key, JSON_ARRAY);
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *text = json_string_value(json_array_get(list, i));
        if (!text || !*text) {
            dw_json_report(reader, list, json_array_get(list, i),
                           _("each entry of “%s” must be text that is not empty"), key);
            return NULL;
        }
        g_ptr_array_add(texts, g_strdup(text));
    }
    return list ? g_steal_pointer(&texts) : NULL;
}

static char **read_paths(DwJsonReader *reader, const json_t *object, const char *key,
                         const char *folder) {
    g_autoptr(GPtrArray) texts = read_texts(reader, object, key);
    char **paths = texts ? g_new0(char *, texts->len + 1) : NULL;
    for (guint i = 0; paths && i < texts->len; i++) {
        const char *text = texts->pdata[i];
        g_autofree char *located =
            g_str_has_prefix(text, "file://") ? g_filename_from_uri(text, NULL, NULL) : NULL;
        paths[i] = g_canonicalize_filename(located ? located : text, folder);
    }
    return paths;
}

bool dw_sound_setup_from_json(DwJsonReader *reader, const char *path, DwSoundSetup *setup) {
    static const char *const keys[] = {"paths", "builtin", "answers", "allocation",
                                       "scale", "shuffle", "subset",  NULL};
    if (!dw_json_member(reader->root, "sounds"))
        return true;
    json_t *object = dw_json_require(reader, reader->root, "sounds", JSON_OBJECT);
    if (!object)
        return false;
    g_autofree char *folder = real_folder_of(path);
    g_auto(GStrv) paths = read_paths(reader, object, "paths", folder);
    g_auto(GStrv) answers = read_paths(reader, object, "answers", folder);
    g_autoptr(GPtrArray) subset = read_texts(reader, object, "subset");
    bool builtin = true;
    int allocation = DW_ALLOCATION_MATCHED;
    int scale = DW_SCALE_ANY;
    if (!paths || !answers || !subset || !dw_json_get_bool(reader, object, "builtin", &builtin) ||
        !dw_json_get_choice(reader, object, "allocation", dw_allocation_names, DW_ALLOCATION_COUNT,
                            &allocation) ||
        !dw_json_get_choice(reader, object, "scale", dw_scale_names, DW_SCALE_COUNT, &scale) ||
        !dw_json_get_int(reader, object, "shuffle", 0, G_MAXINT, &setup->shuffle))
        return false;
    g_autoptr(DwShelf) shelf =
        dw_shelf_new((const char *const *)paths, (const char *const *)answers, builtin);
    dw_sound_setup_set_shelf(setup, shelf);
    setup->allocation = (DwAllocationMethod)allocation;
    setup->scale = (DwScale)scale;
    setup->subset = subset->len ? g_steal_pointer(&subset) : NULL;
    dw_json_keep_unknown(object, keys, &setup->unknown);
    return true;
}
