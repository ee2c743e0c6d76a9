#include "ui/manor/room_page.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/draw/plan.h"
#include "core/manor/floors.h"
#include "ui/common/widgets.h"
#include "ui/manor/edits.h"
#include "ui/manor/purpose_card.h"
#include "ui/manor/stay_card.h"
#include "ui/place/sound_card.h"

#include <math.h>

/* The lock buttons, by their ids in the template. Stingers and lights share one lock. */
static const struct {
    const char *id;
    int locks;
} lock_buttons[] = {
    {"lock_all", DW_LOCK_ALL},         {"lock_shape", DW_LOCK_SHAPE},
    {"lock_monster", DW_LOCK_MONSTER}, {"lock_item", DW_LOCK_ITEM},
    {"lock_stingers", DW_LOCK_PROPS},  {"lock_lights", DW_LOCK_PROPS},
    {"lock_sound", DW_LOCK_SOUND},
};

struct _DwRoomPage {
    AdwBin parent_instance;
    DwEditor *editor;
    bool showing; /* the controls are being set from the document, not by the designer */
    int named_id; /* the room whose name is in the entry, and that name */
    char *shown_name;
    GtkStack *stack;
    GtkWidget *empty, *details, *merge, *start_row, *start_here;
    GtkWidget *monster_row, *stingers_row, *lights_row;
    GtkEditable *name;
    GtkLabel *subtitle, *area;
    GtkSwitch *monster, *item;
    GtkSpinButton *stingers, *lights;
    GtkToggleButton *lock_start, *locks[DW_COUNT(lock_buttons)];
    DwStayCard *stay;
    DwPurposeCard *purpose;
    DwSoundCard *sound;
};

G_DEFINE_FINAL_TYPE(DwRoomPage, dw_room_page, ADW_TYPE_BIN)

static void show_place_in_journey(DwRoomPage *self, const DwFloorPlan *plan, int index) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const int beat = dw_editor_get_selected_step(self->editor);
    g_autofree char *floor =
        dw_floors_title(plan->manor->floors, plan->analysis->rooms[index].level);
    if (beat >= 0)
        dw_label_printf(self->subtitle, _("%s · beat %d of %d · tension %g"), floor, beat + 1,
                        report->path_length, round(100 * report->tension[beat]) / 100);
    else
        dw_label_printf(self->subtitle, _("%s · side room · tension %g"), floor,
                        round(100 * report->places[index].tension) / 100);
}

static void show_heading(DwRoomPage *self, const DwFloorPlan *plan, int index, guint count) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const DwReportPlace *place = &report->places[index];
    g_autofree char *name = count > 1
                                ? g_strdup_printf(DW_PLURAL("%u Room", "%u Rooms", count), count)
                                : g_strdup(place->title);
    if (place->id != self->named_id || g_strcmp0(name, self->shown_name) != 0) {
        gtk_editable_set_text(self->name, name);
        g_free(self->shown_name);
        self->shown_name = g_steal_pointer(&name);
    }
    self->named_id = place->id;
    gtk_editable_set_editable(self->name, count == 1);
    if (count > 1)
        dw_label_printf(self->subtitle, "%s", _("Changes apply to all of them"));
    else if (plan->manor->paced)
        show_place_in_journey(self, plan, index);
    else if (place->step >= 0)
        dw_label_printf(self->subtitle, _("Room %d of %d · tension %g"), place->step + 1,
                        report->path_length, place->tension);
    else
        dw_label_printf(self->subtitle, _("Side room · tension %g"), place->tension);
}

/* For one beat of a journey, its own card has all but the item. */
static void show_things(DwRoomPage *self, const DwManor *manor, int room) {
    const int beat = dw_editor_get_selected_step(self->editor);
    const int stingers = dw_manor_thing_count_at(manor, room, DW_THING_STINGER, beat);
    gtk_switch_set_active(self->monster,
                          dw_manor_thing_count_at(manor, room, DW_THING_MONSTER, beat));
    gtk_switch_set_active(self->item, dw_manor_thing_count(manor, room, DW_THING_ITEM));
    gtk_adjustment_set_upper(gtk_spin_button_get_adjustment(self->stingers),
                             dw_manor_thing_limit(manor, DW_THING_STINGER));
    dw_spin_button_show(self->stingers, stingers);
    dw_spin_button_show(self->lights, dw_manor_thing_count_at(manor, room, DW_THING_LIGHT, beat));
    GtkWidget *const rows[] = {self->monster_row, self->stingers_row, self->lights_row};
    for (int i = 0; i < DW_COUNT(rows); i++)
        gtk_widget_set_visible(rows[i], dw_editor_get_single_beat(self->editor) < 0);
}

static void show_room(DwRoomPage *self) {
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    gtk_stack_set_visible_child(self->stack, selected->len ? self->details : self->empty);
    if (selected->len == 0)
        return;
    const DwFloorPlan *plan = (const DwFloorPlan *)dw_editor_get_picture(self->editor);
    const int index = dw_editor_get_selected(self->editor);
    int area = 0;
    for (guint i = 0; i < selected->len; i++)
        area += plan->analysis->rooms[g_array_index(selected, int, i)].area;
    self->showing = true;
    show_heading(self, plan, index, selected->len);
    dw_label_printf(self->area, DW_PLURAL("%d tile", "%d tiles", area), area);
    show_things(self, plan->manor, index);
    const int locks = dw_editor_get_selection_locks(self->editor);
    for (int i = 0; i < DW_COUNT(lock_buttons); i++)
        dw_toggle_show_lock(self->locks[i],
                            (locks & lock_buttons[i].locks) == lock_buttons[i].locks);
    dw_toggle_show_lock(self->lock_start, plan->manor->start_locked);
    gtk_widget_set_visible(GTK_WIDGET(self->lock_start), index == plan->manor->start);
    gtk_widget_set_visible(self->start_here, index != plan->manor->start);
    gtk_widget_set_visible(self->start_row, selected->len == 1);
    gtk_widget_set_visible(self->merge, selected->len > 1);
    self->showing = false;
}

