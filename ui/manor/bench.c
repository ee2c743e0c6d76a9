#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/kind.h"
#include "ui/canvas/board.h"
#include "ui/common/widgets.h"
#include "ui/manor/beat_bench.h"
#include "ui/manor/canvas.h"
#include "ui/manor/floor_switch.h"
#include "ui/manor/offers.h"
#include "ui/manor/planning.h"
#include "ui/manor/resize_dialog.h"
#include "ui/manor/room_page.h"
#include "ui/suggestions/page.h"

static void select_all(DwCanvas *canvas) {
    const int count = dw_editor_get_report(canvas->editor)->place_count;
    g_autofree int *places = DW_NEW(int, count);
    for (int place = 0; place < count; place++)
        places[place] = place;
    dw_editor_select_places(canvas->editor, places, count, DW_SELECT_ONLY);
}

static void lock_rooms(DwCanvas *canvas) {
    const bool locked = dw_editor_get_selection_locks(canvas->editor) == DW_LOCK_ALL;
    dw_editor_edit_selection(canvas->editor,
                             (DwEdit){DW_EDIT_LOCK_ROOM, .amount = DW_LOCK_ALL, .on = !locked});
}

static void merge_rooms(DwCanvas *canvas) {
    dw_editor_edit_selection(canvas->editor, (DwEdit){.kind = DW_EDIT_MERGE});
}

static void remove_rooms(DwCanvas *canvas) {
    dw_editor_edit_selection(canvas->editor, (DwEdit){.kind = DW_EDIT_REMOVE_ROOM});
}

static void rename_room(DwRoomPage *page) {
    gtk_widget_activate_action(GTK_WIDGET(page), "win.page", "s", "room");
    dw_room_page_begin_rename(page);
}

static void lock_layout(DwCanvas *canvas) {
    const DwManor *manor = dw_as_manor(dw_editor_get_document(canvas->editor)->level);
    dw_editor_edit(canvas->editor, &(DwEdit){DW_EDIT_LOCK_LAYOUT, .on = !manor->layout_locked}, 1);
}

static void resize_grid(DwCanvas *canvas) {
    dw_resize_dialog_show(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(canvas))), canvas->editor);
}

static void begin_drawing(DwCanvas *canvas) {
    gtk_widget_activate_action(GTK_WIDGET(canvas), "level.tool", "s", dw_split_tool.tool.name);
}

static void update_enabled(GActionMap *actions, DwEditor *editor) {
    const DwManor *manor = dw_as_manor(dw_editor_get_document(editor)->level);
    g_autoptr(GArray) selected = dw_editor_list_selected(editor);
    dw_bench_enable(actions, "lock", selected->len > 0);
    dw_bench_enable(actions, "remove", selected->len > 0);
    dw_bench_enable(actions, "merge-rooms", selected->len > 1);
    dw_bench_enable(actions, "rename", selected->len == 1);
    dw_bench_set_state(actions, "lock-layout", g_variant_new_boolean(manor->layout_locked));
}

static void add_actions(const DwBenchContext *context, DwCanvas *canvas, DwRoomPage *page) {
    static const struct {
        const char *name;
        void (*run)(DwCanvas *canvas);
    } commands[] = {
        {"select-all", select_all}, {"lock", lock_rooms},         {"merge-rooms", merge_rooms},
        {"remove", remove_rooms},   {"resize-grid", resize_grid}, {"begin-drawing", begin_drawing},
    };
    GActionMap *actions = context->actions;
    for (int i = 0; i < DW_COUNT(commands); i++)
        dw_bench_add_action(actions, commands[i].name, NULL, NULL, G_CALLBACK(commands[i].run),
                            canvas);
    dw_bench_add_action(actions, "rename", NULL, NULL, G_CALLBACK(rename_room), page);
    dw_bench_add_action(actions, "lock-layout", NULL, g_variant_new_boolean(FALSE),
                        G_CALLBACK(lock_layout), canvas);
    DW_WATCH(context->editor, "changed", update_enabled, actions);
    DW_WATCH(context->editor, "selection-changed", update_enabled, actions);
    update_enabled(actions, context->editor);
}

static DwBenchParts furnish(const DwBenchContext *context) {
    DwCanvas *canvas = g_object_new(DW_TYPE_MANOR_CANVAS, NULL);
    DwRoomPage *page = g_object_new(DW_TYPE_ROOM_PAGE, NULL);

    dw_room_page_bind(page, context->collection, context->player);

    add_actions(context, canvas, page);
    GMenu *menu = g_menu_new();
    dw_manor_add_planning_commands(context, canvas, menu);
    g_menu_append(menu, _("_Resize Grid…"), "level.resize-grid");
    g_menu_append(menu, _("_Lock Layout"), "level.lock-layout");
    GtkWidget *board = dw_board_new(context, canvas);
    dw_board_float(DW_BOARD(board), dw_floor_switch_new(canvas));
    return (DwBenchParts){
        .view = board,
        .focus = GTK_WIDGET(canvas),
        .page = GTK_WIDGET(page),
        .suggestions = dw_suggestions_page_new(context->editor, &dw_manor_offers),
        .menu = G_MENU_MODEL(menu),
    };
}

const DwBench dw_manor_bench = {
    &dw_manor_kind,
    N_("Room"),
    1,
    DW_MANOR_MAX_SIDE,
    1,
    DW_MANOR_MAX_SIDE,
    .furnish = furnish,
    .zoom = dw_board_zoom,
    .journeys = &dw_manor_journeys,
    .new_empty = dw_document_new_empty,
};
