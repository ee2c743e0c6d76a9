/* Gathers what stands near the player, and draws it from the back to the front. */
#include "core/play/render/billboard.h"
#include "core/play/render/shade.h"
#include "core/play/stairs.h"

enum {
    MAX_SPRITES = 192,
    FURNITURE_DISTANCE = 12,
    MOTES = 90,
    EYE_PAIRS = 12,
};

static const double MONSTER_HEIGHT = 1.56;
static const double TAKING_SECONDS = 0.9;
static const float NEAREST = 0.12F;

typedef struct {
    DwFigure figure;
    DwVec at;
    double foot, height; /* in tiles above the floor */
    bool mirrored;
    bool ghostly; /* ignores the lights, and fades with the stinger */
    float depth;
    float faded;   /* from 0 to 1 when it is gone */
    bool unlit;    /* a chandelier whose candles are out */
    DwLight sheen; /* of a key or an omen, which shine in this colour by themselves */
} Sprite;

typedef struct {
    const DwScene *scene;
    int count;
    Sprite sprites[MAX_SPRITES];
} Cast;

static double aside_of(const DwScene *scene, DwVec at) {
    return (at.y - scene->eye.y) * scene->forward.x - (at.x - scene->eye.x) * scene->forward.y;
}

/* When there are too many, the farthest gives way. */
static void add(Cast *cast, Sprite sprite) {
    const DwScene *scene = cast->scene;
    sprite.depth = (float)((sprite.at.x - scene->eye.x) * scene->forward.x +
                           (sprite.at.y - scene->eye.y) * scene->forward.y);
    if (sprite.depth < NEAREST || sprite.depth > DW_VIEW_DISTANCE ||
        fabs(aside_of(scene, sprite.at)) > sprite.depth + 1)
        return;
    if (cast->count == MAX_SPRITES && sprite.depth >= cast->sprites[--cast->count].depth) {
        cast->count++;
        return;
    }
    int slot = cast->count++;
    for (; slot > 0 && cast->sprites[slot - 1].depth > sprite.depth; slot--)
        cast->sprites[slot] = cast->sprites[slot - 1];
    cast->sprites[slot] = sprite;
}

static void add_things(Cast *cast) {
    const DwWorld *world = cast->scene->world;
    for (int i = 0; i < world->thing_count; i++) {
        const DwFixture *thing = &world->things[i];
        if (thing->kind == DW_FIXTURE_LIGHT && !world->script)
            add(cast,
                (Sprite){DW_FIGURE_CHANDELIER, thing->at, DW_WALL_HEIGHT - 0.62, .height = 0.62});
        else if (thing->kind == DW_FIXTURE_MAIN_ITEM && !dw_scene_prize_is_gone(cast->scene))
            add(cast, (Sprite){DW_FIGURE_RELIC, thing->at, .height = 1});
        else if (thing->kind == DW_FIXTURE_SIDE_ITEM && !cast->scene->game->spent[i])
            add(cast, (Sprite){world->script ? DW_FIGURE_CASKET : DW_FIGURE_KEEPSAKE, thing->at,
                               .height = 0.8});
    }
}

/* It hangs in the air until its room is entered, and then flies to the player's hand. */
static void add_key(Cast *cast, int index) {
    const DwScene *scene = cast->scene;
    const DwPickup *pickup = &scene->world->script->pickups[index];
    const double flown =
        MAX(0, scene->game->seconds - scene->game->progress->taken[index]) / TAKING_SECONDS;
    if (flown >= 1)
        return;
    const DwVec hand = dw_vec_ahead(scene->game->player.at, scene->game->player.facing - 0.3, 0.6);
    const double share = flown * flown * (3 - 2 * flown);
    add(cast, (Sprite){DW_FIGURE_KEY,
                       {pickup->at.x + (hand.x - pickup->at.x) * share,
                        pickup->at.y + (hand.y - pickup->at.y) * share},
                       0.62 + 0.02 * sin(2 * scene->clock),
                       0.36,
                       .faded = (float)MAX(0, 4 * flown - 3),
                       .sheen = dw_scene_key_light(scene, pickup->key)});
}