static void set_thing(DwRoomPage *self, DwThing thing, int amount) {
    if (!self->showing)
        dw_editor_edit_selection(self->editor,
                                 (DwEdit){DW_EDIT_SET_THING, .amount = amount, .thing = thing});
}

static void switch_flipped(DwRoomPage *self, GParamSpec *property, GtkSwitch *flipped) {
    set_thing(self, flipped == self->monster ? DW_THING_MONSTER : DW_THING_ITEM,
              gtk_switch_get_active(flipped));
}

static void count_changed(DwRoomPage *self, GtkSpinButton *button) {
    set_thing(self, button == self->stingers ? DW_THING_STINGER : DW_THING_LIGHT,
              gtk_spin_button_get_value_as_int(button));
}

static void start_here(DwRoomPage *self) {
    set_thing(self, DW_THING_START, 1);
}

static void lock_toggled(DwRoomPage *self, GtkToggleButton *button) {
    DwEdit edit = {button == self->lock_start ? DW_EDIT_LOCK_START : DW_EDIT_LOCK_ROOM,
                   .on = gtk_toggle_button_get_active(button)};
    for (int i = 0; i < DW_COUNT(lock_buttons); i++)
        edit.amount |= button == self->locks[i] ? lock_buttons[i].locks : 0;
    if (!self->showing)
        dw_editor_edit_selection(self->editor, edit);
}

static bool is_name_typed(const DwRoomPage *self) {
    return self->shown_name && !g_str_equal(gtk_editable_get_text(self->name), self->shown_name);
}

static void add_typing(DwRoomPage *self, DwDocument **draft) {
    if (!is_name_typed(self))
        return;
    const DwEdit rename = {DW_EDIT_RENAME, self->named_id,
                           .name = gtk_editable_get_text(self->name)};
    g_autoptr(DwDocument) before = *draft;
    *draft = dw_editor_try_edits(before, &rename, 1);
}

static void name_changed(DwRoomPage *self) {
    if (!self->showing)
        dw_editor_note_typing(self->editor);
}

static void name_entered(DwRoomPage *self) {
    if (!is_name_typed(self))
        return;
    g_autofree char *name = g_strdup(gtk_editable_get_text(self->name));
    g_clear_pointer(&self->shown_name, g_free);
    dw_editor_edit(self->editor, &(DwEdit){DW_EDIT_RENAME, self->named_id, .name = name}, 1);
}

static void name_activated(DwRoomPage *self) {
    name_entered(self);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-level", NULL);
}

void dw_room_page_begin_rename(DwRoomPage *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

void dw_room_page_bind(DwRoomPage *self, DwCollection *collection, DwPlayer *player) {
    g_return_if_fail(DW_IS_ROOM_PAGE(self) && !self->editor);
    DwEditor *editor = dw_collection_get_editor(collection);
    self->editor = editor;
    dw_stay_card_set_editor(self->stay, editor);
    dw_purpose_card_set_editor(self->purpose, editor);
    dw_sound_card_bind(self->sound, collection, player);
    DW_WATCH(editor, "changed", show_room, self);
    DW_WATCH(editor, "selection-changed", show_room, self);
    show_room(self);
    DW_WATCH(self->monster, "notify::active", switch_flipped, self);
    DW_WATCH(self->item, "notify::active", switch_flipped, self);
    DW_WATCH(self->stingers, "value-changed", count_changed, self);
    DW_WATCH(self->lights, "value-changed", count_changed, self);
    DW_WATCH(self->start_here, "clicked", start_here, self);
    DW_WATCH(self->lock_start, "toggled", lock_toggled, self);
    for (int i = 0; i < DW_COUNT(lock_buttons); i++)
        DW_WATCH(self->locks[i], "toggled", lock_toggled, self);
    DW_WATCH(editor, "add-typing", add_typing, self);
    DW_WATCH(self->name, "changed", name_changed, self);
    DW_WATCH(self->name, "activate", name_activated, self);
    GtkEventController *focus = gtk_event_controller_focus_new();
    DW_WATCH(focus, "leave", name_entered, self);
    gtk_widget_add_controller(GTK_WIDGET(self->name), focus);
}

static void dispose(GObject *object) {
    g_clear_pointer(&DW_ROOM_PAGE(object)->shown_name, g_free);
    G_OBJECT_CLASS(dw_room_page_parent_class)->dispose(object);
}

static void dw_room_page_class_init(DwRoomPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(DW_TYPE_STAY_CARD);
    g_type_ensure(DW_TYPE_PURPOSE_CARD);
    g_type_ensure(DW_TYPE_SOUND_CARD);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("manor/room_page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, stack);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, empty);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, details);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, merge);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, start_row);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, start_here);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, name);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, subtitle);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, area);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, monster);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, item);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, stingers);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, lights);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, lock_start);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, monster_row);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, stingers_row);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, lights_row);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, stay);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, purpose);
    gtk_widget_class_bind_template_child(widget_class, DwRoomPage, sound);
    for (int i = 0; i < DW_COUNT(lock_buttons); i++)
        gtk_widget_class_bind_template_child_full(widget_class, lock_buttons[i].id, FALSE,
                                                  G_STRUCT_OFFSET(DwRoomPage, locks) +
                                                      i * (gssize)sizeof(gpointer));
}

static void dw_room_page_init(DwRoomPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
