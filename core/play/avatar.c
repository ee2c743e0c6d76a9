#include "core/play/avatar.h"

#include "core/play/space.h"
#include "core/play/stairs.h"

/* In tiles a second. */
static const double speeds[DW_GAIT_COUNT] = {
    [DW_GAIT_CREEPING] = 0.85, [DW_GAIT_WALKING] = 1.6, [DW_GAIT_SPRINTING] = 3.1};
static const double SPRINT_SECONDS = 4;
static const double RECOVERY_SECONDS = 8;
static const double SECOND_WIND = 0.35;
static const double MOST_PITCH = 0.45;

static DwGait choose_gait(const DwAvatar *player, const DwInput *input, bool moving) {
    if (input->sneak)
        return moving ? DW_GAIT_CREEPING : DW_GAIT_HIDING;
    if (!moving)
        return DW_GAIT_STANDING;
    return input->sprint && !player->winded ? DW_GAIT_SPRINTING : DW_GAIT_WALKING;
}

void dw_avatar_step(DwAvatar *player, const DwWorld *world, const DwInput *input) {
    player->facing = remainder(player->facing + input->turn, 2 * G_PI);
    player->pitch = CLAMP(player->pitch + input->look, -MOST_PITCH, MOST_PITCH);
    const double effort = MIN(1, hypot(input->forward, input->right));
    player->gait = choose_gait(player, input, effort > 0);
    const double spent = player->gait == DW_GAIT_SPRINTING ? DW_GAME_STEP / SPRINT_SECONDS
                                                           : -DW_GAME_STEP / RECOVERY_SECONDS;
    player->stamina = CLAMP(player->stamina - spent, 0, 1);
    player->winded = player->stamina <= (player->winded ? SECOND_WIND : 0);
    player->crouch += (input->sneak - player->crouch) * 8 * DW_GAME_STEP;

    const DwVec wish =
        dw_vec_ahead(player->at, player->facing + atan2(input->right, input->forward),
                     effort * speeds[player->gait] * DW_GAME_STEP);
    const DwVec reached = dw_world_slide(world, wish, DW_AVATAR_RADIUS);
    player->walked += dw_vec_distance(player->at, reached);
    player->at = dw_world_carry(world, player->at, reached);
    const DwCell cell = dw_world_cell_at(world, player->at);
    if (cell.kind >= DW_CELL_FLOOR)
        player->place = cell.place;
}

DwInput dw_avatar_steer(const DwAvatar *player, double east, double south, double most_turn) {
    const double effort = MIN(1, hypot(east, south));
    if (effort <= 0)
        return (DwInput){0};
    const double off = dw_angle_between(player->facing, atan2(south, east));
    const double turn = CLAMP(off, -most_turn, most_turn);
    return (DwInput){
        .forward = effort * cos(off - turn), .right = effort * sin(off - turn), .turn = turn};
}
