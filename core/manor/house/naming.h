#pragma once

#include "core/manor/analysis.h"

/* Gives each room of a paced manor that has no name one of its type's. */
void dw_manor_name_by_type(DwManor *manor, const DwAnalysis *analysis, uint64_t seed);

/* The one of the setting's names that `name` is, but for a letter after it; or NULL. */
const char *dw_setting_name_stem(const DwSetting *setting, const char *name);

/* Whether `name` is `stem`, or that and one or two capitals, as in "Gallery B". */
bool dw_name_has_stem(const char *name, const char *stem);

/* `stem` for round 0, and then "Gallery B" and so on: a number would be mistaken for the room's
 * place on the path. They repeat after DW_NAME_ROUNDS. */
char *dw_name_of_round(const char *stem, int round);

enum {
    DW_NAME_ROUNDS = 27 * 26
};
