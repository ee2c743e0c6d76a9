#include "core/manor/journey/report.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"
#include "core/manor/journey/describe.h"
#include "core/manor/journey/replan.h"
#include "core/manor/names.h"

/* The search aims for 0.1. Above this, the miss shows on the chart. */
static const double TOLERANCE = 0.15;

static DwReportStep step_of(const DwManor *manor, const DwAnalysis *analysis, int index) {
    const DwBeatFacts *beat = &analysis->journey->beats[index];
    const int level = analysis->rooms[beat->room].level;
    return (DwReportStep){
        .sound = dw_text_share((char *)dw_journey_sound(analysis->journey, manor, index)),
        .own_sound = beat->planned >= 0 && manor->beats[beat->planned].sound,
        .sound_locked = beat->locked || manor->rooms[beat->room].locks & DW_LOCK_SOUND,
        .ambience = (double)beat->ambience / DW_MAX_AMBIENCE,
        .event = beat->event,
        .floor = manor->floors.count > 1 ? dw_floors_title(manor->floors, level) : NULL,
        .keys = dw_manor_list_keys(manor, beat->found),
    };
}

void dw_journey_report(const DwManor *manor, const DwAnalysis *analysis, double scale,
                       DwReport *report) {
    g_assert(analysis->journey && report->path_length == analysis->journey->length);
    report->follows_model = false;
    report->tolerance = scale * TOLERANCE;
    DwKeys keys = 0;
    for (int room = 0; room < manor->room_count; room++) {
        keys |= manor->rooms[room].keys;
        report->places[room].ambience = (double)manor->rooms[room].ambience / DW_MAX_AMBIENCE;
        report->places[room].is_refuge = manor->rooms[room].safe;
    }
    report->key_count = dw_keys_count(keys);
    report->steps = DW_NEW(DwReportStep, report->path_length);
    for (int step = 0; step < report->path_length; step++) {
        report->steps[step] = step_of(manor, analysis, step);
        report->monster_count += dw_event_is_danger(report->steps[step].event);
    }
}

G_GNUC_PRINTF(2, 3) static void add_figure(GString *line, const char *format, ...) {
    if (line->len > 0 && line->str[line->len - 1] != '\n')
        g_string_append(line, " · ");
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(line, format, arguments);
    va_end(arguments);
}

char *dw_journey_summarise(const DwReport *report) {
    const int beats = report->path_length, rooms = report->place_count, keys = report->key_count;
    GString *line = g_string_new(NULL);
    if (beats > 0)
        add_figure(line, DW_PLURAL("%d beat", "%d beats", beats), beats);
    add_figure(line, DW_PLURAL("%d room", "%d rooms", rooms), rooms);
    if (keys > 0)
        add_figure(line, DW_PLURAL("%d key", "%d keys", keys), keys);
    return g_string_free(line, FALSE);
}

char *dw_journey_explain(const DwManor *manor, const DwIntent *intent) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourneyCounts counts = dw_journey_count(manor, analysis);
    const int omens = counts.events[DW_BEAT_OMEN], stingers = counts.events[DW_BEAT_STINGER];
    const int monsters = counts.events[DW_BEAT_MONSTER], chases = counts.events[DW_BEAT_CHASE];
    GString *text = g_string_new(NULL);
    add_figure(text, DW_PLURAL("%d floor", "%d floors", counts.floors), counts.floors);
    add_figure(text, DW_PLURAL("%d shortcut", "%d shortcuts", counts.bolts), counts.bolts);
    add_figure(text, DW_PLURAL("%d safe room", "%d safe rooms", counts.safe_rooms),
               counts.safe_rooms);
    add_figure(text, DW_PLURAL("%d loop", "%d loops", counts.loops), counts.loops);
    add_figure(text, DW_PLURAL("%d beat in a known room", "%d beats in known rooms", counts.known),
               counts.known);
    g_string_append_c(text, '\n');
    add_figure(text, DW_PLURAL("%d omen", "%d omens", omens), omens);
    add_figure(text, DW_PLURAL("%d stinger", "%d stingers", stingers), stingers);
    add_figure(text, DW_PLURAL("%d monster", "%d monsters", monsters), monsters);
    add_figure(text, DW_PLURAL("%d chase", "%d chases", chases), chases);
    g_string_append_c(text, '\n');
    g_autofree char *caps = dw_journey_explain_caps(manor, analysis, intent);
    if (caps)
        g_string_append_printf(text, "%s\n", caps);
    return g_string_free(text, FALSE);
}

DwManor *dw_manor_with_beat_sounds(const DwManor *manor, const char *const *sounds) {
    g_assert(manor->paced);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const DwJourney *journey = analysis->journey;
    /* Only a planned beat can hold a sound, so a walk that has changed may have to be retraced. */
    bool retrace = false;
    for (int step = 0; step < journey->length; step++)
        retrace |= sounds[step] && journey->beats[step].planned < 0;
    DwManor *copy = retrace ? dw_manor_copy(manor) : dw_manor_copy_analysed(manor);
    if (retrace)
        dw_manor_retrace(copy);
    for (int step = 0; step < journey->length; step++) {
        const int beat = retrace ? step : journey->beats[step].planned;
        if (beat >= 0)
            dw_text_set_shared(&copy->beats[beat].sound, sounds[step]);
    }
    if (retrace)
        dw_manor_keep_analysis(copy);
    return copy;
}

static bool same_tile(DwTile a, DwTile b) {
    return a.x == b.x && a.y == b.y;
}

static const char *key_of(const DwManor *manor, const DwDoor *door) {
    return door->needs ? dw_manor_key_name(manor, door->needs) : NULL;
}

static bool has_door(const DwManor *manor, const DwDoor *door, const char *key) {
    for (const DwDoor *own = manor->doors; own && own < manor->doors + manor->door_count; own++)
        if (same_tile(own->a, door->a) && same_tile(own->b, door->b))
            return own->opens_from == door->opens_from && !g_strcmp0(key_of(manor, own), key);
    return false;
}

static bool has_stair(const DwManor *manor, const DwStair *stair) {
    for (int i = 0; i < manor->stair_count; i++)
        if (manor->stairs[i].rises == stair->rises &&
            !memcmp(&manor->stairs[i].box, &stair->box, sizeof stair->box))
            return true;
    return false;
}

static bool has_key(const DwManor *manor, int room_id, const char *key) {
    const int room = dw_manor_find_room(manor, room_id);
    for (DwKeys left = room < 0 ? 0 : manor->rooms[room].keys; left; left &= left - 1)
        if (g_str_equal(manor->key_names[dw_keys_first(left)], key))
            return true;
    return false;
}

/* What `manor` has and `other` lacks. A door or a key counts as one tile. */
static int count_extras(const DwManor *manor, const DwManor *other) {
    int count = 0;
    for (int i = 0; i < manor->door_count; i++)
        count += !has_door(other, &manor->doors[i], key_of(manor, &manor->doors[i]));
    for (int i = 0; i < manor->stair_count; i++)
        count += has_stair(other, &manor->stairs[i]) ? 0 : dw_box_area(manor->stairs[i].box);
    for (int i = 0; i < manor->room_count; i++)
        for (DwKeys left = manor->rooms[i].keys; left; left &= left - 1)
            count += !has_key(other, manor->rooms[i].id, manor->key_names[dw_keys_first(left)]);
    return count;
}

int dw_journey_count_changes(const DwManor *a, const DwManor *b) {
    /* What has moved is missing from both sides, and counts once. */
    const int lost = count_extras(a, b), gained = count_extras(b, a);
    return MAX(lost, gained);
}