static void add_script(Cast *cast) {
    const DwScene *scene = cast->scene;
    const DwScript *script = scene->world->script;
    for (int place = 0; place < scene->world->report->place_count; place++) {
        const int lit = dw_progress_mood(scene->game->progress, scene->world, place).lights;
        for (int i = 0; i < script->places[place].lamp_count; i++)
            add(cast, (Sprite){DW_FIGURE_CHANDELIER, script->places[place].lamps[i],
                               DW_WALL_HEIGHT - 0.62, .height = 0.62, .unlit = i >= lit});
    }
    for (int i = 0; i < script->pickup_count; i++)
        add_key(cast, i);
    for (int i = 0; i < script->cue_count; i++) {
        const float presence = dw_scene_omen_presence(scene, i);
        if (presence > 0)
            add(cast,
                (Sprite){DW_FIGURE_SHROUD, script->cues[i].at, 0.12 + 0.03 * sin(scene->clock), 1.3,
                         .faded = 1 - 0.6F * presence, .sheen = DW_LIGHT(0.8F, 1.1F, 1.4F)});
    }
}

static void add_monsters(Cast *cast) {
    const DwGame *game = cast->scene->game;
    for (int i = 0; i < game->monster_count; i++) {
        const DwMonster *monster = &game->monsters[i];
        if (dw_vec_distance(monster->at, game->player.at) > DW_VIEW_DISTANCE)
            continue;
        const double bearing = dw_vec_bearing(monster->at, game->player.at);
        /* Its face shows a little before it can see the player, as a warning. */
        const bool facing = fabs(dw_angle_between(monster->facing, bearing)) < G_PI_2;
        const double stride = 2.2 * monster->walked;
        const double breath = 0.008 * sin(2.4 * game->seconds + i);
        Sprite sprite = {dw_monster_hunts(monster) ? DW_FIGURE_MONSTER_HUNTING
                         : facing                  ? DW_FIGURE_MONSTER
                                                   : DW_FIGURE_MONSTER_BACK,
                         monster->at,
                         dw_world_ground(game->world, monster->at),
                         .faded = (float)monster->faded,
                         .height = MONSTER_HEIGHT + breath - 0.04 * fabs(cos(G_PI * stride)),
                         .mirrored = (int)stride % 2};
        if (i == game->captor) {
            const double lunge = MIN(1, 5 * (game->seconds - game->record->seconds));
            sprite.at = dw_vec_ahead(game->player.at, bearing + G_PI, 0.45 - 0.13 * lunge);
            sprite.foot = dw_world_ground(game->world, game->player.at) - 0.16 * lunge;
        }
        add(cast, sprite);
    }
}

/* Some corners hold furniture, which a player may well take for something else. */
static void add_furniture(Cast *cast) {
    const DwWorld *world = cast->scene->world;
    const int middle_x = (int)cast->scene->eye.x;
    const int middle_y = (int)cast->scene->eye.y;
    for (int y = middle_y - FURNITURE_DISTANCE; y <= middle_y + FURNITURE_DISTANCE; y++) {
        for (int x = middle_x - FURNITURE_DISTANCE; x <= middle_x + FURNITURE_DISTANCE; x++) {
            const int place = dw_world_place_of_tile(world, x, y);
            const uint32_t roll = dw_cell_hash(x, y) % 8;
            if (place < 0 || world->places[place].area < 9 || roll > 3 ||
                dw_world_flight_at(world, (DwVec){x, y}))
                continue;
            const DwCell *tile = &world->cells[(2 * y + 1) * world->columns + 2 * x + 1];
            /* Floor lies on one side and wall on the other when these differ by exactly that. */
            const int corner = DW_CELL_FLOOR - DW_CELL_WALL;
            const int east = tile[-1].kind - tile[1].kind;
            const int south = tile[-world->columns].kind - tile[world->columns].kind;
            if (abs(east) != corner || abs(south) != corner)
                continue;
            const bool chair = roll > 1 && world->places[place].decor != DW_DECOR_CELLAR;
            const DwVec at = {x + 0.5 + 0.1 * east / corner, y + 0.5 + 0.1 * south / corner};
            add(cast, (Sprite){chair ? DW_FIGURE_CHAIR : DW_FIGURE_SHROUD, at,
                               .height = chair ? 0.86 : 1.26, .mirrored = roll % 2});
        }
    }
}

/* It rushes at the player as it fades. */
static void add_apparition(Cast *cast, DwScare scare) {
    const DwGame *game = cast->scene->game;
    const double shock = dw_scene_shock(cast->scene);
    const double distance = dw_vec_distance(game->player.at, game->apparition);
    const DwVec at =
        dw_vec_ahead(game->player.at, dw_vec_bearing(game->player.at, game->apparition),
                     distance * (0.3 + 0.7 * shock * shock));
    const bool face = scare == DW_SCARE_FACE;
    const double height = MIN(1, 0.6 * distance) * (face ? 1 : 1.9);
    add(cast, (Sprite){face ? DW_FIGURE_APPARITION : DW_FIGURE_MONSTER, at,
                       cast->scene->eye.z - (face ? 0.6 : 0.72) * height, height, .ghostly = true});
}

