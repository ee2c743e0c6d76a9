#include "ui/manor/planning.h"

#include "core/base/i18n.h"
#include "core/manor/edit/placing.h"
#include "core/manor/floors.h"
#include "ui/common/background.h"
#include "ui/common/widgets.h"
#include "ui/manor/canvas.h"

typedef struct {
    DwDocument *before, *after;
    GError *error;
} Placing;

static void run_placing(void *job) {
    Placing *placing = job;
    placing->after = dw_document_place_journey(placing->before, &placing->error);
}

static void free_placing(void *job) {
    Placing *placing = job;
    dw_document_unref(placing->before);
    g_clear_pointer(&placing->after, dw_document_unref);
    g_clear_error(&placing->error);
    g_free(placing);
}

static void tell_outcome(DwCanvas *canvas, const Placing *placing) {
    const int asked = placing->before->intent.curve.count;
    const int made = placing->after->intent.curve.count;
    g_autofree char *text = g_strdup_printf(
        DW_PLURAL("No journey of %d beats was found in this house, so the curve now has %d point",
                  "No journey of %d beats was found in this house, so the curve now has %d points",
                  made),
        asked, made);
    if (asked != made)
        dw_bench_tell(GTK_WIDGET(canvas), text);
    else if (dw_document_equal(placing->before, placing->after))
        dw_bench_tell(GTK_WIDGET(canvas),
                      _("Keys and events already fit as well as the locks allow"));
}

static void end_placing(void *owner, void *job) {
    DwCanvas *canvas = owner;
    const Placing *placing = job;
    if (!gtk_widget_get_root(GTK_WIDGET(canvas)))
        return;
    if (placing->error) {
        dw_editor_refuse(canvas->editor, placing->error);
    } else if (dw_editor_is_busy(canvas->editor) ||
               !dw_document_equal(placing->before, dw_editor_get_document(canvas->editor))) {
        dw_bench_tell(GTK_WIDGET(canvas), _("The house changed meanwhile, so nothing was placed"));
    } else {
        tell_outcome(canvas, placing);
        dw_editor_apply(canvas->editor, placing->after);
    }
}

static void place_journey(DwCanvas *canvas) {
    if (dw_editor_is_busy(canvas->editor))
        dw_editor_stop_run(canvas->editor);
    Placing *placing = g_new0(Placing, 1);
    placing->before = dw_document_ref(dw_editor_get_document(canvas->editor));
    dw_in_background(canvas, run_placing, end_placing, placing, free_placing);
}

static void furnish(DwCanvas *canvas) {
    const DwDocument *before = dw_editor_get_document(canvas->editor);
    if (dw_holds_journey(before)) {
        place_journey(canvas);
        return;
    }
    g_autoptr(DwDocument) document = dw_document_furnish(before);
    if (dw_document_equal(document, before))
        dw_bench_tell(GTK_WIDGET(canvas),
                      _("Monsters and props already fit as well as the locks allow"));
    dw_editor_apply(canvas->editor, document);
}

static void add_floor(DwCanvas *canvas, GVariant *above) {
    const int place = dw_editor_get_selected(canvas->editor);
    const int room = place < 0 ? -1 : dw_editor_get_report(canvas->editor)->places[place].id;
    dw_editor_edit(canvas->editor,
                   &(DwEdit){DW_EDIT_ADD_FLOOR, room, .on = g_variant_get_boolean(above)}, 1);
}

static void remove_floor(DwCanvas *canvas, GVariant *highest) {
    dw_editor_edit(canvas->editor,
                   &(DwEdit){DW_EDIT_REMOVE_FLOOR, .on = g_variant_get_boolean(highest)}, 1);
}

static void list_floor_commands(GMenu *menu, DwFloors floors) {
    g_autoptr(GMenu) commands = g_menu_new();
    if (floors.count < DW_MAX_FLOORS) {
        g_menu_append(commands, _("Add a Floor Above"), "level.add-floor(true)");
        g_menu_append(commands, _("Add a Floor Below"), "level.add-floor(false)");
    }
    if (dw_floors_highest(floors) > 0)
        g_menu_append(commands, _("Remove the Top Floor"), "level.remove-floor(true)");
    if (floors.lowest < 0)
        g_menu_append(commands, _("Remove the Lowest Cellar"), "level.remove-floor(false)");
    g_menu_append_submenu(menu, _("Floors"), G_MENU_MODEL(commands));
}

/* Rebuilding a menu is slow, so it is done only when its items would differ. */
static void list_commands(GMenu *menu, DwEditor *editor) {
    const DwDocument *document = dw_editor_get_document(editor);
    const DwManor *manor = dw_as_manor(document->level);
    const int state =
        manor->paced ? 1 + manor->floors.count - DW_MAX_FLOORS * manor->floors.lowest : 1;
    if (GPOINTER_TO_INT(g_object_get_data(G_OBJECT(menu), "state")) == state)
        return;
    g_object_set_data(G_OBJECT(menu), "state", GINT_TO_POINTER(state));
    g_menu_remove_all(menu);
    if (manor->paced) {
        g_menu_append(menu, _("_Place Keys and Events"), "level.furnish");
        list_floor_commands(menu, manor->floors);
    } else {
        g_menu_append(menu, _("_Place Monsters and Props"), "level.furnish");
        g_menu_append(menu, _("Convert to a _Journey"), "level.convert");
    }
}

/* The canvas is the receiver, because the window disconnects it before another kind opens. */
static void update_menu(DwCanvas *canvas, DwEditor *editor) {
    list_commands(g_object_get_data(G_OBJECT(canvas), "planning-menu"), editor);
}

void dw_manor_add_planning_commands(const DwBenchContext *context, DwCanvas *canvas, GMenu *menu) {
    g_return_if_fail(context && DW_IS_MANOR_CANVAS(canvas) && G_IS_MENU(menu));
    GActionMap *actions = context->actions;
    dw_bench_add_action(actions, "furnish", NULL, NULL, G_CALLBACK(furnish), canvas);
    dw_bench_add_action(actions, "convert", NULL, NULL, G_CALLBACK(place_journey), canvas);
    dw_bench_add_action(actions, "add-floor", G_VARIANT_TYPE_BOOLEAN, NULL, G_CALLBACK(add_floor),
                        canvas);
    dw_bench_add_action(actions, "remove-floor", G_VARIANT_TYPE_BOOLEAN, NULL,
                        G_CALLBACK(remove_floor), canvas);
    GMenu *section = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    g_object_set_data_full(G_OBJECT(canvas), "planning-menu", section, g_object_unref);
    DW_WATCH(context->editor, "changed", update_menu, canvas);
    update_menu(canvas, context->editor);
}
