#pragma once

#include "core/tension/events.h"
#include "core/tension/model.h"

/* What kind of house it is: its types of room and their rules, its keys, and what frightens. */

/* What a room does for the building. All but the first are circulation: they serve other rooms. */
typedef enum {
    DW_ROLE_ROOM,
    DW_ROLE_PORCH,
    DW_ROLE_HALL,
    DW_ROLE_LANDING,
    DW_ROLE_CORRIDOR,
    DW_ROLE_STAIR,
} DwRoomRole;

typedef enum {
    DW_STOREY_CELLAR = 1 << 0,
    DW_STOREY_GROUND = 1 << 1,
    DW_STOREY_UPPER = 1 << 2,
    DW_STOREY_ATTIC = 1 << 3,
} DwStorey;

/* Two rooms may share a door only if they share a quarter. */
typedef enum {
    DW_QUARTER_RECEPTION = 1 << 0,
    DW_QUARTER_SERVICE = 1 << 1,
    DW_QUARTER_FAMILY = 1 << 2,
    DW_QUARTER_STORES = 1 << 3,
} DwQuarter;

enum {
    DW_MAX_TYPE_NAMES = 12
};

/* Lists of types are their ids, with spaces between. Names are English, and pass through gettext.
 */
typedef struct {
    const char *id;
    DwRoomRole role;
    unsigned storeys;  /* DwStorey bits; a house of one floor has its upper rooms on the ground */
    unsigned quarters; /* DwQuarter bits */
    int least_area, most_area; /* in tiles */
    bool essential;            /* placed before all others, in the order of the list */
    bool is_private;           /* never a way through */
    bool needs_window;         /* on an outer wall */
    bool refuge;               /* makes a good safe room */
    double share;              /* how many there are in fifty rooms; any house may have one */
    double climax;             /* how well it suits the goal, from 0 to 1 */
    const char *near;          /* types that it likes to be close to */
    const char *opens_off;     /* types of which it must adjoin one, and from which it is entered */
    const char *names[DW_MAX_TYPE_NAMES]; /* the first is also the type's own title */
    const char *side_names[4]; /* tried first, by where it lies: north, east, south, west */
} DwRoomType;

typedef struct {
    double darkness, sound; /* at their worst; together they make a place of 1 */
    double events[DW_BEAT_EVENT_COUNT];
    double
        echoes[DW_MAX_LIGHTS + 1]; /* the share of a threat that lasts, by the next room's lights */
    double overlap; /* the share of the lesser of an event and an echo that adds to the greater */
} DwTensionWeights;

typedef struct {
    const char *name;  /* as in files */
    const char *title; /* "Brass Key"; passes through gettext */
    unsigned colour;   /* 0xRRGGBB */
} DwKeyType;

typedef struct {
    const char *name;
    const DwRoomType *types;
    int type_count;
    const DwKeyType *keys;
    int key_count;
    DwTensionWeights weights;
} DwSetting;

/* A gothic country house. */
const DwSetting *dw_setting_builtin(void);

/* The type with this id, which may be NULL, or NULL. */
const DwRoomType *dw_setting_find_type(const DwSetting *setting, const char *id);

/* The key of this name, or NULL for one of the designer's own. */
const DwKeyType *dw_setting_find_key(const DwSetting *setting, const char *name);

/* "Brass Key" in the user's language; a key of the designer's own has its name in quotes. */
char *dw_key_title(const char *name);

/* Whether a list of types, which may be NULL, has this one. */
bool dw_type_list_has(const char *list, const DwRoomType *type);

/* The storey of a level, in a house whose top floor is `highest`. */
DwStorey dw_storey_of(int level, int highest);
