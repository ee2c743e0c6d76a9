#pragma once

#include "config.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

/* The singular or plural message for `count`. */
#define DW_PLURAL(one, many, count) g_dngettext(GETTEXT_PACKAGE, one, many, (gulong)(count))

/* Selects the user's locale and the program's translations. Call once, first. */
void dw_i18n_init(void);

/* Files never depend on the locale: while one of these lives, its thread translates nothing and
 * prints numbers with a point. Use as `G_GNUC_UNUSED g_auto(DwPlainLocale) plain =
 * dw_plain_locale();`. */
typedef struct {
    void *previous;
} DwPlainLocale;

DwPlainLocale dw_plain_locale(void);
void dw_plain_locale_end(DwPlainLocale *plain);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwPlainLocale, dw_plain_locale_end)
