#pragma once

#include "core/base/json.h"
#include "core/document/document.h"
#include "core/export/bundle.h"

/* The places of a level of any kind, with their sounds written into a bundle. */
typedef struct {
    DwReport *report;   /* the same in every locale */
    const char **files; /* for each place, then each of the report's steps; see dw_loops_add() */
    double highest;     /* the tension that has a gain of 1 */
} DwCues;

/* With `bundle` NULL, no sound has a file. */
DwCues *dw_cues_new(const DwDocument *document, DwBundle *bundle, GError **error);
void dw_cues_free(DwCues *cues);

/* What files call a place: "room" or "stretch"; never translated. */
const char *dw_cues_noun(const DwCues *cues);

/* What an engine is told about a place: an object of plain values. */
json_t *dw_cues_describe(const DwCues *cues, int place);

/* The same about one stay in a place, for a report that has steps. */
json_t *dw_cues_describe_step(const DwCues *cues, int step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwCues, dw_cues_free)
