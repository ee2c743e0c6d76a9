#include "ui/sounds/row.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/sounds/waveform.h"
#include "ui/sounds/wording.h"

struct _DwSoundRow {
    GtkBox parent_instance;
    DwCollection *collection;
    DwPlayer *player;
    const char *name; /* interned */
    GtkButton *play;
    GtkLabel *title, *tags, *rooms, *score;
    GtkWidget *lock;
    DwWaveform *waveform;
};

G_DEFINE_FINAL_TYPE(DwSoundRow, dw_sound_row, GTK_TYPE_BOX)

static bool is_playing(const DwSoundRow *self) {
    return self->name && dw_player_get_sound(self->player) == self->name;
}

static void show_playing(DwSoundRow *self) {
    const char *icon =
        is_playing(self) ? "media-playback-stop-symbolic" : "media-playback-start-symbolic";
    if (g_strcmp0(icon, gtk_button_get_icon_name(self->play)) != 0)
        gtk_button_set_icon_name(self->play, icon);
}

static bool is_named(const DwSoundRow *self, const char *sound) {
    return sound && g_ascii_strcasecmp(sound, self->name) == 0;
}

static bool is_heard_in(const DwSoundRow *self, const DwReport *report, int place) {
    for (int step = 0; report->steps && step < report->path_length; step++)
        if (report->path[step] == place && is_named(self, report->steps[step].sound))
            return true;
    return is_named(self, report->places[place].sound);
}

static void show_rooms(DwSoundRow *self) {
    const DwReport *report = dw_editor_get_report(dw_collection_get_editor(self->collection));
    const char *first = NULL;
    int count = 0;
    bool locked = false;
    for (const DwReportPlace *place = report->places; place < report->places + report->place_count;
         place++) {
        if (!is_heard_in(self, report, (int)(place - report->places)))
            continue;
        first = count++ ? first : place->title;
        locked |= place->sound_locked;
    }
    if (count > 1)
        dw_label_printf(self->rooms, DW_PLURAL("%d room", "%d rooms", count), count);
    else
        dw_label_printf(self->rooms, "%s", first ? first : "");
    gtk_widget_set_visible(GTK_WIDGET(self->rooms), count > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->tags), count == 0);
    gtk_widget_set_visible(self->lock, locked);
}

static const DwSound *sound_of(const DwSoundRow *self) {
    const DwLibrary *library = dw_collection_get_library(self->collection);
    return dw_library_sound(library, dw_library_find(library, self->name));
}

void dw_sound_row_refresh(DwSoundRow *self) {
    const DwSound *sound = sound_of(self);
    dw_waveform_set_sound(self->waveform, sound);
    if (!sound)
        return;
    g_autofree char *tags = dw_sound_describe_tags(sound);
    g_autofree char *score = dw_sound_describe_score(sound);
    dw_label_printf(self->title, "%s", dw_sound_title(sound));
    dw_label_printf(self->tags, "%s", tags);
    dw_label_printf(self->score, "%s", score);
    show_rooms(self);
    show_playing(self);
}

void dw_sound_row_set_name(DwSoundRow *self, const char *name) {
    self->name = g_intern_string(name);
    dw_sound_row_refresh(self);
    const DwSound *sound = sound_of(self);
    g_autofree char *label = g_strdup_printf(_("Play %s"), sound ? dw_sound_title(sound) : "");
    dw_widget_set_accessible_name(GTK_WIDGET(self->play), label);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                              GtkTooltip *tooltip) {
    const DwSound *sound = sound_of(DW_SOUND_ROW(widget));
    if (!sound)
        return FALSE;
    g_autofree char *where =
        g_filename_display_name(sound->path ? sound->path : dw_sound_title(sound));
    g_autofree char *tags = dw_sound_describe_tags(sound);
    g_autofree char *score = dw_sound_explain_score(sound);
    g_autofree char *text = g_strjoin("\n", where, tags, score, NULL);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void play_or_stop(DwSoundRow *self) {
    dw_player_play(self->player, dw_collection_get_library(self->collection),
                   is_playing(self) ? NULL : self->name);
}

static GdkContentProvider *prepare_drag(DwSoundRow *self) {
    g_autoptr(GtkStringObject) name = gtk_string_object_new(self->name);
    return gdk_content_provider_new_typed(GTK_TYPE_STRING_OBJECT, name);
}

static void drag_began(DwSoundRow *self, GdkDrag *drag) {
    GtkWidget *label = gtk_label_new(gtk_label_get_text(self->title));
    gtk_widget_add_css_class(label, "dragged-sound");
    gtk_drag_icon_set_child(GTK_DRAG_ICON(gtk_drag_icon_get_for_drag(drag)), label);
}

GtkWidget *dw_sound_row_new(DwCollection *collection, DwPlayer *player) {
    DwSoundRow *self = g_object_new(DW_TYPE_SOUND_ROW, NULL);
    self->collection = collection;
    self->player = player;
    dw_waveform_set_player(self->waveform, player);
    DW_WATCH(player, "changed", show_playing, self);
    return GTK_WIDGET(self);
}

static void dw_sound_row_class_init(DwSoundRowClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->query_tooltip = query_tooltip;
    g_type_ensure(DW_TYPE_WAVEFORM);
    gtk_widget_class_set_template_from_resource(widget_class, DW_TEMPLATE("sounds/row.ui"));
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, play);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, title);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, tags);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, rooms);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, score);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, lock);
    gtk_widget_class_bind_template_child(widget_class, DwSoundRow, waveform);
}

static void dw_sound_row_init(DwSoundRow *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    DW_WATCH(self->play, "clicked", play_or_stop, self);
    GtkDragSource *source = gtk_drag_source_new();
    DW_WATCH(source, "prepare", prepare_drag, self);
    DW_WATCH(source, "drag-begin", drag_began, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(source));
}
