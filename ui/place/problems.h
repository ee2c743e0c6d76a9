#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* The rules that the level breaks, each with its repair. Hidden when there are none. */
#define DW_TYPE_PROBLEM_LIST (dw_problem_list_get_type())
G_DECLARE_FINAL_TYPE(DwProblemList, dw_problem_list, DW, PROBLEM_LIST, AdwBin)

void dw_problem_list_set_editor(DwProblemList *self, DwEditor *editor);
