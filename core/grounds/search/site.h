#pragma once

#include "core/grounds/analysis.h"
#include "core/grounds/search/wishes.h"
#include "core/grounds/tiles/wfc.h"
#include "core/tension/intent.h"

enum {
    DW_SCENERY_LEVELS = 7
};

/* A level under construction, and what a search may do to it. Arrays have one element for each
 * cell unless they say otherwise. */
typedef struct {
    DwRequest request;
    DwGroundsWishes wishes;
    DwGrounds *grounds;
    DwGroundsAnalysis *analysis; /* its route, stretches and `steps` are kept up to date */
    DwSolver *solver;
    DwRandom random;
    bool keeps_layout; /* the source's route and buildings stay */
    bool holds_route;  /* a locked stretch forbids any other route */
    int route_length;  /* wanted of a new layout */
    bool *frozen;      /* neither its tile nor its monsters may change */
    bool *fixed;       /* its tile may not */
    bool *loose;       /* it may be collapsed again */
    bool *walkable;    /* and must then stay walkable */
    bool *baffles;     /* or blocked: another tileset's route winds round these */
    uint8_t *uses;     /* DwLandUse, in a graveyard */
    uint16_t *zones;
    float *weights; /* of each tile, in each zone */
    int zone_count;
    double wanted[DW_CURVE_MAX_POINTS]; /* in each stretch */
    bool settled[DW_CURVE_MAX_POINTS];  /* stretches that the search leaves alone */
} DwGroundsSite;

/* Settles the size and carries the source's locks over, or says why that cannot be done. */
DwGroundsSite *dw_grounds_site_new(const DwRequest *request, const DwGrounds *source,
                                   const DwGroundsWishes *wishes, GError **error);
void dw_grounds_site_free(DwGroundsSite *site);

/* Measures the level anew. */
void dw_grounds_site_analyse(DwGroundsSite *site);

/* How much tension a stretch lacks; negative if it has too much. */
static inline double dw_grounds_site_lack(const DwGroundsSite *site, int stretch) {
    return site->wanted[stretch] - site->analysis->stretches[stretch].tension;
}

/* Makes generation 0 of the default method. */
bool dw_grounds_site_make_first_map(DwGroundsSite *site, GError **error);

/* Collapses small regions near a stretch again, keeping those that bring the level nearer to the
 * curve. Returns by how much the stretch's error grew in the mean try. */
double dw_grounds_site_steer(DwGroundsSite *site, int stretch, int tries);

/* The part of a stretch's wanted tension that is left to monsters. */
double dw_grounds_site_monster_share(const DwGroundsSite *site, int stretch);

/* What a stretch's monsters add, counting only those that the search may not move. */
double dw_grounds_site_kept_monsters(const DwGroundsSite *site, int stretch);

/* Removes the other monsters of a stretch, or with -1 of the whole level. */
void dw_grounds_site_remove_monsters(DwGroundsSite *site, int stretch);

/* Removes those that are walled off from the route. */
void dw_grounds_site_remove_trapped_monsters(DwGroundsSite *site);

/* Replaces a stretch's with ones that add as nearly `tension` as can be. */
void dw_grounds_site_place_monsters(DwGroundsSite *site, int stretch, double tension);

/* Fills in `zones`, `weights`, `zone_count` and `loose`. */
void dw_grounds_site_weigh(DwGroundsSite *site);

/* Infers `uses` from what grows on a graveyard. */
void dw_grounds_site_infer_uses(DwGroundsSite *site);

/* On cleared land of another tileset, plans blocked strips that reach in from either side in turn,
 * and the route round them. False, having done nothing, if no tile suits or no way is left. */
bool dw_grounds_site_plan_baffles(DwGroundsSite *site, bool bent);

/* Gives that plan up, for rules that cannot follow it. */
void dw_grounds_site_drop_baffles(DwGroundsSite *site);

/* Infers `baffles` from a finished map: chains of blocked cells from an edge to the route. */
void dw_grounds_site_find_baffles(DwGroundsSite *site);

/* The level of scenery, from 0 to DW_SCENERY_LEVELS - 1, that gives about this much tension. */
double dw_scenery_level(double tension);

/* Readies a cell to be collapsed at a level of scenery: opens it and sets its zone. */
void dw_grounds_site_open_cell(DwGroundsSite *site, int cell, double level);

/* Collapses the open cells. `order` and `fault` may be NULL. */
bool dw_grounds_site_collapse(DwGroundsSite *site, int effort, int32_t *order,
                              DwSolverFault *fault);

/* Whether the tileset has any tile that adds tension and may be chosen. */
bool dw_grounds_site_has_scenery(const DwGroundsSite *site);
