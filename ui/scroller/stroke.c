#include "ui/scroller/stroke.h"

#include "core/base/memory.h"
#include "core/scroller/voices.h"

#include <math.h>

enum {
    USUAL_GROUND = 2
};

int dw_voice_natural_height(const DwScroller *level, DwVoice voice, int x) {
    static const int above_ground[DW_VOICE_COUNT] = {
        [DW_VOICE_PLATFORM] = 3, [DW_VOICE_QUESTION] = 4, [DW_VOICE_BRICK] = 4,
        [DW_VOICE_STONE] = 1,    [DW_VOICE_GOOMBA] = 1,   [DW_VOICE_PIPE] = 2,
        [DW_VOICE_KOOPA] = 1};
    int ground = 0;
    for (int back = x; back >= 0 && ground == 0; back--)
        ground = dw_scroller_note(level, DW_VOICE_GROUND, back);
    return MIN((ground ? ground : USUAL_GROUND) + above_ground[voice], level->height);
}

int dw_voice_settle(const DwScroller *level, DwVoice voice, int x, int height) {
    if (height == 0 || !(dw_cell_traits(dw_voice_cell(voice)) & DW_CELL_ENEMY))
        return height;
    int nearest = 0;
    for (int spot = 2; spot <= level->height; spot++)
        if (dw_scroller_cell_is(level, x, spot - 1, DW_CELL_FOOTING) &&
            !dw_scroller_cell_is(level, x, spot, DW_CELL_FOOTING) &&
            (nearest == 0 || abs(spot - height) < abs(nearest - height)))
            nearest = spot;
    return nearest;
}

static bool set_value(DwVoiceStroke *stroke, int x, int value) {
    const DwScroller *level = dw_as_scroller(stroke->base->level);
    if (x < 0 || x >= level->width || stroke->values[x] == value)
        return false;
    stroke->values[x] = value;
    return true;
}

static bool draw_at(DwVoiceStroke *stroke, int x, int height) {
    bool changed = set_value(
        stroke, x, dw_voice_settle(dw_as_scroller(stroke->base->level), stroke->voice, x, height));
    /* Wells come in pairs of columns, counted from the first. */
    if (stroke->voice == DW_VOICE_PIPE && height > 0)
        changed |= set_value(stroke, (x - stroke->first_x) % 2 ? x - 1 : x + 1, height);
    return changed;
}

static bool is_move(DwVoiceEditKind kind) {
    return kind == DW_VOICE_EDIT_START || kind == DW_VOICE_EDIT_EXIT;
}

static bool visit_cell(DwVoiceStroke *stroke, int x, int height) {
    GArray *edits = stroke->cell_edits;
    if (stroke->kind == DW_VOICE_EDIT_PAINT)
        height = dw_voice_settle(dw_as_scroller(stroke->base->level), stroke->voice, x, height);
    const DwVoiceEdit *last =
        edits->len ? &g_array_index(edits, DwVoiceEdit, edits->len - 1) : NULL;
    if (height == 0 || (last && last->columns.first == x && last->value == height))
        return false;
    if (is_move(stroke->kind))
        g_array_set_size(edits, 0);
    const DwVoiceEdit edit = {stroke->kind, stroke->voice, {x, x}, height};
    g_array_append_val(edits, edit);
    return true;
}

static bool visit_cells(DwVoiceStroke *stroke, int x, int height) {
    const int across = stroke->last_x - x;
    const int up = stroke->last_height - height;
    const int steps = is_move(stroke->kind) ? 1 : MAX(MAX(abs(across), abs(up)), 1);
    bool changed = false;
    for (int back = steps - 1; back >= 0; back--)
        changed |= visit_cell(stroke, x + (int)lround((double)across * back / steps),
                              height + (int)lround((double)up * back / steps));
    return changed;
}

bool dw_voice_stroke_move(DwVoiceStroke *stroke, int x, int height) {
    const DwScroller *level = dw_as_scroller(stroke->base->level);
    x = CLAMP(x, 0, level->width - 1);
    bool changed = false;
    if (stroke->cell_edits) {
        changed = visit_cells(stroke, x, height);
    } else if (stroke->kind == DW_VOICE_EDIT_DRAW) {
        const int span = abs(x - stroke->last_x);
        for (int back = 0; back < MAX(span, 1); back++) {
            const double behind = (double)back / MAX(span, 1);
            changed |= draw_at(stroke, x > stroke->last_x ? x - back : x + back,
                               (int)lround(height + (stroke->last_height - height) * behind));
        }
    } else {
        for (int column = 0; column < level->width; column++) {
            const bool within =
                column >= MIN(x, stroke->first_x) && column <= MAX(x, stroke->first_x);
            changed |= set_value(stroke, column, within ? 0 : DW_UNTOUCHED);
        }
    }
    stroke->last_x = x;
    stroke->last_height = height;
    return changed;
}

DwVoiceStroke *dw_voice_stroke_new(const DwDocument *base, DwVoiceEditKind kind, DwVoice voice,
                                   int x, int height) {
    const DwScroller *level = dw_as_scroller(base->level);
    DwVoiceStroke *stroke = DW_NEW(DwVoiceStroke, 1);
    x = CLAMP(x, 0, level->width - 1);
    *stroke = (DwVoiceStroke){
        dw_document_ref(base), kind, voice, DW_NEW(int, level->width), NULL, x, x, height};
    if (kind == DW_VOICE_EDIT_PAINT || kind == DW_VOICE_EDIT_REMOVE || is_move(kind))
        stroke->cell_edits = g_array_new(FALSE, FALSE, sizeof(DwVoiceEdit));
    for (int column = 0; column < level->width; column++)
        stroke->values[column] = DW_UNTOUCHED;
    dw_voice_stroke_move(stroke, x, height);
    return stroke;
}

void dw_voice_stroke_free(DwVoiceStroke *stroke) {
    dw_document_unref(stroke->base);
    g_free(stroke->values);
    g_clear_pointer(&stroke->cell_edits, g_array_unref);
    g_free(stroke);
}

GArray *dw_voice_stroke_edits(const DwVoiceStroke *stroke) {
    if (stroke->cell_edits)
        return g_array_copy(stroke->cell_edits);
    const DwScroller *level = dw_as_scroller(stroke->base->level);
    GArray *edits = g_array_new(FALSE, FALSE, sizeof(DwVoiceEdit));
    for (int x = 0; x < level->width; x++) {
        DwVoiceEdit edit = {stroke->kind, stroke->voice, {x, x}, stroke->values[x]};
        while (x + 1 < level->width && stroke->values[x + 1] == edit.value)
            edit.columns.last = ++x;
        if (edit.value != DW_UNTOUCHED)
            g_array_append_val(edits, edit);
    }
    return edits;
}
