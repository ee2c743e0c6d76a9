#include "core/export/markers.h"

#include "core/draw/icons.h"

void dw_marker_draw(cairo_t *cr, DwFixtureKind kind, int column) {
    g_assert(kind < DW_FIXTURE_COUNT && column >= 0);
    static const DwIcon icons[DW_FIXTURE_COUNT] = {DW_ICON_START,     DW_ICON_MONSTER,
                                                   DW_ICON_MAIN_ITEM, DW_ICON_SIDE_ITEM,
                                                   DW_ICON_STINGER,   DW_ICON_LIGHT};
    const double size = DW_MARKER_PIXELS;
    cairo_save(cr);
    cairo_translate(cr, column * size, 0);
    cairo_rectangle(cr, 0, 0, size, size);
    cairo_clip(cr);
    dw_icon_draw(cr, icons[kind], dw_palette(true), size / 2, size / 2, size - 2);
    cairo_restore(cr);
}
