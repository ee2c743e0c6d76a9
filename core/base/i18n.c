#include "core/base/i18n.h"

#include "core/base/location.h"
#include "core/base/system.h"

void dw_i18n_init(void) {
    const char *chosen = g_getenv("DREADWRIGHT_LOCALE_DIR");
    g_autofree char *found = dw_locate("../po", "../share/locale", DW_LOCALE_DIR);
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, chosen ? chosen : found);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

DwPlainLocale dw_plain_locale(void) {
    return (DwPlainLocale){dw_system_use_plain_locale()};
}

void dw_plain_locale_end(DwPlainLocale *plain) {
    dw_system_restore_locale(plain->previous);
}
