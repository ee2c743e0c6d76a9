#include "core/scroller/level.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/scroller/proof.h"

const char dw_scroller_tag[] = "scroller";

static gsize area(const DwScroller *level) {
    return (gsize)level->width * (gsize)level->height;
}

static bool is_valid_size(int width, int height) {
    return width >= DW_SCROLLER_MIN_SIDE && width <= DW_SCROLLER_MAX_WIDTH &&
           height >= DW_SCROLLER_MIN_SIDE && height <= DW_SCROLLER_MAX_HEIGHT;
}

DwScroller *dw_scroller_new(int width, int height) {
    g_assert(is_valid_size(width, height));
    DwScroller *level = g_atomic_rc_box_new0(DwScroller);
    level->tag = dw_scroller_tag;
    level->width = width;
    level->height = height;
    level->cells = g_strnfill(area(level), DW_EMPTY_CELL);
    level->locks = DW_NEW(uint8_t, width);
    level->stretch_count = DW_CURVE_MIN_POINTS;
    return level;
}

DwScroller *dw_scroller_copy(const DwScroller *level) {
    DwScroller *copy = dw_scroller_new(level->width, level->height);
    DW_COPY(copy->cells, level->cells, area(level));
    DW_COPY(copy->locks, level->locks, level->width);
    dw_scroller_set_style(copy, level->style);
    copy->form = level->form;
    if (copy->form.original)
        g_bytes_ref(copy->form.original);
    copy->stretch_count = level->stretch_count;
    for (int i = 0; i < level->stretch_count; i++)
        copy->stretches[i] = (DwScrollerStretch){dw_text_share(level->stretches[i].sound),
                                                 level->stretches[i].sound_locked,
                                                 dw_text_share(level->stretches[i].unknown)};
    copy->unknown = dw_text_share(level->unknown);
    const DwProof *proof = g_atomic_pointer_get(&((DwScroller *)level)->proof);
    copy->proof = proof ? dw_proof_ref(proof) : NULL;
    return copy;
}

DwScroller *dw_scroller_ref(const DwScroller *level) {
    return g_atomic_rc_box_acquire((DwScroller *)level);
}

static void clear_level(gpointer data) {
    DwScroller *level = data;
    g_free(level->cells);
    g_free(level->locks);
    dw_scroller_set_style(level, NULL);
    g_clear_pointer(&level->form.original, g_bytes_unref);
    dw_scroller_set_stretch_count(level, 0);
    dw_text_set_shared(&level->unknown, NULL);
    g_clear_pointer(&level->proof, dw_proof_unref);
}

void dw_scroller_unref(DwScroller *level) {
    g_atomic_rc_box_release_full(level, clear_level);
}

static bool same_form(const DwLevelTextForm *a, const DwLevelTextForm *b) {
    return a->format == b->format && a->crlf == b->crlf && a->open_ended == b->open_ended &&
           (a->original && b->original ? g_bytes_equal(a->original, b->original)
                                       : a->original == b->original);
}

bool dw_scroller_equal(const DwScroller *a, const DwScroller *b) {
    if (a->width != b->width || a->height != b->height || a->stretch_count != b->stretch_count)
        return false;
    for (int i = 0; i < a->stretch_count; i++)
        if (g_strcmp0(a->stretches[i].sound, b->stretches[i].sound) != 0 ||
            a->stretches[i].sound_locked != b->stretches[i].sound_locked)
            return false;
    return memcmp(a->cells, b->cells, area(a)) == 0 &&
           memcmp(a->locks, b->locks, (size_t)a->width) == 0 && same_form(&a->form, &b->form) &&
           g_strcmp0(a->unknown, b->unknown) == 0 &&
           (a->style && b->style ? dw_style_equal(a->style, b->style) : a->style == b->style);
}

bool dw_scroller_has_locks(const DwScroller *level) {
    for (int x = 0; x < level->width; x++)
        if (level->locks[x])
            return true;
    for (int i = 0; i < level->stretch_count; i++)
        if (level->stretches[i].sound_locked)
            return true;
    return false;
}

const DwStyle *dw_scroller_style(const DwScroller *level, DwMethod method) {
    return level->style ? level->style : dw_style_builtin(method);
}

DwColumns dw_scroller_columns(const DwScroller *level) {
    return (DwColumns){0, level->width - 1};
}

DwColumns dw_scroller_stretch_columns(const DwScroller *level, int stretch) {
    g_assert(stretch >= 0 && level->stretch_count > 0);
    return (DwColumns){stretch * level->width / level->stretch_count,
                       (stretch + 1) * level->width / level->stretch_count - 1};
}

int dw_scroller_stretch_at(const DwScroller *level, int x) {
    return ((CLAMP(x, 0, level->width - 1) + 1) * level->stretch_count - 1) / level->width;
}

void dw_scroller_set_cell(DwScroller *level, int x, int height, char cell) {
    if (x < 0 || x >= level->width || height < 1 || height > level->height ||
        dw_scroller_cell(level, x, height) == cell)
        return;
    g_assert(g_ascii_isgraph(cell));
    level->cells[(level->height - height) * level->width + x] = cell;
    g_clear_pointer(&level->proof, dw_proof_unref);
}

void dw_scroller_set_style(DwScroller *level, const DwStyle *style) {
    DwStyle *old = level->style;
    level->style = style ? dw_style_ref(style) : NULL;
    if (old)
        dw_style_unref(old);
}

void dw_scroller_set_stretch_count(DwScroller *level, int count) {
    g_assert(count >= 0 && count <= DW_CURVE_MAX_POINTS);
    count = MIN(count, level->width);
    for (int i = count; i < level->stretch_count; i++) {
        dw_text_set_shared(&level->stretches[i].sound, NULL);
        dw_text_set_shared(&level->stretches[i].unknown, NULL);
        level->stretches[i].sound_locked = false;
    }
    level->stretch_count = count;
}

void dw_scroller_resize(DwScroller *level, int width, int height) {
    g_assert(is_valid_size(width, height));
    char *cells = g_strnfill((gsize)width * (gsize)height, DW_EMPTY_CELL);
    uint8_t *locks = DW_NEW(uint8_t, width);
    const int kept = MIN(width, level->width);
    for (int row = 1; row <= MIN(height, level->height); row++)
        DW_COPY(cells + (height - row) * width, level->cells + (level->height - row) * level->width,
                kept);
    DW_COPY(locks, level->locks, kept);
    g_free(level->cells);
    g_free(level->locks);
    level->cells = cells;
    level->locks = locks;
    level->width = width;
    level->height = height;
    g_clear_pointer(&level->proof, dw_proof_unref);
    dw_scroller_set_stretch_count(level, level->stretch_count);
}
