#pragma once

#include "core/grounds/draw/graveyard/brush.h"

/* The things of the graveyard. Props below DW_GRAVE_FAMILY_COUNT are those of the families. */
enum {
    DW_PROP_LILIES = DW_GRAVE_FAMILY_COUNT,
    DW_PROP_COUNT,
    DW_PROP_MAX_LOOKS = 12,
};

typedef enum {
    DW_STANCE_LYING,    /* painted round the middle of its cell, under all that stands */
    DW_STANCE_STANDING, /* painted from its foot up, and given a shadow */
    DW_STANCE_JOINING,  /* painted round the middle of its cell, with its own shadow */
    DW_STANCE_BUILDING, /* painted from the top left corner of its first cell */
} DwStance;

typedef struct {
    void (*paint)(DwBrush *brush); /* NULL for a family that is only ground */
    DwStance stance;
    int looks;
    double height; /* of one that stands */
    double stray;  /* how far it may be from the middle of its cell */
} DwProp;

extern const DwProp dw_props[DW_PROP_COUNT];

/* How far south of the middle of its cell a thing has its foot. */
static const double DW_PROP_FOOT = 28;

/* graves.c */
void dw_paint_headstone(DwBrush *brush);
void dw_paint_cross(DwBrush *brush);
void dw_paint_broken_stone(DwBrush *brush);
void dw_paint_mound(DwBrush *brush);
void dw_paint_open_grave(DwBrush *brush);
void dw_paint_bones(DwBrush *brush);

/* monuments.c */
void dw_paint_tomb(DwBrush *brush);
void dw_paint_obelisk(DwBrush *brush);
void dw_paint_statue(DwBrush *brush);
void dw_paint_boulder(DwBrush *brush);
void dw_paint_lantern(DwBrush *brush);
void dw_paint_well(DwBrush *brush);

/* plants.c */
void dw_paint_tuft(DwBrush *brush);
void dw_paint_flowers(DwBrush *brush);
void dw_paint_leaves(DwBrush *brush);
void dw_paint_lilies(DwBrush *brush);
void dw_paint_reeds(DwBrush *brush);
void dw_paint_thicket(DwBrush *brush);
void dw_paint_brambles(DwBrush *brush);
void dw_paint_yew(DwBrush *brush);
void dw_paint_dead_tree(DwBrush *brush);

/* barriers.c */
void dw_paint_fence(DwBrush *brush);
void dw_paint_wall(DwBrush *brush);
void dw_paint_hedge(DwBrush *brush);
void dw_paint_gate(DwBrush *brush);
void dw_paint_bridge(DwBrush *brush);

/* buildings.c */
void dw_paint_crypt(DwBrush *brush);
void dw_paint_mausoleum(DwBrush *brush);
