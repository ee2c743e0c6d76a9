#include "ui/play/hud.h"

#include "core/base/i18n.h"
#include "core/play/renderer.h"
#include "ui/common/widgets.h"

static const double ROOM_SECONDS = 3;
static const double NOTICE_SECONDS = 6;
static const double KEYS_SECONDS = 12;
static const double CLOSING_SECONDS = 1.1; /* the closing scene plays this long before its banner */

static void give_notice(DwHud *hud, const DwGame *game, const char *notice) {
    hud->notice = notice;
    hud->notice_since = game->seconds;
}

static bool is_patrolled(const DwGame *game, int place) {
    for (int i = 0; game->progress && i < game->monster_count; i++)
        if (game->monsters[i].place == place && !game->monsters[i].pursues &&
            !game->monsters[i].leaving)
            return true;
    return game->world->places[place].scares.monster;
}

static const char *describe_omen(DwOmen omen) {
    return omen == DW_OMEN_FIGURE  ? _("Something stands watching.")
           : omen == DW_OMEN_MARKS ? _("The marks on the walls are fresh.")
                                   : _("The flames gutter, though the air is still.");
}

void dw_hud_hear(DwHud *hud, const DwGame *game, const DwEvent *event) {
    if (event->kind == DW_EVENT_ENTERED) {
        hud->room_since = game->seconds;
        if (!hud->warned && is_patrolled(game, event->place)) {
            hud->warned = true;
            give_notice(
                hud, game,
                _("Something is here. Hold Space to sneak, and keep still while it faces you."));
        }
    } else if (event->kind == DW_EVENT_ITEM) {
        give_notice(hud, game, _("You found a side item."));
    } else if (event->kind == DW_EVENT_KEY) {
        hud->has_key = true;
        hud->key = event->index;
        hud->key_since = game->seconds;
    } else if (event->kind == DW_EVENT_OPENED) {
        if (game->world->script->gates[event->index].bolt == event->place)
            give_notice(hud, game, _("You draw back the bolt."));
    } else if (event->kind == DW_EVENT_OMEN) {
        give_notice(hud, game, describe_omen(dw_omen_of_cue(event->index)));
    } else if (event->kind == DW_EVENT_PRIZE) {
        give_notice(hud, game, _("You have it. Now get out the way you came in."));
    } else if (event->kind == DW_EVENT_NOTICED) {
        give_notice(hud, game, _("It has seen you. Run."));
    } else if (event->kind == DW_EVENT_LOST) {
        give_notice(hud, game, _("It has lost you."));
    } else if (event->kind == DW_EVENT_CAUGHT || event->kind == DW_EVENT_WON) {
        hud->ended = game->seconds;
    }
}

const char *dw_hud_banner(const DwGame *game, bool paused) {
    if (game->outcome == DW_OUTCOME_PLAYING)
        return paused ? _("Paused") : NULL;
    return game->outcome == DW_OUTCOME_WON ? _("You Made It") : _("Caught");
}

void dw_hud_write_line(cairo_t *cr, DwFace face, const char *text, double size, double x, double y,
                       double alpha) {
    DwLettering *lettering = dw_shared_lettering();
    g_autofree char *fitted =
        alpha > 0 ? dw_lettering_shorten(lettering, face, text, size, 2 * x - 20) : NULL;
    for (int shadow = 1; fitted && shadow >= 0; shadow--) {
        dw_set_colour(cr, shadow ? (DwColour){0} : dw_palette(true)->ink, MIN(alpha, 1));
        dw_lettering_draw(lettering, cr, face, fitted, size, x + shadow, y + shadow, 0.5);
    }
}

static void draw_stamina(const DwAvatar *avatar, cairo_t *cr, double x, double y) {
    const DwPalette *palette = dw_palette(true);
    if (avatar->stamina >= 1)
        return;
    cairo_rectangle(cr, x - 80, y, 160, 3);
    dw_set_colour(cr, palette->ink, 0.2);
    cairo_fill(cr);
    cairo_rectangle(cr, x - 80 * avatar->stamina, y, 160 * avatar->stamina, 3);
    dw_set_colour(cr, avatar->winded ? palette->removal : palette->ink, 0.8);
    cairo_fill(cr);
}

/* Why a gate stays shut; NULL if it will open. */
static char *describe_gate(const DwGame *game, int index) {
    const DwScript *script = game->world->script;
    const DwGate *gate = &script->gates[index];
    if (index == script->front_door)
        return game->progress->has_prize
                   ? NULL
                   : g_strdup(_("You cannot leave without what you came for."));
    if (gate->key >= 0 && !dw_progress_holds(game->progress, gate->key))
        /* Translators: %s is the name of a key, such as "Brass Key". */
        return g_strdup_printf(_("This door needs: %s"), script->keys[gate->key].title);
    return dw_game_can_open(game, index) ? NULL : g_strdup(_("Bolted from the other side."));
}

