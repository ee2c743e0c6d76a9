#pragma once

#include "core/base/level_tag.h"
#include "core/manor/keys.h"
#include "core/tension/intent.h"

#include <stdint.h>

enum {
    DW_OUTSIDE = -1,
    DW_MANOR_MAX_SIDE = 256,
    DW_MANOR_MAX_ROOMS = 16384,
    DW_MANOR_MAX_DOORS = 4 * DW_MANOR_MAX_ROOMS,
    DW_ROOM_MAX_ID = 1000000000,
    DW_ROOM_MIN_TILES = 6,
    DW_MAX_STAIRS = 256,
    DW_MAX_BEATS = 4096, /* of a journey that was drawn by hand */
    DW_MAX_AMBIENCE = 4, /* how uneasy a room's sound is, from 0 */
    DW_AS_THE_ROOM = -1, /* a beat's lights or ambience, where it changes nothing */
};

typedef enum {
    DW_LOCK_SHAPE = 1 << 0,
    DW_LOCK_MONSTER = 1 << 1,
    DW_LOCK_ITEM = 1 << 2,
    DW_LOCK_PROPS = 1 << 3,
    DW_LOCK_SOUND = 1 << 4,
} DwLock;

enum {
    DW_LOCK_COUNT = 5,
    DW_LOCK_ALL = (1 << DW_LOCK_COUNT) - 1,
};

/* Indexed by bit number. */
extern const char *const dw_lock_names[DW_LOCK_COUNT];

typedef struct {
    int x, y;
} DwTile;

/* The tiles from (x0, y0) up to, but not including, (x1, y1). */
typedef struct {
    int x0, y0, x1, y1;
} DwBox;

/* Strings here are shared (see dw_text_set_shared) and may be NULL. `unknown` holds the keys of a
 * file that this version does not know. */
typedef struct {
    int id;
    DwScares scares;
    bool item;
    int locks; /* DwLock bits */
    char *name, *sound, *unknown;
    /* In a journey: */
    char *type; /* the id of one of the setting's room types */
    bool is_private, safe;
    DwKeys keys; /* that lie here */
    int ambience;
} DwRoom;

/* The side from which a bolted door can be opened. */
typedef enum {
    DW_BOLT_NONE,
    DW_BOLT_A,
    DW_BOLT_B,
} DwBolt;

typedef struct {
    DwTile a, b;
    bool locked; /* against the search; what shuts a door to the player is below */
    char *unknown;
    DwKeys needs; /* one key, or none */
    DwBolt opens_from;
} DwDoor;

typedef enum {
    DW_COMPASS_NORTH,
    DW_COMPASS_EAST,
    DW_COMPASS_SOUTH,
    DW_COMPASS_WEST,
    DW_COMPASS_COUNT,
} DwCompass;

/* A straight flight. `box` is on its lower floor, and it arrives at the same tiles of the next. */
typedef struct {
    DwBox box;
    DwCompass rises;
    bool locked;
    char *unknown;
} DwStair;

/* One stay in a room. */
typedef struct {
    int room;
    DwBeatEvent event;
    int lights, ambience; /* for this stay alone, or DW_AS_THE_ROOM */
    bool locked;          /* its event, lights and ambience */
    char *sound, *unknown;
} DwBeat;

/* The floors lie side by side on the manor's one grid; see floors.h. */
typedef struct {
    int lowest, count; /* levels: 0 is the ground floor, and -1 a cellar */
    int width, height; /* of each, in tiles */
} DwFloors;

/* Reference-counted, and never changed once shared: edit a copy. In memory a room is named by its
 * index in `rooms`, which is sorted by id; ids appear only in files. */
typedef struct {
    DwLevelTag tag;
    int width, height;
    int16_t *tiles; /* a room or DW_OUTSIDE, row by row */
    int start;
    bool start_locked, layout_locked;
    int room_count, door_count;
    DwRoom *rooms;
    DwDoor *doors;
    char *unknown;
    DwFloors floors;
    char *floors_unknown[2 * DW_MAX_FLOORS]; /* by level + DW_MAX_FLOORS */

    /* The rest is for the `paced` model, under which the manor holds a journey. */
    bool paced;
    int goal; /* a room, or -1 */
    bool escape;
    bool has_entrance;
    DwDoor entrance; /* `a` is in the start room, and `b` outside, maybe off the grid */
    char *key_names[DW_MAX_KEYS]; /* by bit; NULL where there is no such key */
    int stair_count, beat_count;
    DwStair *stairs;
    DwBeat *beats; /* as they were planned; the analysis has the journey as it now is */

    struct DwAnalysis *analysis; /* see dw_manor_keep_analysis() */
} DwManor;

