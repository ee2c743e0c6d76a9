#include "ui/manor/purpose_card.h"

#include "core/base/i18n.h"
#include "core/manor/house/setting.h"
#include "ui/common/widgets.h"
#include "ui/manor/edits.h"

struct _DwPurposeCard {
    AdwBin parent_instance;
    DwEditor *editor;
    bool showing;     /* the controls are being set from the document, not by the designer */
    GPtrArray *types; /* of DwRoomType, as the chooser lists them */
    GtkDropDown *type;
    GtkWidget *keys_row, *goal_row, *end_here, *is_goal;
    GtkLabel *keys;
    GtkSwitch *safe, *is_private;
};

G_DEFINE_FINAL_TYPE(DwPurposeCard, dw_purpose_card, ADW_TYPE_BIN)

/* A type goes by its plainest name. */
static const char *title_of(const DwRoomType *type) {
    return _(type->names[0]);
}

static int compare_titles(gconstpointer a, gconstpointer b) {
    return g_utf8_collate(title_of(*(const DwRoomType *const *)a),
                          title_of(*(const DwRoomType *const *)b));
}

static void show_type(DwPurposeCard *self, const DwRoom *room) {
    const DwSetting *setting = dw_setting_builtin();
    const DwRoomType *type = dw_setting_find_type(setting, room->type);
    guint position = 0;
    g_ptr_array_find(self->types, type ? type : &setting->types[setting->type_count - 1],
                     &position);
    gtk_drop_down_set_selected(self->type, position);
}

static void show_keys(DwPurposeCard *self, const DwManor *manor, DwKeys keys) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (; keys; keys &= keys - 1) {
        g_autofree char *title = dw_key_title(manor->key_names[dw_keys_first(keys)]);
        g_string_append_printf(text, "%s%s", text->len ? ", " : "", title);
    }
    dw_label_printf(self->keys, "%s", text->str);
    gtk_widget_set_visible(self->keys_row, text->len > 0);
}

static void show_room(DwPurposeCard *self) {
    const DwManor *manor = dw_as_manor(dw_editor_get_document(self->editor)->level);
    const int index = dw_editor_get_selected(self->editor);
    gtk_widget_set_visible(GTK_WIDGET(self), manor->paced && index >= 0);
    if (!manor->paced || index < 0)
        return;
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    DwKeys keys = 0;
    for (guint i = 0; i < selected->len; i++)
        keys |= manor->rooms[g_array_index(selected, int, i)].keys;
    self->showing = true;
    show_type(self, &manor->rooms[index]);
    show_keys(self, manor, keys);
    gtk_switch_set_active(self->safe, manor->rooms[index].safe);
    gtk_switch_set_active(self->is_private, manor->rooms[index].is_private);
    gtk_widget_set_visible(self->goal_row, selected->len == 1);
    gtk_widget_set_visible(self->end_here, index != manor->goal);
    gtk_widget_set_visible(self->is_goal, index == manor->goal);
    self->showing = false;
}

static void edit_rooms(DwPurposeCard *self, DwEdit edit) {
    if (!self->showing)
        dw_editor_edit_selection(self->editor, edit);
}

static void type_chosen(DwPurposeCard *self) {
    const guint position = gtk_drop_down_get_selected(self->type);
    if (position >= self->types->len)
        return;
    const DwRoomType *type = g_ptr_array_index(self->types, position);
    edit_rooms(self, (DwEdit){DW_EDIT_SET_TYPE, .name = type->id});
}

static void switch_flipped(DwPurposeCard *self, GParamSpec *property, GtkSwitch *flipped) {
    edit_rooms(self, (DwEdit){flipped == self->safe ? DW_EDIT_SET_SAFE : DW_EDIT_SET_PRIVATE,
                              .on = gtk_switch_get_active(flipped)});
}

static void end_here(DwPurposeCard *self) {
    edit_rooms(self, (DwEdit){DW_EDIT_SET_GOAL});
}

void dw_purpose_card_set_editor(DwPurposeCard *self, DwEditor *editor) {
    g_return_if_fail(DW_IS_PURPOSE_CARD(self) && DW_IS_EDITOR(editor) && !self->editor);
    self->editor = editor;
    DW_WATCH(editor, "changed", show_room, self);
    DW_WATCH(editor, "selection-changed", show_room, self);
    show_room(self);
    DW_WATCH(self->type, "notify::selected", type_chosen, self);
    DW_WATCH(self->safe, "notify::active", switch_flipped, self);
    DW_WATCH(self->is_private, "notify::active", switch_flipped, self);
    DW_WATCH(self->end_here, "clicked", end_here, self);
}

static void finalize(GObject *object) {
    g_ptr_array_unref(DW_PURPOSE_CARD(object)->types);
    G_OBJECT_CLASS(dw_purpose_card_parent_class)->finalize(object);
}

static void dw_purpose_card_class_init(DwPurposeCardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("manor/purpose_card.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, type);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, keys_row);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, keys);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, safe);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, is_private);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, goal_row);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, end_here);
    gtk_widget_class_bind_template_child(widget_class, DwPurposeCard, is_goal);
}

static void dw_purpose_card_init(DwPurposeCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    /* What takes the focus is the button inside it. */
    dw_widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(self->type)), _("Type"));
    const DwSetting *setting = dw_setting_builtin();
    self->types = g_ptr_array_new();
    for (int i = 0; i < setting->type_count; i++)
        g_ptr_array_add(self->types, (gpointer)&setting->types[i]);
    g_ptr_array_sort(self->types, compare_titles);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < self->types->len; i++)
        gtk_string_list_append(titles, title_of(g_ptr_array_index(self->types, i)));
    gtk_drop_down_set_model(self->type, G_LIST_MODEL(titles));
}
