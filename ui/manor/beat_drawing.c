#include "ui/manor/beat_drawing.h"

#include "core/draw/icons.h"
#include "core/manor/draw/keys.h"
#include "core/manor/floors.h"

#include <math.h>

enum {
    ICON = 19,
    LEAST_ICON = 9, /* below this, events are bars */
    ROOMS_TOP = DW_BEAT_EVENT_LANE + 1,
    ROOM_HEIGHT = 17,
    FLOORS_HEIGHT = 13, /* between the lowest floor's rooms and the highest's */
    WIDEST_ROOM = 72,
    KEYS_Y = DW_BEAT_STRIP_HEIGHT - 12,
    KEY_SIZE = 17,
};
static const double NAME_SIZE = 9.5;

static double points_per_beat(const DwBeatDrawing *drawing) {
    return (drawing->chart.intended->count - 1.0) / MAX(1, drawing->journey->length - 1);
}

double dw_beat_drawing_x(const DwBeatDrawing *drawing, int beat) {
    return dw_chart_x(&drawing->chart, beat * points_per_beat(drawing));
}

int dw_beat_drawing_beat_at(const DwBeatDrawing *drawing, double x) {
    const double beat = dw_chart_position_at(&drawing->chart, x) / points_per_beat(drawing);
    return (int)lround(CLAMP(beat, 0, drawing->journey->length - 1));
}

static double spacing(const DwBeatDrawing *drawing) {
    return dw_beat_drawing_x(drawing, 1) - dw_beat_drawing_x(drawing, 0);
}

static double cell_width(const DwBeatDrawing *drawing) {
    const double width = spacing(drawing);
    return MIN(WIDEST_ROOM, width - (width > 12 ? 3 : width > 5 ? 1 : 0));
}

static void draw_column(const DwBeatDrawing *drawing, cairo_t *cr, int beat, DwColour colour,
                        double alpha) {
    if (beat < 0)
        return;
    const double width = cell_width(drawing) + 3;
    dw_rounded_rectangle(cr, dw_beat_drawing_x(drawing, beat) - width / 2, 0, width,
                         DW_BEAT_STRIP_HEIGHT - 1, MIN(5, width / 2));
    dw_set_colour(cr, colour, alpha);
    cairo_fill(cr);
}

/* Rooms on higher floors are drawn higher. */
static double room_top(const DwBeatDrawing *drawing, int beat) {
    const DwFloors floors = drawing->manor->floors;
    const int level = drawing->analysis->rooms[drawing->journey->beats[beat].room].level;
    const double depth =
        floors.count == 1 ? 0.5 : (dw_floors_highest(floors) - level) / (floors.count - 1.0);
    return ROOMS_TOP + round(FLOORS_HEIGHT * depth);
}

static bool fits(const DwBeatDrawing *drawing, const char *text, double width) {
    return dw_lettering_measure(drawing->chart.lettering, DW_FACE_PLAIN, text, NAME_SIZE).width <=
           width;
}

/* The title, else its last word, else as much of that as fits; NULL if too little would. */
static char *short_name(const DwBeatDrawing *drawing, const char *title, double width) {
    if (fits(drawing, title, width))
        return g_strdup(title);
    g_auto(GStrv) words = g_strsplit(title, " ", -1);
    guint chosen = g_strv_length(words) - 1;
    /* "Room" and "2" say less than the word before them. */
    while (chosen > 0 && (g_ascii_isdigit(*words[chosen]) || g_str_equal(words[chosen], "Room")))
        chosen--;
    const glong length = g_utf8_strlen(words[chosen], -1);
    for (glong letters = length; letters >= MIN(3, length); letters--) {
        g_autofree char *start = g_utf8_substring(words[chosen], 0, letters);
        g_autofree char *name = g_strconcat(start, letters < length ? "." : "", NULL);
        if (letters != length - 1 && fits(drawing, name, width))
            return g_steal_pointer(&name);
    }
    return NULL;
}

/* A new room is filled, and a known one outlined. */
static void draw_room(const DwBeatDrawing *drawing, cairo_t *cr, int beat) {
    const DwChart *chart = &drawing->chart;
    const DwPalette *palette = chart->palette;
    const DwBeatFacts *facts = &drawing->journey->beats[beat];
    const double width = cell_width(drawing);
    const double x = dw_beat_drawing_x(drawing, beat);
    const double top = room_top(drawing, beat);
    const bool marked =
        drawing->hovered >= 0 && drawing->journey->beats[drawing->hovered].room == facts->room;
    const DwColour colour = marked ? palette->selection : palette->faint_ink;
    const double inset = facts->visit && width > 5 ? 0.5 : 0;
    dw_rounded_rectangle(cr, x - width / 2 + inset, top + inset, width - 2 * inset,
                         ROOM_HEIGHT - 2 * inset, MIN(3, width / 4));
    if (inset > 0) {
        dw_set_colour(cr, colour, marked ? 1 : 0.6);
        cairo_set_line_width(cr, 1);
        cairo_stroke(cr);
    } else {
        dw_set_colour(cr, colour, (facts->visit ? 0.12 : 0.32) * (marked || width < 20 ? 1.5 : 1));
        cairo_fill(cr);
    }
    g_autofree char *name =
        width < 18 ? NULL
                   : short_name(drawing, chart->report->places[facts->room].title, width - 2);
    dw_set_colour(cr, facts->visit ? palette->faint_ink : palette->ink, 1);
    if (name)
        dw_lettering_draw(chart->lettering, cr, DW_FACE_PLAIN, name, NAME_SIZE, x,
                          top + ROOM_HEIGHT / 2.0, 0.5);
}

