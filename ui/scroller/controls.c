/* The buttons down the roll's left side, and their actions. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/scroller/solver.h"
#include "ui/canvas/palette.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

static const DwTool TOOLS[DW_ROLL_TOOL_COUNT] = {
    [DW_ROLL_DRAW] = {.name = "paint",
                      .title = N_("Draw"),
                      .key = 'd',
                      .hint = N_(
                          "Drag in a lane, or on the level to paint with the open lane’s voice")},
    [DW_ROLL_ERASE] =
        {.name = "erase",
         .title = N_("Erase"),
         .key = 'e',
         .hint = N_("Drag in a lane to keep that voice silent, or on the level to remove tiles")},
    [DW_ROLL_LOCK] = {.name = "lock",
                      .title = N_("Lock"),
                      .key = 'l',
                      .hint =
                          N_("Drag to keep what is there, or to hand it back to the accompanist")},
};

static void choose_tool(DwRoll *self, GVariant *name, GSimpleAction *action) {
    for (DwRollTool tool = 0; tool < DW_ROLL_TOOL_COUNT; tool++)
        if (g_str_equal(TOOLS[tool].name, g_variant_get_string(name, NULL)))
            self->tool = tool;
    g_simple_action_set_state(action, g_variant_new_string(TOOLS[self->tool].name));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void toggle_route(DwRoll *self, GVariant *unused, GSimpleAction *action) {
    self->shows_route = !self->shows_route;
    g_simple_action_set_state(action, g_variant_new_boolean(self->shows_route));
    dw_roll_redraw(self, true);
}

static void toggle_accompanying(DwRoll *self, GVariant *unused, GSimpleAction *action) {
    self->accompanies = !self->accompanies;
    g_simple_action_set_state(action, g_variant_new_boolean(self->accompanies));
}

static void toggle_music(DwRoll *self) {
    dw_roll_set_listening(self, !self->playback.on);
}

static void lock_range(DwRoll *self) {
    dw_roll_toggle_lock(self, self->cursor.voice, dw_roll_range(self));
}

static void move_start(DwRoll *self) {
    dw_roll_move_end(self, DW_VOICE_EDIT_START);
}

static void move_exit(DwRoll *self) {
    dw_roll_move_end(self, DW_VOICE_EDIT_EXIT);
}

static void find_blockage(DwRoll *self) {
    const DwProof *proof = dw_scroller_proof(dw_roll_level(self));
    if (proof->beatable)
        return;
    dw_roll_set_cursor(
        self, (DwRollSpot){self->cursor.voice, proof->blocked.first, self->cursor.height}, false);
    gtk_adjustment_set_value(self->columns, proof->blocked.first -
                                                gtk_adjustment_get_page_size(self->columns) / 2);
}

static void begin_drawing(DwRoll *self) {
    g_action_group_activate_action(G_ACTION_GROUP(self->actions), "tool",
                                   g_variant_new_string(TOOLS[DW_ROLL_DRAW].name));
}

static void add_actions(DwRoll *self) {
    const struct {
        const char *name;
        GCallback run;
        GVariant *state;
    } actions[] = {
        {"route", G_CALLBACK(toggle_route), g_variant_new_boolean(self->shows_route)},
        {"accompany", G_CALLBACK(toggle_accompanying), g_variant_new_boolean(self->accompanies)},
        {"music", G_CALLBACK(toggle_music), NULL},
        {"lock", G_CALLBACK(lock_range), NULL},
        {"move-start", G_CALLBACK(move_start), NULL},
        {"move-exit", G_CALLBACK(move_exit), NULL},
        {"find-blockage", G_CALLBACK(find_blockage), NULL},
        {"begin-drawing", G_CALLBACK(begin_drawing), NULL},
    };
    for (int i = 0; i < DW_COUNT(actions); i++)
        dw_bench_add_action(self->actions, actions[i].name, NULL, actions[i].state, actions[i].run,
                            self);
    dw_bench_add_action(self->actions, "tool", G_VARIANT_TYPE_STRING,
                        g_variant_new_string(TOOLS[self->tool].name), G_CALLBACK(choose_tool),
                        self);
}

static void open_lane(DwLane *lane) {
    DwRoll *roll = lane->roll;
    dw_roll_set_cursor(roll, (DwRollSpot){lane->voice, roll->cursor.x, roll->cursor.height}, false);
    gtk_widget_grab_focus(GTK_WIDGET(roll));
}

static void lock_lane(DwLane *lane) {
    dw_roll_toggle_lock(lane->roll, lane->voice, dw_scroller_columns(dw_roll_level(lane->roll)));
}

static void mute_lane(DwLane *lane) {
    dw_roll_set_muted(lane->roll, lane->roll->playback.muted ^ 1U << lane->voice);
}

static void add_lane(DwRoll *self, DwVoice voice) {
    DwLane *lane = &self->lanes[voice];
    const char *title = dw_voice_title(voice);
    g_autofree char *opens = g_strdup_printf(_("Open this lane (%d)\nHeard as: %s"), voice + 1,
                                             dw_music_instrument(voice));
    g_autofree char *locks = g_strdup_printf(_("Lock %s throughout"), title);
    g_autofree char *mutes = g_strdup_printf(_("Mute %s"), title);
    GtkWidget *name = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 5);
    gtk_box_append(GTK_BOX(name), dw_voice_icon_new(voice, 15));
    gtk_box_append(GTK_BOX(name), gtk_label_new(title));
    GtkWidget *open = g_object_new(GTK_TYPE_BUTTON, "child", name, "has-frame", FALSE, "hexpand",
                                   TRUE, "tooltip-text", opens, NULL);
    dw_widget_set_accessible_name(open, title);
    *lane = (DwLane){self, voice, .header = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0),
                     .lock = dw_lock_button_new(locks),
                     .mute = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name",
                                          "audio-volume-high-symbolic", "has-frame", FALSE,
                                          "tooltip-text", mutes, NULL)};
    GtkWidget *const buttons[] = {open, lane->lock, lane->mute};
    void (*const handlers[])(DwLane *) = {open_lane, lock_lane, mute_lane};
    for (int i = 0; i < DW_COUNT(buttons); i++) {
        g_signal_connect_swapped(buttons[i], "clicked", G_CALLBACK(handlers[i]), lane);
        gtk_widget_set_focus_on_click(buttons[i], FALSE);
        gtk_box_append(GTK_BOX(lane->header), buttons[i]);
    }
    gtk_widget_add_css_class(lane->mute, "mute");
    gtk_widget_add_css_class(lane->header, "lane");
    gtk_widget_set_parent(lane->header, GTK_WIDGET(self));
}

void dw_roll_add_controls(DwRoll *self) {
    static const DwTool *const tools[] = {&TOOLS[0], &TOOLS[1], &TOOLS[2], NULL};
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(DW_TEMPLATE("scroller/controls.ui"));
    GtkGrid *palette = GTK_GRID(gtk_builder_get_object(builder, "palette"));
    self->controls = GTK_WIDGET(gtk_builder_get_object(builder, "controls"));
    self->listen = GTK_BUTTON(gtk_builder_get_object(builder, "listen"));
    self->verdict = GTK_BUTTON(gtk_builder_get_object(builder, "verdict"));
    self->verdict_text = GTK_LABEL(gtk_builder_get_object(builder, "verdict_text"));
    dw_tool_palette_fill(palette, tools);
    /* The palette has two columns; these go in one row. */
    g_object_set(
        gtk_layout_manager_get_layout_child(gtk_widget_get_layout_manager(GTK_WIDGET(palette)),
                                            gtk_grid_get_child_at(palette, 0, 1)),
        "column", 2, "row", 0, NULL);
    gtk_widget_set_parent(self->controls, GTK_WIDGET(self));
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        add_lane(self, voice);
    add_actions(self);
}

