#pragma once

#include "core/tension/intent.h"

#include <adwaita.h>

/* Learns a style from level files, showing its fitness as it goes.
 * Signals: "chosen" (const DwStyle *), when the designer takes the result. */
#define DW_TYPE_TRAIN_DIALOG (dw_train_dialog_get_type())
G_DECLARE_FINAL_TYPE(DwTrainDialog, dw_train_dialog, DW, TRAIN_DIALOG, AdwWindow)

/* Trains with the intent's method and seed. */
DwTrainDialog *dw_train_dialog_new(const DwIntent *intent);
