/* The roll's cursor, and the keys that move it and draw at it. */
#include "core/base/i18n.h"
#include "core/scroller/voices.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

DwColumns dw_roll_range(const DwRoll *self) {
    return (DwColumns){MIN(self->anchor, self->cursor.x), MAX(self->anchor, self->cursor.x)};
}

char *dw_roll_describe(const DwRoll *self, DwVoice voice, int x) {
    const DwScroller *level = dw_roll_level(self);
    const int height = dw_scroller_note(level, voice, x);
    const char *origin = dw_scroller_is_locked(level, voice, x) ? _("given") : _("accompanied");
    if (height == 0)
        return g_strdup_printf(_("%s, column %d: rest, %s"), dw_voice_title(voice), x + 1, origin);
    return g_strdup_printf(_("%s, column %d: height %d, %s"), dw_voice_title(voice), x + 1, height,
                           origin);
}

static void announce(DwRoll *self) {
    const DwColumns range = dw_roll_range(self);
    g_autofree char *note = dw_roll_describe(self, self->cursor.voice, self->cursor.x);
    g_autofree char *name =
        range.first == range.last
            ? g_strdup_printf(_("Lanes: %s. Cursor at height %d"), note, self->cursor.height)
            : g_strdup_printf(_("Lanes: %s. Cursor at height %d, over columns %d to %d"), note,
                              self->cursor.height, range.first + 1, range.last + 1);
    dw_widget_set_accessible_name(GTK_WIDGET(self), name);
}

void dw_roll_set_cursor(DwRoll *self, DwRollSpot spot, bool extends) {
    const DwScroller *level = dw_roll_level(self);
    spot.voice = CLAMP(spot.voice, 0, DW_VOICE_COUNT - 1);
    spot.x = CLAMP(spot.x, 0, level->width - 1);
    if (spot.voice != self->cursor.voice) {
        spot.height = dw_voice_natural_height(level, spot.voice, spot.x);
        gtk_widget_queue_allocate(GTK_WIDGET(self));
    }
    spot.height = CLAMP(spot.height, 1, level->height);
    self->cursor = spot;
    self->anchor = extends ? MIN(self->anchor, level->width - 1) : spot.x;
    announce(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static int column_after_key(const DwRoll *self, guint key, GdkModifierType keys) {
    const DwScroller *level = dw_roll_level(self);
    const int x = self->cursor.x;
    if (key == GDK_KEY_Home || key == GDK_KEY_End)
        return key == GDK_KEY_Home ? 0 : level->width - 1;
    const int next = CLAMP(key == GDK_KEY_Right ? x + 1 : x - 1, 0, level->width - 1);
    if (!(keys & GDK_CONTROL_MASK))
        return next;
    const DwColumns stretch =
        dw_scroller_stretch_columns(level, dw_scroller_stretch_at(level, next));
    return key == GDK_KEY_Right ? stretch.last : stretch.first;
}

static void move_along(DwRoll *self, guint key, GdkModifierType keys) {
    const int x = column_after_key(self, key, keys);
    dw_roll_set_cursor(self, (DwRollSpot){self->cursor.voice, x, self->cursor.height},
                       keys & GDK_SHIFT_MASK);
    dw_roll_reveal(self, (DwColumns){x, x});
    dw_editor_select(self->editor, dw_scroller_stretch_at(dw_roll_level(self), x));
    if (!self->playback.on)
        dw_roll_set_cue(self, x);
}

static void move_up(DwRoll *self, int steps) {
    const double rows = (self->level_bottom - DW_ROLL_RIBBON) / dw_roll_view(self).scale;
    dw_roll_set_cursor(
        self, (DwRollSpot){self->cursor.voice, self->cursor.x, self->cursor.height + steps}, true);
    dw_roll_set_lift(self, CLAMP(self->lift, self->cursor.height - rows, self->cursor.height - 1));
}

static void open_lane(DwRoll *self, int voice) {
    dw_roll_set_cursor(self, (DwRollSpot){voice, self->cursor.x, self->cursor.height}, true);
}

static void stroke_range(DwRoll *self, DwVoiceEditKind kind, int height) {
    const DwColumns range = dw_roll_range(self);
    dw_roll_begin_stroke(self, kind, (DwRollSpot){self->cursor.voice, range.first, height});
    dw_roll_move_stroke(self, range.last, height);
    dw_roll_end_stroke(self, true);
}

static bool press_letter(DwRoll *self, guint key, bool shifted) {
    const unsigned own = 1U << self->cursor.voice;
    const unsigned muted = self->playback.muted;
    const unsigned others = DW_ALL_VOICES & ~own;
    if (key >= GDK_KEY_1 && key < GDK_KEY_1 + DW_VOICE_COUNT)
        open_lane(self, (int)(key - GDK_KEY_1));
    else if (key == GDK_KEY_k)
        dw_roll_toggle_lock(self, self->cursor.voice,
                            shifted ? dw_scroller_columns(dw_roll_level(self))
                                    : dw_roll_range(self));
    else if (key == GDK_KEY_s || key == GDK_KEY_x)
        dw_roll_move_end(self, key == GDK_KEY_s ? DW_VOICE_EDIT_START : DW_VOICE_EDIT_EXIT);
    else if (key == GDK_KEY_m)
        dw_roll_set_muted(self, !shifted ? muted ^ own : muted == others ? 0 : others);
    else if (key == GDK_KEY_space || key == GDK_KEY_r || key == GDK_KEY_b)
        g_action_group_activate_action(G_ACTION_GROUP(self->actions),
                                       key == GDK_KEY_r   ? "route"
                                       : key == GDK_KEY_b ? "find-blockage"
                                                          : "music",
                                       NULL);
    else
        return false;
    return true;
}

static gboolean key_pressed(DwRoll *self, guint key, guint code, GdkModifierType keys) {
    if (self->stroke) {
        if (key == GDK_KEY_Escape)
            dw_roll_end_stroke(self, false);
        return TRUE;
    }
    if (keys & GDK_ALT_MASK)
        return FALSE;
    const bool shifted = keys & GDK_SHIFT_MASK;
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
    case GDK_KEY_Home:
    case GDK_KEY_End:
        move_along(self, key, keys);
        return TRUE;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        move_up(self, key == GDK_KEY_Up ? 1 : -1);
        return TRUE;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
        open_lane(self, self->cursor.voice + (key == GDK_KEY_Page_Down ? 1 : -1));
        return TRUE;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        stroke_range(self, shifted ? DW_VOICE_EDIT_PAINT : DW_VOICE_EDIT_DRAW, self->cursor.height);
        return TRUE;
    case GDK_KEY_Delete:
    case GDK_KEY_BackSpace:
        stroke_range(self, shifted ? DW_VOICE_EDIT_REMOVE : DW_VOICE_EDIT_DRAW,
                     shifted ? self->cursor.height : 0);
        return TRUE;
    case GDK_KEY_Escape:
        dw_editor_answer(self->editor, false);
        dw_roll_set_cursor(self, self->cursor, false);
        dw_roll_set_listening(self, false);
        return TRUE;
    default:
        return !(keys & GDK_CONTROL_MASK) && press_letter(self, gdk_keyval_to_lower(key), shifted);
    }
}

void dw_roll_add_keys(DwRoll *self) {
    GtkEventController *keys = gtk_event_controller_key_new();
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        _("Arrows move the cursor, and Page Up and Page Down change lane. Enter draws, Delete "
          "erases, K locks, S and X move the start and exit here, and Space plays the music."),
        -1);
}
