#include "ui/sounds/page.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/sounds/notices.h"
#include "ui/sounds/row.h"
#include "ui/sounds/tags_dialog.h"

struct _DwSoundsPage {
    GtkBox parent_instance;
    DwCollection *collection;
    DwEditor *editor;
    DwPlayer *player;
    GtkStringList *names;
    GtkSingleSelection *selection;
    GPtrArray *rows;   /* those that the list has made */
    bool list_stale;   /* it is filled only while it can be seen */
    GPtrArray *subset; /* that it was filled from */
    bool showing;      /* the controls are being set from the document */
    GtkEditable *search;
    DwSoundNotices *notices;
    GtkStack *stack;
    GtkWidget *scroller, *nothing, *use, *edit_tags;
    GtkListView *list;
    GtkLabel *count, *use_label;
    GtkToggleButton *lock;
    GtkDropDown *allocation, *scale;
};

G_DEFINE_FINAL_TYPE(DwSoundsPage, dw_sounds_page, GTK_TYPE_BOX)

static const char *chosen_name(const DwSoundsPage *self) {
    return gtk_string_list_get_string(self->names,
                                      gtk_single_selection_get_selected(self->selection));
}

static const DwSound *chosen_sound(const DwSoundsPage *self) {
    const DwLibrary *library = dw_collection_get_library(self->collection);
    return dw_library_sound(library, dw_library_find(library, chosen_name(self)));
}

static void show_controls(DwSoundsPage *self) {
    const DwSoundSetup *setup = dw_collection_get_setup(self->collection);
    const DwSound *sound = chosen_sound(self);
    const DwPlaceWords *words = dw_editor_get_report(self->editor)->words;
    g_autoptr(GArray) places = dw_editor_list_selected(self->editor);
    const int step = dw_editor_find_selected_return(self->editor, (const int *)(void *)places->data,
                                                    (int)places->len);
    if (step >= 0) {
        dw_label_printf(self->use_label, _("Use in Beat %d"), step + 1);
    } else if (places->len == 1) {
        dw_label_printf(
            self->use_label, _("Use in %s"),
            dw_editor_get_report(self->editor)->places[g_array_index(places, int, 0)].title);
    } else if (places->len > 1) {
        g_autofree char *label = words->use_in((int)places->len);
        gtk_label_set_text(self->use_label, label);
    } else {
        gtk_label_set_text(self->use_label, _(words->select));
    }
    dw_widget_set_accessible_name(self->use, gtk_label_get_text(self->use_label));
    gtk_widget_set_sensitive(self->use, sound && places->len > 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->lock), places->len > 0);
    gtk_widget_set_sensitive(self->edit_tags, sound && sound->path);
    const bool locked = dw_editor_selection_has_locked_sounds(self->editor);
    self->showing = true;
    dw_toggle_show_lock(self->lock, locked);
    gtk_drop_down_set_selected(self->allocation, setup->allocation);
    gtk_drop_down_set_selected(self->scale, setup->scale);
    gtk_widget_set_visible(GTK_WIDGET(self->scale), setup->allocation == DW_ALLOCATION_SUSPENSE);
    self->showing = false;
}

static guint choose(DwSoundsPage *self, const char *name) {
    guint position = 0;
    const char *listed = NULL;
    while ((listed = gtk_string_list_get_string(self->names, position)) &&
           g_strcmp0(listed, name) != 0)
        position++;
    position = listed ? position : 0;
    gtk_single_selection_set_selected(self->selection, position);
    return position;
}

/* Replaces only the stretch that differs, so that the list keeps its place. */
static void set_names(DwSoundsPage *self, GPtrArray *names) {
    guint old_end = g_list_model_get_n_items(G_LIST_MODEL(self->names));
    guint end = names->len;
    guint start = 0;
    while (start < MIN(end, old_end) &&
           g_str_equal(names->pdata[start], gtk_string_list_get_string(self->names, start)))
        start++;
    while (start < MIN(end, old_end) &&
           g_str_equal(names->pdata[end - 1], gtk_string_list_get_string(self->names, old_end - 1)))
        end--, old_end--;
    g_ptr_array_insert(names, (int)end, NULL);
    gtk_string_list_splice(self->names, start, old_end - start,
                           (const char *const *)names->pdata + start);
}