static void draw_glows(const DwScene *scene, DwFigure figure, DwBillboard board) {
    const float flame = dw_scene_flicker(scene, (int)figure);
    if (figure == DW_FIGURE_CHANDELIER)
        dw_billboard_glow(scene, dw_billboard_spot(board, 0.5, 0.6, 1.9F),
                          DW_LIGHT(0.36F, 0.24F, 0.1F) * flame);
    else if (figure == DW_FIGURE_RELIC)
        dw_billboard_glow(scene, dw_billboard_spot(board, 0.5, 0.17, 1.4F),
                          DW_LIGHT(0.5F, 0.3F, 0.08F) * flame);
    else if (figure == DW_FIGURE_KEEPSAKE || figure == DW_FIGURE_CASKET)
        dw_billboard_glow(scene, dw_billboard_spot(board, 0.5, 0.26, 1.1F),
                          DW_LIGHT(0.1F, 0.26F, 0.34F) * flame);
    if (figure != DW_FIGURE_MONSTER && figure != DW_FIGURE_MONSTER_HUNTING)
        return;
    const DwLight eyes =
        figure == DW_FIGURE_MONSTER ? DW_LIGHT(0.8F, 0.85F, 0.7F) : DW_LIGHT(1.6F, 0.35F, 0.15F);
    for (int side = -1; side <= 1; side += 2)
        dw_billboard_glow(scene,
                          dw_billboard_spot(board, 0.5 + side * DW_MONSTER_EYES_APART,
                                            DW_MONSTER_EYES_DOWN + 0.001, 0.03F),
                          eyes);
}

static DwBillboard project(const DwScene *scene, const Sprite *sprite) {
    const DwTexture *texture = &scene->renderer->figures[sprite->figure];
    const double zoom = scene->focal / sprite->depth;
    const double width = sprite->height * zoom * texture->width / texture->height;
    return (DwBillboard){
        (float)(scene->frame.width / 2.0 + aside_of(scene, sprite->at) * zoom - width / 2),
        (float)(scene->horizon + (scene->eye.z - sprite->foot - sprite->height) * zoom),
        (float)width,
        /* A flat picture would cut into a wall beside it, so it is tested as if a little nearer. */
        (float)(sprite->height * zoom), MAX(0.01F, sprite->depth - 0.25F)};
}

static void draw_sprite(const DwScene *scene, const Sprite *sprite) {
    const DwBillboard board = project(scene, sprite);
    const int place = dw_world_cell_at(scene->world, sprite->at).place;
    const DwLighting lighting =
        dw_scene_lighting(scene, place < 0 ? scene->game->player.place : place);
    const float off_centre =
        dw_scene_off_centre(scene, board.left + board.width / 2, (float)scene->frame.height / 2);
    DwLight light =
        dw_scene_light(scene, &lighting, (DwSpot){(float)sprite->at.x, (float)sprite->at.y, 1},
                       (DwSpot){(float)-scene->forward.x, (float)-scene->forward.y, 0},
                       0.8F * dw_beam(off_centre));
    light /= 1 + 0.35F * light;
    float opacity = 1;
    if (sprite->ghostly) {
        light =
            DW_LIGHT(0.95F, 1.15F, 1.35F) * (sprite->figure == DW_FIGURE_APPARITION ? 1 : 0.08F);
        opacity = MIN(0.92F, 2 * dw_scene_shock(scene));
    } else if (sprite->sheen[0] + sprite->sheen[1] + sprite->sheen[2] > 0) {
        light = sprite->sheen;
    } else if (sprite->unlit) {
        light *= 0.12F;
    } else if (sprite->figure >= DW_FIGURE_CHANDELIER) {
        light = 0.4F * light + 0.6F;
    } else if (sprite->figure >= DW_FIGURE_SHROUD) {
        /* Furniture is no obstacle, so it melts into the dark before the player is inside it. */
        const double distance = dw_vec_distance(sprite->at, scene->game->player.at);
        opacity = (float)CLAMP(5 * (distance - 0.4), 0, 1);
    }
    dw_billboard_draw(scene, board, &scene->renderer->figures[sprite->figure], light,
                      opacity * (1 - sprite->faded), sprite->mirrored);
    if (sprite->figure == DW_FIGURE_KEY)
        dw_billboard_glow(scene, dw_billboard_spot(board, 0.5, 0.5, 4),
                          sprite->sheen * 0.3F * (1 - sprite->faded));
    else if (!sprite->unlit && sprite->faded < 0.5F)
        draw_glows(scene, sprite->figure, board);
}