static void show_verdict(DwRoll *self, const DwProof *proof) {
    GtkWidget *button = GTK_WIDGET(self->verdict);
    if (proof->beatable)
        dw_label_printf(self->verdict_text, _("Beatable in %d s"),
                        (proof->tick_count + DW_TICKS_PER_SECOND - 1) / DW_TICKS_PER_SECOND);
    else
        dw_label_printf(self->verdict_text, _("Blocked at %d"), proof->blocked.first + 1);
    (proof->beatable ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(button, "error");
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button),
                                   proof->beatable ? "level.watch" : "level.find-blockage");
    gtk_widget_set_tooltip_text(button, proof->beatable
                                            ? _("Watch the solver’s run")
                                            : _("Show the column at which the way is blocked (B)"));
    dw_widget_set_accessible_name(button, gtk_label_get_text(self->verdict_text));
    dw_bench_enable(self->actions, "find-blockage", !proof->beatable);
}

void dw_roll_update_controls(DwRoll *self) {
    const DwScroller *level = dw_as_scroller(dw_editor_get_document(self->editor)->level);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        const DwLane *lane = &self->lanes[voice];
        const bool muted = self->playback.muted >> voice & 1;
        gtk_toggle_button_set_active(
            GTK_TOGGLE_BUTTON(lane->lock),
            dw_voice_count_locked(level, voice, dw_scroller_columns(level)) == level->width);
        g_object_set(lane->mute, "active", muted, "icon-name",
                     muted ? "audio-volume-muted-symbolic" : "audio-volume-high-symbolic", NULL);
    }

    g_object_set(
        gtk_button_get_child(self->listen), "label",
        self->playback.on ? _("Stop Music") : _("Music"), "icon-name",
        self->playback.on ? "media-playback-stop-symbolic" : "media-playback-start-symbolic", NULL);

    show_verdict(self, dw_scroller_proof(level));
}