static void fill_list(DwSoundsPage *self) {
    const DwSoundSetup *setup = dw_collection_get_setup(self->collection);
    g_autoptr(DwLibrary) pool = dw_sound_setup_pool(setup);
    const int whole = dw_library_count(dw_collection_get_library(self->collection));
    const char *query = gtk_editable_get_text(self->search);
    g_autofree char *chosen = g_strdup(chosen_name(self));
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = 0; i < dw_library_count(pool); i++)
        if (!*query || dw_sound_matches(dw_library_sound(pool, i), query))
            g_ptr_array_add(names, (char *)dw_library_sound(pool, i)->name);
    const int count = (int)names->len;
    if (dw_library_count(pool) < whole)
        dw_label_printf(self->count, _("%d of %d, a subset"), count, whole);
    else if (count < whole)
        dw_label_printf(self->count, _("%d of %d sounds"), count, whole);
    else
        dw_label_printf(self->count, DW_PLURAL("%d sound", "%d sounds, tensest first", whole),
                        whole);
    gtk_stack_set_visible_child(self->stack, count > 0 ? self->scroller : self->nothing);
    set_names(self, names);
    choose(self, chosen);
    g_clear_pointer(&self->subset, g_ptr_array_unref);
    self->subset = setup->subset ? g_ptr_array_ref(setup->subset) : NULL;
    self->list_stale = false;
}

static void show_page(DwSoundsPage *self) {
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || dw_editor_is_busy(self->editor))
        return;
    if (self->list_stale || self->subset != dw_collection_get_setup(self->collection)->subset)
        fill_list(self);
    for (guint i = 0; i < self->rows->len; i++)
        dw_sound_row_refresh(self->rows->pdata[i]);
    show_controls(self);
}

static void library_changed(DwSoundsPage *self) {
    self->list_stale = true;
    show_page(self);
}

static void mapped(DwSoundsPage *self) {
    if (self->list_stale)
        fill_list(self);
    show_page(self);
}

static void scroll_to(DwSoundsPage *self, guint position) {
    if (chosen_name(self))
        gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u", position);
}

static void search_changed(DwSoundsPage *self) {
    fill_list(self);
    scroll_to(self, gtk_single_selection_get_selected(self->selection));
}