static void draw_keys_in_hand(const DwGame *game, cairo_t *cr, double bottom) {
    double y = bottom;
    for (int key = 0; key < DW_SCRIPT_MAX_KEYS; key++) {
        const DwScriptKey *held = &game->world->script->keys[key];
        if (!dw_progress_holds(game->progress, key))
            continue;
        dw_key_draw(cr, held->look, 36, y, 28);
        dw_set_colour(cr, dw_palette(true)->ink, 0.85);
        dw_lettering_draw(dw_shared_lettering(), cr, DW_FACE_PLAIN, held->title, 13, 60, y, 0);
        y -= 30;
    }
}

static void draw_progress(const DwHud *hud, const DwGame *game, cairo_t *cr, double width,
                          double height) {
    const double now = game->seconds;
    draw_keys_in_hand(game, cr, height - 56);
    if (dw_world_is_safe(game->world, game->player.place))
        dw_hud_write_line(cr, DW_FACE_PLAIN, _("Nothing can follow you in here."), 14, width / 2,
                          68, hud->room_since + ROOM_SECONDS - now);
    const int gate = dw_game_gate_ahead(game);
    g_autofree char *obstacle = gate < 0 ? NULL : describe_gate(game, gate);
    if (obstacle) {
        dw_hud_write_line(cr, DW_FACE_BOOK, obstacle, 20, width / 2, height - 124, 1);
    } else if (hud->has_key && now < hud->key_since + NOTICE_SECONDS) {
        /* Translators: %s is the name of a key, such as "Brass Key". */
        g_autofree char *found =
            g_strdup_printf(_("Found: %s"), game->world->script->keys[hud->key].title);
        dw_hud_write_line(cr, DW_FACE_BOOK, found, 20, width / 2, height - 124,
                          hud->key_since + NOTICE_SECONDS - now);
    }
}

static void draw_banner(const DwGame *game, bool paused, cairo_t *cr, double width, double height,
                        double alpha) {
    g_autofree char *summary = dw_record_summary(game->record);
    cairo_rectangle(cr, 0, round(height / 2) - 84, width, 168);
    dw_set_colour(cr, (DwColour){0}, 0.72 * CLAMP(alpha, 0, 1));
    cairo_fill(cr);
    dw_hud_write_line(cr, DW_FACE_BOOK, dw_hud_banner(game, paused), 52, width / 2, height / 2 - 30,
                      alpha);
    dw_hud_write_line(cr, DW_FACE_PLAIN,
                      game->outcome == DW_OUTCOME_PLAYING ? _("Click to go on") : summary, 15,
                      width / 2, height / 2 + 22, alpha);
    dw_hud_write_line(cr, DW_FACE_PLAIN, _("R starts again · Escape returns to the editor"), 15,
                      width / 2, height / 2 + 50, alpha);
}

void dw_hud_draw(const DwHud *hud, const DwGame *game, bool paused, cairo_t *cr, double width,
                 double height) {
    const double now = game->seconds;
    if (dw_hud_banner(game, paused))
        draw_banner(game, paused, cr, width, height,
                    game->outcome == DW_OUTCOME_PLAYING || paused
                        ? 1
                        : 3 * (now - hud->ended - CLOSING_SECONDS));
    if (game->outcome != DW_OUTCOME_PLAYING)
        return;
    dw_hud_write_line(cr, DW_FACE_BOOK, game->world->report->places[game->player.place].title, 24,
                      width / 2, 40, hud->room_since + ROOM_SECONDS - now);
    if (game->progress)
        draw_progress(hud, game, cr, width, height);
    if (hud->notice)
        dw_hud_write_line(cr, DW_FACE_BOOK, hud->notice, 20, width / 2, height - 92,
                          hud->notice_since + NOTICE_SECONDS - now);
    dw_hud_write_line(
        cr, DW_FACE_PLAIN,
        dw_world_has_camera(game->world, DW_CAMERA_EYES)
            ? _("W A S D move · mouse or arrows turn · Shift runs · Space sneaks · Tab looks from "
                "above · P pauses · Escape leaves")
            : _("W A S D or arrows move · Shift runs · Space sneaks · P pauses · Escape leaves"),
        13, width / 2, height - 20, paused ? 1 : MIN(0.8, KEYS_SECONDS - now));
    draw_stamina(&game->player, cr, width / 2, height - 52);
}
