#include "core/manor/draw/journey/moment.h"

#include "core/manor/draw/keys.h"

int dw_moment_of(const DwFloorPlan *plan, const DwView *view) {
    const bool known = plan->route && view->step >= 0 && view->step < plan->analysis->path_length;
    return view->at_step && known ? view->step : -1;
}

/* The beat that says how a room is, or NULL. */
static const DwBeatFacts *beat_of(const DwFloorPlan *plan, int room, const DwView *view) {
    const DwJourney *journey = plan->analysis->journey;
    const int now = dw_moment_of(plan, view);
    const int beat =
        now < 0 ? journey->first_beats[room] : dw_journey_beat_of_room(journey, room, now);
    return beat < 0 ? NULL : &journey->beats[beat];
}

int dw_moment_lights(const DwFloorPlan *plan, int room, const DwView *view) {
    const DwBeatFacts *beat = beat_of(plan, room, view);
    return MIN(beat ? beat->lights : plan->manor->rooms[room].scares.lights, DW_MAX_LIGHTS + 1);
}

DwColour dw_moment_floor_colour(const DwFloorPlan *plan, int room, const DwView *view) {
    const DwPalette *palette = view->palette;
    const DwJourney *journey = plan->analysis->journey;
    if (view->hides_secrets)
        return palette->ramp[0];
    if (!journey->reachable[room])
        return dw_colour_mix(palette->ground, palette->faint_ink, 0.22);
    const DwBeatFacts *beat = beat_of(plan, room, view);
    const DwColour colour = dw_palette_tension(
        palette, beat ? beat->tension.total : plan->analysis->rooms[room].tension,
        DW_CURVE_USUAL_TOP);
    /* Rooms that the player has not seen stand back. */
    const int now = dw_moment_of(plan, view);
    const double fade = now >= 0 && (!beat || journey->first_beats[room] > now) ? 0.68
                        : !beat && journey->length > 0                          ? 0.35
                                                                                : 0;
    return dw_colour_mix(colour, palette->ground, fade);
}

bool dw_moment_has_icon(const DwFloorPlan *plan, const DwPlacedIcon *icon, const DwView *view) {
    const DwBeatFacts *beats = plan->analysis->journey->beats;
    const int now = dw_moment_of(plan, view);
    if (icon->icon == DW_ICON_PROBLEM)
        return !view->hides_problems;
    if (now < 0)
        return true;
    if (icon->number > 0)
        return beats[icon->number - 1].stage == beats[now].stage;
    return icon->icon == DW_ICON_MAIN_ITEM ? !beats[now].has_prize : !(icon->key & beats[now].held);
}

bool dw_moment_is_shut(const DwFloorPlan *plan, int door, const DwView *view) {
    const DwDoor *tiles = &plan->manor->doors[door];
    const DwDoorFacts facts = plan->analysis->doors[door];
    const DwHouseWay way = {.needs = tiles->needs,
                            .bolt = tiles->opens_from == DW_BOLT_A   ? facts.a
                                    : tiles->opens_from == DW_BOLT_B ? facts.b
                                                                     : -1};
    const int now = dw_moment_of(plan, view);
    return now < 0 ? tiles->needs || tiles->opens_from != DW_BOLT_NONE
                   : dw_journey_is_shut(plan->analysis->journey, &way, now);
}

int dw_moment_list_keys(const DwPicture *picture, int step, DwKeyLook held[DW_KEY_SHAPES]) {
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    g_assert(plan->route && step >= 0 && step < plan->analysis->path_length);
    int count = 0;
    for (; step >= 0; step--)
        for (DwKeys left = plan->analysis->journey->beats[step].found; left; left &= left - 1)
            held[count++] = dw_manor_key_look(plan->manor, left);
    return count;
}
