#pragma once

#include "core/base/error.h"
#include "core/tension/intent.h"

/* The options for a journey, as typed; NULL where one was not given. */
typedef struct {
    char *floors, *keys, *setting;
    char *most[DW_BEAT_EVENT_COUNT];
    gboolean escape, no_escape;
} DwWishArguments;

/* A table of options that fills `arguments`. The caller frees it. */
GOptionEntry *dw_wish_arguments_options(DwWishArguments *arguments);
void dw_wish_arguments_clear(DwWishArguments *arguments);

/* Changes the wishes of an intent whose model is settled. `setting` is the one that there is. */
bool dw_wish_arguments_apply(const DwWishArguments *arguments, const char *setting,
                             DwIntent *intent, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwWishArguments, dw_wish_arguments_clear)
