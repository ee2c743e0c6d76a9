#include "core/play/render/scene.h"
#include "core/play/stairs.h"

static const double SHOCK_SECONDS = 0.65;
static const double STORM_SECONDS = 23;
static const double OMEN_SECONDS = 3;

/* From 0 in a calm place towards 1 in the worst. */
static float gloom_of(const DwScene *scene, int place) {
    const DwReport *report = scene->world->report;
    const int step = scene->game->progress ? scene->game->progress->place_steps[place] : -1;
    const double tension = step < 0 ? report->places[place].tension : report->tension[step];
    return (float)(1 - exp(-tension / 1.5));
}

float dw_scene_flicker(const DwScene *scene, int flame) {
    const double time = scene->clock + 3.7 * flame;
    return (float)(1 + 0.04 * sin(7.3 * time) + 0.03 * sin(12.9 * time + 2 * sin(2.1 * time)) +
                   0.02 * sin(23.1 * time));
}

float dw_scene_shock(const DwScene *scene) {
    return (float)MAX(0, 1 - (scene->game->seconds - scene->game->stung) / SHOCK_SECONDS);
}

DwScare dw_scene_scare(const DwScene *scene) {
    const int earlier = MAX(0, scene->game->stinger_count - 1);
    return dw_scene_shock(scene) > 0 ? (DwScare)(earlier % DW_SCARE_NONE) : DW_SCARE_NONE;
}

int dw_scene_find_omen(const DwScene *scene, int place, DwOmen omen) {
    const DwScript *script = scene->world->script;
    for (int i = 0; script && i < script->cue_count; i++)
        if (script->cues[i].place == place && script->cues[i].event == DW_BEAT_OMEN &&
            dw_omen_of_cue(i) == omen &&
            dw_progress_is_armed(scene->game->progress, scene->world, &script->cues[i]))
            return i;
    return -1;
}

float dw_scene_omen_presence(const DwScene *scene, int cue) {
    const DwGame *game = scene->game;
    const DwScriptCue *omen = &scene->world->script->cues[cue];
    if (omen->event != DW_BEAT_OMEN || dw_omen_of_cue(cue) != DW_OMEN_FIGURE ||
        !dw_progress_is_armed(game->progress, scene->world, omen))
        return 0;
    const double left = MIN(game->progress->begun[cue] + OMEN_SECONDS - game->seconds,
                            dw_vec_distance(omen->at, game->player.at) - 0.8);
    return (float)CLAMP(left, 0, 1);
}

/* What is left of the flames in a place, from 1 down, while an omen's draught blows there. */
static float draught_in(const DwScene *scene, int place) {
    const int cue = dw_scene_find_omen(scene, place, DW_OMEN_DRAUGHT);
    const double share =
        cue < 0 ? 0 : (scene->game->seconds - scene->game->progress->begun[cue]) / OMEN_SECONDS;
    if (share <= 0 || share >= 1)
        return 1;
    return (float)(1 - sqrt(sin(G_PI * share)) * (0.68 + 0.14 * sin(14 * scene->clock)));
}

DwLight dw_scene_key_light(const DwScene *scene, int key) {
    const DwColour colour = scene->world->script->keys[key].look.colour;
    return DW_LIGHT((float)colour.red, (float)colour.green, (float)colour.blue) /
           (float)fmax(fmax(colour.red, colour.green), fmax(colour.blue, 0.1));
}

static float lightning_at(double clock) {
    const double since = fmod(clock, STORM_SECONDS) - 9;
    return since < 0 ? 0 : (float)(exp(-4 * since) + (since > 0.4 ? exp(-3 * since) : 0));
}

/* The mood of the places just left lingers, so that it never jumps at a door. */
static float gloom_around(const DwScene *scene) {
    const DwRecord *record = scene->game->record;
    float gloom = gloom_of(scene, scene->game->player.place);
    double weight = 1;
    for (guint i = record->visits->len - 1; i > 0 && weight > 0.01; i--) {
        const DwVisit *visit = &g_array_index(record->visits, DwVisit, i);
        weight = exp(-1.5 * (scene->game->seconds - visit->entered));
        gloom += (float)weight * (gloom_of(scene, visit[-1].place) - gloom_of(scene, visit->place));
    }
    return gloom;
}

