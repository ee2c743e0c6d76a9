#include "core/tension/events.h"

#include "core/base/i18n.h"

const char *const dw_event_names[DW_BEAT_EVENT_COUNT] = {"none", "omen", "stinger", "monster",
                                                         "chase"};

const char *dw_event_title(DwBeatEvent event) {
    static const char *const titles[DW_BEAT_EVENT_COUNT] = {
        N_("No Event"), N_("Omen"), N_("Stinger"), N_("Monster"), N_("Chase")};
    g_assert(event < DW_BEAT_EVENT_COUNT);
    return _(titles[event]);
}
