#include "core/scroller/draw/pieces.h"

#include "core/scroller/draw/pen.h"

enum {
    LONGEST_PAIRING = 64 /* columns of wells side by side */
};

static const DwPiece LOOKS[128] = {
    ['X'] = {DW_SHAPE_EARTH},
    ['#'] = {DW_SHAPE_STONE},
    ['S'] = {DW_SHAPE_BRICK},
    ['C'] = {DW_SHAPE_HOARD},
    ['U'] = {DW_SHAPE_HOARD},
    ['L'] = {DW_SHAPE_HOARD},
    ['?'] = {DW_SHAPE_CASKET},
    ['@'] = {DW_SHAPE_CASKET},
    ['Q'] = {DW_SHAPE_CASKET},
    ['!'] = {DW_SHAPE_CASKET},
    ['D'] = {DW_SHAPE_SPENT},
    ['1'] = {DW_SHAPE_HIDDEN},
    ['2'] = {DW_SHAPE_HIDDEN},
    ['%'] = {DW_SHAPE_LEDGE},
    ['|'] = {DW_SHAPE_PIER},
    ['t'] = {DW_SHAPE_WELL},
    ['T'] = {DW_SHAPE_WELL},
    ['<'] = {DW_SHAPE_WELL},
    ['>'] = {DW_SHAPE_WELL},
    ['['] = {DW_SHAPE_WELL},
    [']'] = {DW_SHAPE_WELL},
    ['B'] = {DW_SHAPE_GARGOYLE},
    ['*'] = {DW_SHAPE_GARGOYLE},
    ['b'] = {DW_SHAPE_PLINTH},
    ['o'] = {DW_SHAPE_WISP},
    ['F'] = {DW_SHAPE_BEACON},
    ['g'] = {DW_SHAPE_CRAWLER},
    ['E'] = {DW_SHAPE_CRAWLER},
    ['G'] = {DW_SHAPE_CRAWLER, DW_POSE_WINGED},
    ['k'] = {DW_SHAPE_STALKER},
    ['K'] = {DW_SHAPE_STALKER, DW_POSE_WINGED},
    ['r'] = {DW_SHAPE_RED_STALKER},
    ['R'] = {DW_SHAPE_RED_STALKER, DW_POSE_WINGED},
    ['y'] = {DW_SHAPE_THORN},
    ['Y'] = {DW_SHAPE_THORN, DW_POSE_WINGED},
    ['M'] = {DW_SHAPE_WANDERER},
};

DwPiece dw_piece_for(char character) {
    const DwPiece piece = LOOKS[character & 127];
    return piece.shape || character == DW_EMPTY_CELL ? piece : (DwPiece){.shape = DW_SHAPE_UNKNOWN};
}

/* What is at the edge runs on past it, except upwards. */
static char cell(const DwScroller *level, int x, int height) {
    return dw_scroller_cell(level, CLAMP(x, 0, level->width - 1), MAX(height, 1));
}

static DwPieceShape shape_at(const DwScroller *level, int x, int height) {
    return dw_piece_for(cell(level, x, height)).shape;
}

static uint8_t joins(const DwScroller *level, int x, int height, DwPieceShape shape) {
    return (uint8_t)((shape_at(level, x, height + 1) == shape ? DW_JOINS_UP : 0) |
                     (shape_at(level, x, height - 1) == shape ? DW_JOINS_DOWN : 0) |
                     (shape_at(level, x - 1, height) == shape ? DW_JOINS_LEFT : 0) |
                     (shape_at(level, x + 1, height) == shape ? DW_JOINS_RIGHT : 0));
}

/* Wells that stand side by side pair off from the left. */
static uint8_t well_joins(const DwScroller *level, int x, int height) {
    int before = 0;
    while (before < MIN(x, LONGEST_PAIRING + x % 2) &&
           shape_at(level, x - before - 1, height) == DW_SHAPE_WELL)
        before++;
    const uint8_t all = joins(level, x, height, DW_SHAPE_WELL);
    return (uint8_t)((all & DW_JOINS_UP) | (before % 2 ? DW_JOINS_LEFT : all & DW_JOINS_RIGHT));
}

