#include "ui/manor/floor_switch.h"

#include "core/base/i18n.h"
#include "core/manor/floors.h"
#include "ui/common/widgets.h"
#include "ui/manor/canvas.h"

enum {
    ABOVE_MIDDLE = 30 /* the buttons below it are taller than those above */
};

struct _DwFloorSwitch {
    GtkBox parent_instance;
    DwCanvas *canvas;
    GtkWidget *buttons[1 + DW_MAX_FLOORS]; /* all floors, then each from the lowest */
    DwFloors floors;                       /* that they are named for */
    int selected_id;                       /* of the room last followed, or -1 */
};

G_DEFINE_FINAL_TYPE(DwFloorSwitch, dw_floor_switch, GTK_TYPE_BOX)

static void show_choice(DwFloorSwitch *self) {
    const int chosen = self->floors.count > 1 ? dw_canvas_get_floor(self->canvas) + 1 : 0;
    for (int i = 0; i <= DW_MAX_FLOORS; i++)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->buttons[i]), i == chosen);
}

static void choose(DwFloorSwitch *self, GtkWidget *button) {
    for (int i = 0; i <= self->floors.count; i++)
        if (self->buttons[i] == button)
            dw_canvas_show_floor(self->canvas, i - 1);
    show_choice(self);
}

static void name_button(GtkWidget *button, const char *text, const char *title) {
    /* A button's own label would be read out in place of its name. */
    if (text)
        gtk_button_set_child(GTK_BUTTON(button), gtk_label_new(text));
    gtk_widget_set_tooltip_text(button, title);
    dw_widget_set_accessible_name(button, title);
}

static void follow_house(DwFloorSwitch *self) {
    const DwFloors floors =
        dw_as_manor(dw_editor_get_document(self->canvas->editor)->level)->floors;
    if (floors.count == self->floors.count && floors.lowest == self->floors.lowest)
        return;
    self->floors = floors;
    gtk_widget_set_visible(GTK_WIDGET(self), floors.count > 1);
    for (int floor = 0; floor < DW_MAX_FLOORS; floor++) {
        gtk_widget_set_visible(self->buttons[floor + 1], floor < floors.count);
        if (floor >= floors.count)
            continue;
        const int level = floors.lowest + floor;
        g_autofree char *title = dw_floors_title(floors, level);
        g_autofree char *number = g_strdup_printf("%s%d", level < 0 ? "−" : "", abs(level));
        name_button(self->buttons[floor + 1], number, title);
    }
    show_choice(self);
}

static void reveal_room(DwFloorSwitch *self, int room) {
    if (room >= 0 && self->canvas->view.one_floor)
        dw_canvas_reveal(self->canvas,
                         dw_rect_centre(dw_canvas_plan(self->canvas)->rooms[room].space));
}

static void follow_hover(DwFloorSwitch *self) {
    DwEditor *editor = self->canvas->editor;
    if (dw_editor_get_hovered_step(editor) >= 0)
        reveal_room(self, dw_editor_get_hovered(editor));
}

/* An edit renews the selection too, which must not take the designer off the floor being edited. */
static void follow_selection(DwFloorSwitch *self) {
    DwEditor *editor = self->canvas->editor;
    const int room = dw_editor_get_selected(editor);
    const int id = room < 0 ? -1 : dw_editor_get_report(editor)->places[room].id;
    if (id != self->selected_id && !dw_editor_is_busy(editor))
        reveal_room(self, room);
    self->selected_id = id;
}

static void show_all(DwFloorSwitch *self) {
    dw_canvas_show_floor(self->canvas, -1);
}

GtkWidget *dw_floor_switch_new(DwCanvas *canvas) {
    g_return_val_if_fail(canvas && canvas->editor, NULL);
    DwFloorSwitch *self = g_object_new(DW_TYPE_FLOOR_SWITCH, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "halign", GTK_ALIGN_END, "valign",
                                       GTK_ALIGN_CENTER, "margin-bottom", ABOVE_MIDDLE, NULL);
    self->canvas = canvas;
    DW_WATCH(canvas, "floor-shown", show_choice, self);
    DW_WATCH(canvas->editor, "changed", follow_house, self);
    DW_WATCH(canvas->editor, "replaced", show_all, self);
    DW_WATCH(canvas->editor, "hover-changed", follow_hover, self);
    DW_WATCH(canvas->editor, "selection-changed", follow_selection, self);
    follow_house(self);
    return GTK_WIDGET(self);
}

static void dw_floor_switch_class_init(DwFloorSwitchClass *class) {
}

static void dw_floor_switch_init(DwFloorSwitch *self) {
    self->selected_id = -1;
    gtk_widget_add_css_class(GTK_WIDGET(self), "floating");
    gtk_widget_add_css_class(GTK_WIDGET(self), "floors");
    for (int i = DW_MAX_FLOORS; i >= 0; i--) {
        self->buttons[i] = gtk_toggle_button_new();
        gtk_widget_add_css_class(self->buttons[i], "flat");
        gtk_widget_set_focus_on_click(self->buttons[i], FALSE);
        DW_WATCH(self->buttons[i], "clicked", choose, self);
        gtk_box_append(GTK_BOX(self), self->buttons[i]);
    }
    gtk_button_set_icon_name(GTK_BUTTON(self->buttons[0]), "view-grid-symbolic");
    name_button(self->buttons[0], NULL, _("All Floors"));
}
