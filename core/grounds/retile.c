#include "core/grounds/retile.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/grounds/graveyard.h"

/* A tileset is named after its file, then "/" and its subset. */
static bool share_source(const DwTileset *a, const DwTileset *b) {
    const size_t length = strcspn(a->name, "/");
    return a->built_in == b->built_in && length == strcspn(b->name, "/") &&
           strncmp(a->name, b->name, length) == 0;
}

static DwTileset *with_settings_of(const DwTileset *tileset, const DwTileset *old) {
    DwTileset *merged = dw_tileset_copy(tileset);
    bool overrides_file = false;
    for (int tile = 0; tile < merged->count; tile++) {
        DwTileType *type = &merged->tiles[tile];
        const int namesake = dw_tileset_find(old, type->name);
        if (namesake == DW_NO_TILE)
            continue;
        const DwTileType *kept = &old->tiles[namesake];
        overrides_file |= type->features & ~kept->features || type->weight != kept->weight;
        type->features = kept->features;
        type->weight = kept->weight;
    }
    dw_text_set_shared(&merged->unknown, old->unknown);
    if (overrides_file && !merged->built_in)
        dw_note(_("%s: its tiles keep the features and weights that they have in this level, "
                  "which differ from the file’s"),
                merged->name);
    return merged;
}

bool dw_grounds_set_tileset(DwGrounds *grounds, const DwTileset *tileset) {
    g_assert(tileset && tileset->count > 0);
    g_autoptr(DwTileset) old = grounds->tileset;
    bool stays = share_source(old, tileset);
    grounds->tileset = stays ? with_settings_of(tileset, old) : dw_tileset_ref(tileset);
    g_autofree int *namesakes = DW_NEW(int, old->count);
    for (int tile = 0; tile < old->count; tile++)
        namesakes[tile] = dw_tileset_find(tileset, old->tiles[tile].name);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const int tile = namesakes[grounds->tiles[cell]];
        grounds->tiles[cell] = (int16_t)MAX(tile, 0);
        grounds->locks[cell] &= tile != DW_NO_TILE;
        stays &= tile != DW_NO_TILE;
    }
    /* Another subset is chosen for its other tiles, which only a new map would use. */
    stays &= g_str_equal(old->name, tileset->name);
    const bool same_rules = dw_tileset_equal(old, grounds->tileset);
    for (int cell = 0; stays && !same_rules && cell < dw_grounds_area(grounds); cell++)
        stays = dw_grounds_find_clash(grounds, cell) < 0;
    for (int i = 0; i < DW_CURVE_MAX_POINTS; i++)
        grounds->stretches[i].locked &= stays;
    return stays;
}

/* A user's tileset does not say which of its features came from its file, so all count. */
static bool loses_settings(const DwTileset *old, const DwTileset *tileset) {
    const bool same_source = share_source(old, tileset);
    if (old->built_in)
        return !same_source && !dw_tileset_equal(old, dw_graveyard());
    for (int tile = 0; tile < old->count; tile++)
        if (old->tiles[tile].features &&
            (!same_source || dw_tileset_find(tileset, old->tiles[tile].name) == DW_NO_TILE))
            return true;
    return false;
}

DwRetileLoss dw_grounds_retile_loss(const DwGrounds *grounds, const DwTileset *tileset) {
    G_GNUC_UNUSED g_autoptr(DwNotes) of_the_trial = dw_notes_collect();
    g_autoptr(DwGrounds) moved = dw_grounds_copy(grounds);
    dw_grounds_set_tileset(moved, tileset);
    DwRetileLoss loss = {.settings = loses_settings(grounds->tileset, tileset)};
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        loss.locked_tiles += grounds->locks[cell] && !moved->locks[cell];
    for (int i = 0; i < grounds->stretch_count; i++)
        loss.locked_stretches += grounds->stretches[i].locked && !moved->stretches[i].locked;
    return loss;
}

char *dw_retile_loss_describe(DwRetileLoss loss) {
    g_autoptr(GString) text = g_string_new(NULL);
    if (loss.locked_tiles > 0) {
        g_string_append_printf(text,
                               DW_PLURAL("The new tileset drops %d locked tile.",
                                         "The new tileset drops %d locked tiles.",
                                         loss.locked_tiles),
                               loss.locked_tiles);
        g_string_append_c(text, ' ');
    }
    if (loss.locked_stretches > 0)
        g_string_append_printf(text, "%s ", _("Locked stretches are unlocked."));
    if (loss.settings)
        g_string_append(text, _("The features and weights set for the old tiles are lost."));
    return text->len > 0 ? g_strchomp(g_strdup(text->str)) : NULL;
}
