#include "core/manor/journey/describe.h"

DwJourneyCounts dw_journey_count(const DwManor *manor, const DwAnalysis *analysis) {
    const DwJourney *journey = analysis->journey;
    g_assert(journey);
    DwJourneyCounts counts = {manor->floors.count, .loops = dw_ways_count_loops(journey->ways)};
    DwKeys keys = 0;
    for (int room = 0; room < manor->room_count; room++) {
        keys |= manor->rooms[room].keys;
        counts.safe_rooms += manor->rooms[room].safe;
    }
    counts.keys = dw_keys_count(keys);
    for (int door = 0; door < manor->door_count; door++)
        counts.bolts += manor->doors[door].opens_from != DW_BOLT_NONE;
    for (int beat = 0; beat < journey->length; beat++) {
        counts.known += journey->beats[beat].visit > 0;
        counts.events[journey->beats[beat].event]++;
    }
    return counts;
}

static json_t *beat_to_json(const DwManor *manor, const DwAnalysis *analysis,
                            const DwBeatFacts *beat) {
    json_t *found = json_array();
    for (DwKeys left = beat->found; left; left &= left - 1)
        json_array_append_new(found, json_string(manor->key_names[dw_keys_first(left)]));
    return json_pack("{si si sb ss* si si so si}", "room", manor->rooms[beat->room].id, "floor",
                     analysis->rooms[beat->room].level, "known", beat->visit > 0, "event",
                     beat->event ? dw_event_names[beat->event] : NULL, "lights", beat->lights,
                     "ambience", beat->ambience, "keys", found, "stage", beat->stage);
}

void dw_journey_describe(const DwManor *manor, const DwAnalysis *analysis, json_t *info) {
    const DwJourneyCounts counts = dw_journey_count(manor, analysis);
    json_object_set_new(
        info, "journey",
        json_pack("{si si si si si si sb si si si si}", "floors", counts.floors, "keys",
                  counts.keys, "bolts", counts.bolts, "safe_rooms", counts.safe_rooms, "loops",
                  counts.loops, "known_beats", counts.known, "escape", manor->escape, "omens",
                  counts.events[DW_BEAT_OMEN], "stingers", counts.events[DW_BEAT_STINGER],
                  "monsters", counts.events[DW_BEAT_MONSTER], "chases",
                  counts.events[DW_BEAT_CHASE]));
    json_t *beats = json_array();
    for (int beat = 0; beat < analysis->journey->length; beat++)
        json_array_append_new(beats,
                              beat_to_json(manor, analysis, &analysis->journey->beats[beat]));
    json_object_set_new(info, "beats", beats);
}