/* While the flame is down, eyes open in the dark, one pair after another. */
static void draw_watching_eyes(const DwScene *scene) {
    const DwBillboard view = {0, 0, (float)scene->frame.width, (float)scene->frame.height, 0};
    const float shock = dw_scene_shock(scene);
    DwRandom random = dw_random_stream(0, (uint64_t)scene->game->stinger_count, 0);
    for (int pair = 0; pair < EYE_PAIRS; pair++) {
        const double across = (pair * 5 % EYE_PAIRS + dw_random_unit(&random)) / EYE_PAIRS;
        const double down = 0.15 + 0.55 * dw_random_unit(&random);
        const float size = 0.014F + 0.003F * (float)pair;
        const float open = CLAMP(30 * (1 - shock) - (float)pair, 0, 1) * MIN(1, 4 * shock);
        for (int side = -1; side <= 1; side += 2) {
            DwBillboard eye = dw_billboard_spot(view, across + 0.6 * side * size, down, size);
            eye.height *= 0.45F;
            dw_billboard_glow(scene, eye, DW_LIGHT(2.2F, 1.5F, 0.7F) * open);
        }
    }
}

/* Dust drifts in a box that repeats around the player, and catches the lantern. */
static void draw_dust(const DwScene *scene) {
    const double side = 4;
    DwRandom random = {0};
    for (int mote = 0; mote < MOTES; mote++) {
        const double drift = 0.03 * scene->clock + 0.06 * sin(0.5 * scene->clock + mote);
        const double east = remainder(side * dw_random_unit(&random) + drift - scene->eye.x, side);
        const double south = remainder(side * dw_random_unit(&random) - scene->eye.y, side);
        const double height = 1 + remainder(2 * dw_random_unit(&random) - drift, DW_WALL_HEIGHT);
        const double depth = east * scene->forward.x + south * scene->forward.y;
        if (depth < 0.3 || depth > side / 2)
            continue;
        const double zoom = scene->focal / depth;
        const double aside = south * scene->forward.x - east * scene->forward.y;
        const float size = (float)(2 + 0.008 * zoom);
        const DwBillboard board = {(float)(scene->frame.width / 2.0 + aside * zoom),
                                   (float)(scene->horizon + (scene->eye.z - height) * zoom), size,
                                   size, (float)depth};
        dw_billboard_glow(scene, board, scene->lantern * (float)(0.1 * (side / 2 - depth)));
    }
}

static void draw_lantern(const DwScene *scene) {
    const DwAvatar *player = &scene->game->player;
    const float height = 0.52F * (float)scene->frame.height;
    const float swing = scene->renderer->steady ? 0 : (float)sin(3.6 * player->walked);
    const DwBillboard board = {
        0.78F * (float)scene->frame.width + (0.05F * swing - 0.25F) * height,
        (float)scene->frame.height -
            height * (0.84F - 0.03F * swing * swing - 0.2F * (float)player->crouch),
        height / 2, height, 0};
    const float flame = scene->lantern[2] / 1.5F;
    dw_billboard_draw(scene, board, &scene->renderer->figures[DW_FIGURE_LANTERN],
                      DW_LIGHT(1, 1, 1) * flame, 1, false);
    dw_billboard_glow(scene, dw_billboard_spot(board, 0.5, 0.63, 1.8F),
                      DW_LIGHT(0.34F, 0.2F, 0.07F) * flame);
}

void dw_scene_draw_sprites(const DwScene *scene) {
    const DwGame *game = scene->game;
    Cast cast = {.scene = scene};
    add_things(&cast);
    if (game->progress)
        add_script(&cast);
    add_monsters(&cast);
    add_furniture(&cast);
    const DwScare scare = dw_scene_scare(scene);
    if (scare == DW_SCARE_FACE || scare == DW_SCARE_SHADOW)
        add_apparition(&cast, scare);
    for (int i = cast.count - 1; i >= 0; i--)
        draw_sprite(scene, &cast.sprites[i]);
    if (scare == DW_SCARE_EYES)
        draw_watching_eyes(scene);
    draw_dust(scene);
    if (game->outcome != DW_OUTCOME_CAUGHT)
        draw_lantern(scene);
}