/* As it would be if the event in hand were dropped now. */
static DwBeatEvent shown_event(const DwBeatDrawing *drawing, int beat) {
    const int from = beat == drawing->dragged  ? drawing->target
                     : beat == drawing->target ? drawing->dragged
                                               : beat;
    return drawing->journey->beats[from].event;
}

static void draw_plus(const DwPalette *palette, cairo_t *cr, double x, double y) {
    cairo_rectangle(cr, x - 5, y - 0.75, 10, 1.5);
    cairo_rectangle(cr, x - 0.75, y - 5, 1.5, 10);
    dw_set_colour(cr, palette->faint_ink, 1);
    cairo_fill(cr);
}

static void draw_event(const DwBeatDrawing *drawing, cairo_t *cr, int beat) {
    const DwPalette *palette = drawing->chart.palette;
    const DwBeatFacts *facts = &drawing->journey->beats[beat];
    const DwBeatEvent event = shown_event(drawing, beat);
    const bool safe = drawing->manor->rooms[facts->room].safe;
    const double x = dw_beat_drawing_x(drawing, beat);
    const double y = DW_BEAT_EVENT_LANE / 2.0;
    const double size = beat == drawing->hovered ? ICON : MIN(ICON, spacing(drawing) + 2);
    if (event != DW_BEAT_NONE && size >= LEAST_ICON) {
        dw_icon_draw(cr, dw_event_icon(event), palette, x, y, size);
    } else if (event != DW_BEAT_NONE) {
        const double height = (double)ICON * (int)event / (int)DW_BEAT_CHASE;
        const double width = MAX(1, spacing(drawing) - 1);
        cairo_rectangle(cr, x - width / 2, y + ICON / 2.0 - height, width, height);
        dw_set_colour(cr, dw_event_is_danger(event) ? palette->intent : palette->faint_ink, 1);
        cairo_fill(cr);
    } else if (safe) {
        dw_icon_draw(cr, DW_ICON_SAFE, palette, x, y, MAX(LEAST_ICON, size - 2));
    } else if (drawing->offers_event && beat == drawing->hovered) {
        draw_plus(palette, cr, x, y);
    }
    if (facts->locked)
        dw_icon_draw(cr, DW_ICON_LOCK, palette, x + MIN(10, spacing(drawing) / 3), 6, 11);
}

static DwKeys key_used(const DwBeatDrawing *drawing, int beat) {
    const int door = drawing->journey->beats[beat].door;
    return door < 0 ? 0 : drawing->manor->doors[door].needs;
}

/* From where it is found to each door that it opens, which lies between two beats. */
static void draw_key(const DwBeatDrawing *drawing, cairo_t *cr, DwKeys key, int found, double x) {
    const DwKeyLook look = dw_manor_key_look(drawing->manor, key);
    const double size = CLAMP(2 * spacing(drawing), 12, KEY_SIZE);
    const double thread_y = KEYS_Y + 2.5 * (dw_keys_first(key) % 3 - 1);
    g_autoptr(GHashTable) opened = g_hash_table_new(NULL, NULL);
    double from = x;
    /* Where beats are crowded, only the key that was found last by the hovered one has its doors.
     */
    const bool has_doors =
        spacing(drawing) >= LEAST_ICON ||
        (drawing->hovered >= 0 &&
         drawing->journey->beats[drawing->hovered].stage == drawing->journey->beats[found].stage);
    for (int beat = found + 1; has_doors && beat < drawing->journey->length; beat++) {
        if (key_used(drawing, beat) != key ||
            !g_hash_table_add(opened, &drawing->manor->doors[drawing->journey->beats[beat].door]))
            continue;
        const double door_x = dw_beat_drawing_x(drawing, beat) - spacing(drawing) / 2;
        cairo_rectangle(cr, from + size / 2, thread_y - 0.75, MAX(0, door_x - from - size), 1.5);
        dw_set_colour(cr, look.colour, 0.8);
        cairo_fill(cr);
        dw_keyhole_draw(cr, look, door_x, KEYS_Y, size - 2);
        from = door_x;
    }
    dw_key_draw(cr, look, x, KEYS_Y, size);
}

static void draw_finds(const DwBeatDrawing *drawing, cairo_t *cr, int beat) {
    const DwBeatFacts *facts = &drawing->journey->beats[beat];
    const bool prize = facts->has_prize && (beat == 0 || !facts[-1].has_prize);
    double x = dw_beat_drawing_x(drawing, beat) - 4.0 * (dw_keys_count(facts->found) + prize - 1);
    for (DwKeys keys = facts->found; keys; keys &= keys - 1) {
        draw_key(drawing, cr, dw_key(dw_keys_first(keys)), beat, x);
        x += 8;
    }
    if (prize)
        dw_icon_draw(cr, DW_ICON_MAIN_ITEM, drawing->chart.palette, x, KEYS_Y, KEY_SIZE - 2);
}

void dw_beat_drawing_draw(const DwBeatDrawing *drawing, cairo_t *cr) {
    g_assert(drawing->journey->length > 0);
    const DwPalette *palette = drawing->chart.palette;
    draw_column(drawing, cr, drawing->hovered, palette->ink, 0.08);
    draw_column(drawing, cr, drawing->selected, palette->selection, 0.18);
    for (int beat = 0; beat < drawing->journey->length; beat++) {
        draw_room(drawing, cr, beat);
        draw_event(drawing, cr, beat);
        draw_finds(drawing, cr, beat);
    }
}