void dw_sounds_page_begin_choosing(DwSoundsPage *self, const char *name) {
    gtk_editable_set_text(self->search, "");
    fill_list(self);
    scroll_to(self, choose(self, name));
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static void use_chosen(DwSoundsPage *self) {
    g_autoptr(GArray) places = dw_editor_list_selected(self->editor);
    g_autofree char *name = g_strdup(chosen_name(self));
    if (name)
        dw_editor_give_sound(self->editor, (const int *)(void *)places->data, (int)places->len,
                             name);
}

/* The search waits for a pause in the typing, but Enter must not act on the list before it. */
static void search_entered(DwSoundsPage *self) {
    fill_list(self);
    use_chosen(self);
}

static void play_chosen(DwSoundsPage *self) {
    const char *name = chosen_name(self);
    dw_player_play(self->player, dw_collection_get_library(self->collection),
                   g_strcmp0(name, dw_player_get_sound(self->player)) ? name : NULL);
}

static gboolean list_key_pressed(DwSoundsPage *self, guint key) {
    if (key == GDK_KEY_space)
        play_chosen(self);
    return key == GDK_KEY_space;
}

static gboolean search_key_pressed(DwSoundsPage *self, guint key) {
    const int way = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    const guint next = gtk_single_selection_get_selected(self->selection) + (guint)way;
    if (way && chosen_name(self) && gtk_string_list_get_string(self->names, next)) {
        gtk_single_selection_set_selected(self->selection, next);
        scroll_to(self, next);
    }
    return way != 0;
}

static void edit_tags(DwSoundsPage *self) {
    dw_tags_dialog_show(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->collection,
                        chosen_sound(self));
}

static void lock_toggled(DwSoundsPage *self) {
    if (!self->showing)
        dw_editor_lock_selected_sounds(self->editor, gtk_toggle_button_get_active(self->lock));
}

static void method_chosen(DwSoundsPage *self) {
    if (self->showing)
        return;
    g_auto(DwSoundSetup) setup = dw_sound_setup_copy(dw_collection_get_setup(self->collection));
    setup.allocation = (DwAllocationMethod)gtk_drop_down_get_selected(self->allocation);
    setup.scale = (DwScale)gtk_drop_down_get_selected(self->scale);
    dw_collection_apply(self->collection, &setup, DW_KEEP_MISSING);
    g_autoptr(GError) error = NULL;
    if (!dw_sound_setup_check(&setup, &error))
        g_signal_emit_by_name(self->collection, "failed", error->message);
}

static void make_row(DwSoundsPage *self, GtkListItem *item) {
    gtk_list_item_set_child(item, dw_sound_row_new(self->collection, self->player));
}

static void bind_row(DwSoundsPage *self, GtkListItem *item) {
    DwSoundRow *row = DW_SOUND_ROW(gtk_list_item_get_child(item));
    dw_sound_row_set_name(row, gtk_string_object_get_string(gtk_list_item_get_item(item)));
    g_ptr_array_add(self->rows, row);
}

static void unbind_row(DwSoundsPage *self, GtkListItem *item) {
    g_ptr_array_remove_fast(self->rows, gtk_list_item_get_child(item));
}

static void watch_keys(DwSoundsPage *self, gpointer widget, GCallback pressed) {
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    DW_WATCH(keys, "key-pressed", pressed, self);
    gtk_widget_add_controller(widget, keys);
}

void dw_sounds_page_bind(DwSoundsPage *self, DwCollection *collection, DwPlayer *player) {
    self->collection = collection;
    self->editor = dw_collection_get_editor(collection);
    self->player = player;
    dw_sound_notices_bind(self->notices, collection);
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    DW_WATCH(factory, "setup", make_row, self);
    DW_WATCH(factory, "bind", bind_row, self);
    DW_WATCH(factory, "unbind", unbind_row, self);
    gtk_list_view_set_factory(self->list, factory);
    g_signal_connect(self, "map", G_CALLBACK(mapped), NULL);
    DW_WATCH(collection, "changed", library_changed, self);
    DW_WATCH(self->editor, "changed", show_page, self);
    DW_WATCH(self->editor, "selection-changed", show_controls, self);
    DW_WATCH(self->selection, "notify::selected-item", show_controls, self);
    DW_WATCH(self->search, "search-changed", search_changed, self);
    DW_WATCH(self->search, "activate", search_entered, self);
    DW_WATCH(self->list, "activate", use_chosen, self);
    DW_WATCH(self->use, "clicked", use_chosen, self);
    DW_WATCH(self->edit_tags, "clicked", edit_tags, self);
    DW_WATCH(self->lock, "toggled", lock_toggled, self);
    DW_WATCH(self->allocation, "notify::selected", method_chosen, self);
    DW_WATCH(self->scale, "notify::selected", method_chosen, self);
    watch_keys(self, self->list, G_CALLBACK(list_key_pressed));
    watch_keys(self, self->search, G_CALLBACK(search_key_pressed));
}

static void finalize(GObject *object) {
    DwSoundsPage *self = DW_SOUNDS_PAGE(object);
    g_object_unref(self->selection);
    g_ptr_array_unref(self->rows);
    g_clear_pointer(&self->subset, g_ptr_array_unref);
    G_OBJECT_CLASS(dw_sounds_page_parent_class)->finalize(object);
}

static void dw_sounds_page_class_init(DwSoundsPageClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(DW_TYPE_SOUND_NOTICES);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("sounds/page.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, search);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, notices);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, stack);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, scroller);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, nothing);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, use);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, edit_tags);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, list);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, count);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, use_label);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, lock);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, allocation);
    gtk_widget_class_bind_template_child(widget_class, DwSoundsPage, scale);
}

static void dw_sounds_page_init(DwSoundsPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->rows = g_ptr_array_new();
    self->names = gtk_string_list_new(NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->names));
    self->list_stale = true;
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(self->selection));
}
