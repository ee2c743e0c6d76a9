#pragma once

#include "core/export/engine_level.h"
#include "core/manor/analysis.h"

/* A manor as its exports see it: each floor on a grid of its own. */

/* Something that only a journey has: a door with its key, a window, a stair, a beat and so on. */
typedef struct {
    const char *type;  /* "door", "key", ...; never translated */
    const char *layer; /* what it is listed under: "doors", "keys", ... */
    char *name;        /* unique in the house */
    int room;          /* that holds it, or -1 for what lies between two */
    DwVec at;          /* its middle, in the floor's tiles */
    DwVec size;        /* 0 along an axis in which it has no extent, as a door through its wall */
    double facing;
    json_t *properties; /* plain values */
} DwPlanFeature;

/* Whether it faces east or west. */
static inline bool dw_plan_feature_faces_across(const DwPlanFeature *feature) {
    return fabs(cos(feature->facing)) > 0.5;
}

typedef struct {
    int level;
    char *name, *title; /* "floor_1" and "Upper Floor"; never translated */
    /* Its cells and things, for reading only. A window is an obstacle, a door may lead outside,
     * and the rooms of other floors have no area. */
    DwWorld *world;
    GArray *features; /* of DwPlanFeature */
} DwExportedFloor;

typedef struct {
    const DwManor *manor;
    DwAnalysis *analysis;
    DwEngineLevel *level;
    int count;
    DwExportedFloor floors[DW_MAX_FLOORS]; /* the lowest first */
} DwFloorPlans;

/* The layers of DwPlanFeature, then NULL. */
extern const char *const dw_feature_layers[];

/* Borrows the document. With `bundle` NULL, no sounds are written. A manor of the papers' models
 * has one floor, which is the world that is played, and no features. */
DwFloorPlans *dw_floor_plans_new(const DwDocument *document, DwBundle *bundle, GError **error);
void dw_floor_plans_free(DwFloorPlans *plans);

/* What an engine is told about a room: an object of plain values. */
json_t *dw_floor_plans_describe_room(const DwFloorPlans *plans, int room);

/* The rest is in features.c. */

/* For dw_floor_plans_new(): lists a journey's features on their floors. */
void dw_floor_plans_add_features(DwFloorPlans *plans, const GArray *windows);

/* What an engine is told about a beat: an object of plain values. */
json_t *dw_floor_plans_describe_beat(const DwFloorPlans *plans, int beat);

/* The names of some keys, with commas between; NULL for none. */
char *dw_manor_join_key_names(const DwManor *manor, DwKeys keys);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwFloorPlans, dw_floor_plans_free)
