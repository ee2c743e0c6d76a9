#pragma once

#include "core/manor/analysis.h"

typedef enum {
    DW_PROBLEM_ROOM_SMALL,
    DW_PROBLEM_ROOM_SPLIT,
    DW_PROBLEM_TOO_MANY_PROPS,
    DW_PROBLEM_DOOR_ASTRAY,
    DW_PROBLEM_DOOR_SECOND,
    DW_PROBLEM_NO_DOOR,
    DW_PROBLEM_UNREACHABLE,
    DW_PROBLEM_NO_ITEM,
    DW_PROBLEM_ROUTE_TIE,
    DW_PROBLEM_ITEM_TIE,
    DW_PROBLEM_PATH_LENGTH,
} DwProblemKind;

/* A broken rule, and where: `room` and `door` are -1 when it is about neither. */
typedef struct {
    DwProblemKind kind;
    int room, door;
} DwProblem;

/* Every rule that the manor breaks, as an array of DwProblem, for a curve of `curve_length`. */
GArray *dw_manor_problems(const DwManor *manor, const DwAnalysis *analysis, int curve_length);

/* Whether it breaks none. */
bool dw_manor_is_valid(const DwManor *manor, int curve_length);

/* The problem as a sentence in the user's language. */
char *dw_problem_describe(DwProblem problem, const DwManor *manor, const DwAnalysis *analysis,
                          int curve_length);
