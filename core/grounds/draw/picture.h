#pragma once

#include "core/draw/picture.h"
#include "core/grounds/agents.h"
#include "core/grounds/slips.h"

/* Grounds laid out for drawing. */
typedef struct {
    DwPicture picture;
    DwGrounds *grounds;
    DwGroundsAnalysis *analysis;
    GArray *problems;   /* of DwGroundsProblem */
    double top_tension; /* the end of the colour scale */

    DwAgents *agents; /* use the functions below */
    DwSlips *slips;
} DwGroundsPicture;

extern const DwPainter dw_grounds_painter;

/* The picture as one of grounds, or NULL if it is of another kind. */
const DwGroundsPicture *dw_grounds_picture(const DwPicture *picture);

/* Each is worked out when first asked for, on any thread, and belongs to the picture. */
const DwAgents *dw_grounds_picture_agents(const DwGroundsPicture *picture);
const DwSlips *dw_grounds_picture_slips(const DwGroundsPicture *picture);