extern const char dw_manor_tag[];

/* A level that has passed as `void *`, checked to be of this kind. */
static inline const DwManor *dw_as_manor(const void *level) {
    g_assert(dw_level_tag(level) == dw_manor_tag);
    return level;
}

/* A grid with every tile outside, and `room_count` empty rooms with ids from 0. */
DwManor *dw_manor_new(int width, int height, int room_count);
DwManor *dw_manor_copy(const DwManor *manor);
DwManor *dw_manor_ref(const DwManor *manor);
void dw_manor_unref(DwManor *manor);
bool dw_manor_equal(const DwManor *a, const DwManor *b);

/* The room at a tile; DW_OUTSIDE beyond the grid too. */
static inline int dw_manor_room_at(const DwManor *manor, int x, int y) {
    const bool inside = x >= 0 && y >= 0 && x < manor->width && y < manor->height;
    return inside ? manor->tiles[y * manor->width + x] : DW_OUTSIDE;
}

/* The room with this id, or -1. */
int dw_manor_find_room(const DwManor *manor, int id);

/* Whether a door stands in a wall between two rooms; if so, they are put in `a` and `b`. */
bool dw_manor_door_rooms(const DwManor *manor, const DwDoor *door, int *a, int *b);

/* Appends a copy of `door`. */
void dw_manor_add_door(DwManor *manor, const DwDoor *door);

void dw_manor_add_stair(DwManor *manor, const DwStair *stair);
void dw_manor_remove_stair(DwManor *manor, int stair);

/* Replaces the beats with copies of these, which may be its own. */
void dw_manor_set_beats(DwManor *manor, const DwBeat *beats, int count);

/* The key of this name, which is added if it is new; 0 if there are too many. */
DwKeys dw_manor_name_key(DwManor *manor, const char *name);

/* The name of one key, as it is in files. */
const char *dw_manor_key_name(const DwManor *manor, DwKeys key);

/* Forgets the names of keys that lie nowhere and open nothing. */
void dw_manor_forget_unused_keys(DwManor *manor);

bool dw_manor_has_locks(const DwManor *manor);

/* Makes `to` a copy of `from`. */
void dw_room_assign(DwRoom *to, const DwRoom *from);
DwScareLock dw_room_scare_lock(const DwRoom *room);

static inline int dw_box_width(DwBox box) {
    return box.x1 - box.x0;
}

static inline int dw_box_height(DwBox box) {
    return box.y1 - box.y0;
}

static inline int dw_box_area(DwBox box) {
    return dw_box_width(box) * dw_box_height(box);
}

static inline int dw_box_narrow_side(DwBox box) {
    return MIN(dw_box_width(box), dw_box_height(box));
}

static inline int dw_box_long_side(DwBox box) {
    return MAX(dw_box_width(box), dw_box_height(box));
}

static inline bool dw_box_holds(DwBox box, int x, int y) {
    return x >= box.x0 && x < box.x1 && y >= box.y0 && y < box.y1;
}

static inline bool dw_boxes_overlap(DwBox a, DwBox b) {
    return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

static inline DwBox dw_box_moved(DwBox box, int dx, int dy) {
    return (DwBox){box.x0 + dx, box.y0 + dy, box.x1 + dx, box.y1 + dy};
}

/* One tile that way; north is up the grid. */
static inline DwTile dw_compass_step(DwCompass way) {
    return (DwTile){(way == DW_COMPASS_EAST) - (way == DW_COMPASS_WEST),
                    (way == DW_COMPASS_SOUTH) - (way == DW_COMPASS_NORTH)};
}

/* The smallest box that holds `box`, which may be empty, and the tile. */
static inline DwBox dw_box_with_tile(DwBox box, int x, int y) {
    if (box.x1 <= box.x0)
        return (DwBox){x, y, x + 1, y + 1};
    return (DwBox){MIN(box.x0, x), MIN(box.y0, y), MAX(box.x1, x + 1), MAX(box.y1, y + 1)};
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwManor, dw_manor_unref)
