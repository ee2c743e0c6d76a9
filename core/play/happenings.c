#include "core/play/happenings.h"

#include "core/play/space.h"

static const double STINGER_GAP_SECONDS = 0.7;

void dw_game_announce(DwGame *game, DwEventKind kind, DwVec at, int index) {
    const DwEvent event = {kind, game->player.place, at, index};
    g_array_append_val(game->events, event);
}

void dw_game_finish(DwGame *game, DwOutcome outcome, DwVec at) {
    game->outcome = game->record->outcome = outcome;
    dw_game_announce(game, outcome == DW_OUTCOME_WON ? DW_EVENT_WON : DW_EVENT_CAUGHT, at, -1);
}

/* The apparition stands wherever the player is looking: a scare behind one's back is none. */
bool dw_game_sting(DwGame *game) {
    if (game->seconds - game->stung <= STINGER_GAP_SECONDS)
        return false;
    const DwAvatar *player = &game->player;
    const double space = dw_world_clearance(game->world, player->at,
                                            dw_vec_ahead((DwVec){0}, player->facing, 1), 2.2);
    game->apparition = dw_vec_ahead(player->at, player->facing, 0.85 * space);
    game->stung = game->seconds;
    game->stinger_count++;
    dw_record_meet(game->record, (DwScares){.stingers = 1}, 0);
    dw_game_announce(game, DW_EVENT_STINGER, game->apparition, -1);
    return true;
}
