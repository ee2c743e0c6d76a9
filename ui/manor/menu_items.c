#include "ui/manor/menu_items.h"

GMenu *dw_menu_add_section(GMenu *menu) {
    g_autoptr(GMenu) section = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    return section;
}

void dw_menu_offer(DwCanvas *canvas, GMenu *menu, const char *label, DwEdit edit) {
    const DwManor *manor = dw_canvas_plan(canvas)->manor;
    g_autoptr(DwManor) outcome = dw_manor_copy(manor);
    dw_manor_edit(outcome, &edit, false);
    if (dw_manor_equal(outcome, manor))
        return;
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "canvas.choose", "u",
                                      DW_MANOR_CANVAS(canvas)->menu_edits->len);
    g_menu_append_item(menu, item);
    g_array_append_val(DW_MANOR_CANVAS(canvas)->menu_edits, edit);
}