void dw_scene_set_mood(DwScene *scene) {
    const DwGame *game = scene->game;
    const float gloom = gloom_around(scene);
    const float fear = (float)game->fear;
    const float ended = (float)(game->seconds - game->record->seconds);
    /* A stinger all but puts the flame out, and it takes a moment to recover. */
    const float recovery = (float)CLAMP((game->seconds - game->stung - 0.5) / 1.2, 0.2, 1);
    const float flame = 1 + (dw_scene_flicker(scene, 0) - 1) * (1 + gloom + 2 * fear);
    scene->lantern = DW_LIGHT(1.7F, 1.44F, 1.1F) * flame * recovery * (1 - 0.28F * gloom) *
                     (1 - 0.5F * (float)game->player.crouch);
    scene->lantern *= draught_in(scene, game->player.place);
    scene->lightning = lightning_at(scene->clock);
    if (dw_scene_scare(scene) == DW_SCARE_SHADOW && !scene->renderer->steady)
        scene->lightning = 1.6F * dw_scene_shock(scene);
    scene->fog =
        DW_LIGHT(0.05F, 0.066F, 0.09F) * (1 - gloom) + DW_LIGHT(0.035F, 0.022F, 0.024F) * gloom;
    scene->fog_density = 0.1F + 0.07F * gloom;
    const float pulse = (float)pow(0.5 + 0.5 * sin(11 * scene->clock), 3);
    scene->vignette = 0.5F + fear * (0.3F + 0.15F * pulse);
    scene->tint = DW_LIGHT(1, 1 - 0.2F * fear * fear, 1 - 0.2F * fear * fear);
    if (game->outcome == DW_OUTCOME_CAUGHT)
        scene->tint = DW_LIGHT(1, 0.8F / (1 + 3 * ended), 0.8F / (1 + 4 * ended)) *
                      MAX(0.3F, 1 - 0.4F * ended);
    else if (game->outcome == DW_OUTCOME_WON)
        scene->tint = DW_LIGHT(1, 1, 1) + DW_LIGHT(0.7F, 0.65F, 0.5F) * MIN(1, ended);
    scene->tint *= 1 - 0.95F * (float)dw_world_between_floors(scene->world, game->player.at);
}

static void add_lamp(const DwScene *scene, DwLighting *lighting, DwVec at, bool hangs, int flame,
                     float strength) {
    if (lighting->lamp_count == DW_PLACE_LAMPS)
        return;
    lighting->lamps[lighting->lamp_count] =
        (DwSpot){(float)at.x, (float)at.y, hangs ? (float)DW_LAMP_HEIGHT : 0.8F};
    lighting->colours[lighting->lamp_count++] =
        (hangs ? DW_LIGHT(1.4F, 1.1F, 0.66F) : DW_LIGHT(0.8F, 0.5F, 0.16F)) *
        (dw_scene_flicker(scene, flame) * strength);
}

static void add_script_lamps(const DwScene *scene, DwLighting *lighting, int place) {
    const DwScriptPlace *facts = &scene->world->script->places[place];
    const int lit = dw_progress_mood(scene->game->progress, scene->world, place).lights;
    for (int i = 0; i < MIN(lit, facts->lamp_count); i++)
        add_lamp(scene, lighting, facts->lamps[i], true, place + i + 1, draught_in(scene, place));
}

DwLighting dw_scene_lighting(const DwScene *scene, int place) {
    const float gloom = gloom_of(scene, place);
    DwLighting lighting = {.place = place,
                           .ambient = DW_LIGHT(0.2F, 0.28F, 0.42F) * (1 - gloom) +
                                      DW_LIGHT(0.07F, 0.07F, 0.1F) * gloom +
                                      DW_LIGHT(0.4F, 0.55F, 0.85F) * scene->lightning};
    if (dw_scene_scare(scene) == DW_SCARE_EYES)
        lighting.ambient *= 1 - MIN(0.8F, 3 * dw_scene_shock(scene));
    const DwWorldPlace *facts = &scene->world->places[place];
    for (int i = facts->first_thing; i < facts->first_thing + facts->thing_count; i++) {
        const DwFixture *thing = &scene->world->things[i];
        const bool lamp = thing->kind == DW_FIXTURE_LIGHT && !scene->world->script;
        if (lamp || (thing->kind == DW_FIXTURE_MAIN_ITEM && !dw_scene_prize_is_gone(scene)))
            add_lamp(scene, &lighting, thing->at, lamp, i + 1, 1);
    }
    if (scene->world->script)
        add_script_lamps(scene, &lighting, place);
    return lighting;
}