static uint8_t scatter(int x, int height, int count) {
    DwRandom random = dw_random_stream(7, (uint64_t)x, (uint64_t)height);
    return (uint8_t)dw_random_below(&random, count);
}

DwPiece dw_piece_at(const DwScroller *level, int x, int height) {
    const char character = cell(level, x, height);
    const DwPiece piece = dw_piece_for(character);
    const uint8_t shape = piece.shape;
    switch (shape) {
    case DW_SHAPE_EARTH:
        return (DwPiece){shape, joins(level, x, height, shape), scatter(x, height, 12)};
    case DW_SHAPE_STONE:
        return (DwPiece){shape, joins(level, x, height, shape) & DW_JOINS_UP,
                         scatter(x, height, 6)};
    case DW_SHAPE_BRICK:
        return (DwPiece){shape, 0, scatter(x, height, 4)};
    case DW_SHAPE_LEDGE:
    case DW_SHAPE_PIER:
        return (DwPiece){shape, joins(level, x, height, shape) & (uint8_t)~DW_JOINS_DOWN, 0};
    case DW_SHAPE_WELL:
        return (DwPiece){shape, well_joins(level, x, height), (uint8_t)(height % 2)};
    case DW_SHAPE_CASKET:
        return (DwPiece){shape, 0, character == '?' || character == '@'};
    case DW_SHAPE_GARGOYLE:
        return character == '*' && cell(level, x, height + 1) == '*' ? dw_piece_for('b') : piece;
    default:
        return piece;
    }
}

DwPiece dw_dressing_at(const DwScroller *level, int x, int height) {
    const DwPiece piece = dw_piece_for(cell(level, x, height));
    if (piece.shape != DW_SHAPE_NONE && !dw_piece_is_figure(piece))
        return (DwPiece){0};
    if (cell(level, x, height - 1) == 'X')
        return (DwPiece){DW_SHAPE_GRASS, 0, scatter(x, height, 20)};
    if (cell(level, x, height - 1) == 'T' && height > 1)
        return (DwPiece){DW_SHAPE_HAND, well_joins(level, x, height - 1), 0};
    return (DwPiece){0};
}

DwPieceBox dw_piece_box(DwPiece piece) {
    switch (piece.shape) {
    case DW_SHAPE_WARM_HALO:
    case DW_SHAPE_COLD_HALO:
        return (DwPieceBox){-2, -2, 5, 5};
    case DW_SHAPE_EMBERS:
        return (DwPieceBox){-14, -15, 28, 15};
    case DW_SHAPE_SKY:
        return (DwPieceBox){0, -16, 29, 16};
    case DW_SHAPE_MOON:
        return (DwPieceBox){-6, -6, 12, 12};
    case DW_SHAPE_HILLS:
        return (DwPieceBox){0, -12, 53, 12};
    case DW_SHAPE_WOODS:
        return (DwPieceBox){0, -10, 41, 10};
    default:
        return (DwPieceBox){0, 0, 1, 1};
    }
}

void dw_piece_draw(DwPiece piece, cairo_t *cr) {
    cairo_save(cr);
    switch (piece.shape) {
    case DW_SHAPE_NONE:
        break;
    case DW_SHAPE_EARTH:
    case DW_SHAPE_GRASS:
        dw_draw_earthwork(piece, cr);
        break;
    case DW_SHAPE_STONE:
    case DW_SHAPE_BRICK:
    case DW_SHAPE_HOARD:
    case DW_SHAPE_LEDGE:
    case DW_SHAPE_PIER:
    case DW_SHAPE_WELL:
    case DW_SHAPE_PLINTH:
        dw_draw_masonry(piece, cr);
        break;
    default:
        if (dw_piece_is_figure(piece))
            dw_draw_figure(piece, cr);
        else if (piece.shape >= DW_SHAPE_WARM_HALO)
            dw_draw_distance(piece, cr);
        else
            dw_draw_relic(piece, cr);
    }
    cairo_restore(cr);
}
