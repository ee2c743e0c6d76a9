#pragma once

#include <stdbool.h>

/* The paper's eight voices, in its order. */
typedef enum {
    DW_VOICE_NONE = -1,
    DW_VOICE_GROUND,
    DW_VOICE_PLATFORM,
    DW_VOICE_QUESTION,
    DW_VOICE_BRICK,
    DW_VOICE_STONE,
    DW_VOICE_GOOMBA,
    DW_VOICE_PIPE,
    DW_VOICE_KOOPA,
    DW_VOICE_COUNT,
} DwVoice;

/* A set of voices has bit `1 << voice` for each. */
enum {
    DW_ALL_VOICES = (1 << DW_VOICE_COUNT) - 1,
    DW_EMPTY_CELL = '-',
};

/* What a character of a level does. */
typedef enum {
    DW_CELL_SOLID = 1 << 0,
    DW_CELL_ONE_WAY = 1 << 1, /* can be stood on, and passed from below */
    DW_CELL_HIDDEN = 1 << 2,  /* unseen; stops a jump from below and nothing else */
    DW_CELL_ENEMY = 1 << 3,
    DW_CELL_WINGED = 1 << 4,
    DW_CELL_SPIKED = 1 << 5, /* an enemy that cannot be stamped on */
    DW_CELL_COIN = 1 << 6,
    DW_CELL_START = 1 << 7,
    DW_CELL_EXIT = 1 << 8,
    DW_CELL_CANNON = 1 << 9,
    DW_CELL_LAIR = 1 << 10,    /* a pipe that something lives in */
    DW_CELL_SCENERY = 1 << 11, /* the stalk under a platform */
    DW_CELL_FOOTING = DW_CELL_SOLID | DW_CELL_ONE_WAY,
} DwCellTrait;

/* The paper's names, for files and the command line; never translated. */
extern const char *const dw_voice_names[DW_VOICE_COUNT];

/* A neutral name, in the user's language. */
const char *dw_voice_title(DwVoice voice);

/* The character that a voice is drawn with. */
char dw_voice_cell(DwVoice voice);

/* Whether a note of this voice is a column that reaches down to what is below it. */
bool dw_voice_fills(DwVoice voice);

/* The voice of a character of the Mario AI Framework, which may be DW_VOICE_NONE. */
DwVoice dw_cell_voice(char cell);

/* Its DwCellTrait bits: none for air, and for a character that the framework does not define. */
unsigned dw_cell_traits(char cell);

/* Whether a character is neither air nor any tile. It is kept, and acts as air. */
bool dw_cell_is_unknown(char cell);
