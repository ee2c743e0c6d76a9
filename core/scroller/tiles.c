#include "core/scroller/tiles.h"

#include "core/base/i18n.h"

#include <glib.h>

const char *const dw_voice_names[DW_VOICE_COUNT] = {"ground", "platform", "question", "brick",
                                                    "stone",  "goomba",   "pipe",     "koopa"};

typedef struct {
    unsigned char voice; /* one more than its DwVoice, so that an unlisted character has none */
    unsigned short traits;
} Meaning;

#define OF(voice) (DW_VOICE_##voice + 1)

static const Meaning meanings[256] = {
    ['X'] = {OF(GROUND), DW_CELL_SOLID},
    ['%'] = {OF(PLATFORM), DW_CELL_ONE_WAY},
    ['?'] = {OF(QUESTION), DW_CELL_SOLID},
    ['@'] = {OF(QUESTION), DW_CELL_SOLID},
    ['Q'] = {OF(QUESTION), DW_CELL_SOLID},
    ['!'] = {OF(QUESTION), DW_CELL_SOLID},
    ['S'] = {OF(BRICK), DW_CELL_SOLID},
    ['C'] = {OF(BRICK), DW_CELL_SOLID},
    ['U'] = {OF(BRICK), DW_CELL_SOLID},
    ['L'] = {OF(BRICK), DW_CELL_SOLID},
    ['#'] = {OF(STONE), DW_CELL_SOLID},
    ['g'] = {OF(GOOMBA), DW_CELL_ENEMY},
    ['E'] = {OF(GOOMBA), DW_CELL_ENEMY},
    ['G'] = {OF(GOOMBA), DW_CELL_ENEMY | DW_CELL_WINGED},
    ['t'] = {OF(PIPE), DW_CELL_SOLID},
    ['T'] = {OF(PIPE), DW_CELL_SOLID | DW_CELL_LAIR},
    ['<'] = {OF(PIPE), DW_CELL_SOLID},
    ['>'] = {OF(PIPE), DW_CELL_SOLID},
    ['['] = {OF(PIPE), DW_CELL_SOLID},
    [']'] = {OF(PIPE), DW_CELL_SOLID},
    ['k'] = {OF(KOOPA), DW_CELL_ENEMY},
    ['r'] = {OF(KOOPA), DW_CELL_ENEMY},
    ['K'] = {OF(KOOPA), DW_CELL_ENEMY | DW_CELL_WINGED},
    ['R'] = {OF(KOOPA), DW_CELL_ENEMY | DW_CELL_WINGED},
    ['y'] = {OF(NONE), DW_CELL_ENEMY | DW_CELL_SPIKED},
    ['Y'] = {OF(NONE), DW_CELL_ENEMY | DW_CELL_SPIKED | DW_CELL_WINGED},
    ['*'] = {OF(NONE), DW_CELL_SOLID | DW_CELL_CANNON},
    ['B'] = {OF(NONE), DW_CELL_SOLID | DW_CELL_CANNON},
    ['b'] = {OF(NONE), DW_CELL_SOLID},
    ['D'] = {OF(NONE), DW_CELL_SOLID},
    ['1'] = {OF(NONE), DW_CELL_HIDDEN},
    ['2'] = {OF(NONE), DW_CELL_HIDDEN},
    ['o'] = {OF(NONE), DW_CELL_COIN},
    ['M'] = {OF(NONE), DW_CELL_START},
    ['F'] = {OF(NONE), DW_CELL_EXIT},
    ['|'] = {OF(NONE), DW_CELL_SCENERY},
};

const char *dw_voice_title(DwVoice voice) {
    static const char *const titles[DW_VOICE_COUNT] = {N_("Ground"), N_("Ledges"),  N_("Caskets"),
                                                       N_("Bricks"), N_("Stones"),  N_("Crawlers"),
                                                       N_("Wells"),  N_("Stalkers")};
    g_assert(voice >= 0 && voice < DW_VOICE_COUNT);
    return _(titles[voice]);
}

char dw_voice_cell(DwVoice voice) {
    g_assert(voice >= 0 && voice < DW_VOICE_COUNT);
    return "X%QS#gtk"[voice];
}

bool dw_voice_fills(DwVoice voice) {
    return voice == DW_VOICE_GROUND || voice == DW_VOICE_STONE || voice == DW_VOICE_PIPE;
}

DwVoice dw_cell_voice(char cell) {
    return (DwVoice)(meanings[(unsigned char)cell].voice - 1);
}

unsigned dw_cell_traits(char cell) {
    return meanings[(unsigned char)cell].traits;
}

bool dw_cell_is_unknown(char cell) {
    return cell != DW_EMPTY_CELL && !dw_cell_traits(cell);
}
