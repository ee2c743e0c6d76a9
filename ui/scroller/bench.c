#include "ui/bench/bench.h"

#include "core/base/i18n.h"
#include "core/scroller/kind.h"
#include "ui/common/widgets.h"
#include "ui/scroller/offers.h"
#include "ui/scroller/options.h"
#include "ui/scroller/stage.h"
#include "ui/scroller/voice_list.h"

static void load_style_sheet(void) {
    static GtkCssProvider *provider;
    if (provider)
        return;
    provider = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(provider, DW_TEMPLATE("scroller/style.css"));
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static DwBenchParts furnish(const DwBenchContext *context) {
    load_style_sheet();
    DwRoll *roll = dw_roll_new(context);
    GMenu *menu = g_menu_new();
    g_menu_append(menu, _("_Watch the Solver"), "level.watch");
    g_menu_append(menu, _("Move the Start to the Cursor"), "level.move-start");
    g_menu_append(menu, _("Move the Exit to the Cursor"), "level.move-exit");
    g_menu_append(menu, _("_Train a Style…"), "level.train");
    g_menu_append(menu, _("_Import a Level Text…"), "win.open");
    return (DwBenchParts){
        .view = GTK_WIDGET(roll),
        .focus = GTK_WIDGET(roll),
        .options = dw_style_options_new(context, roll),
        .details = dw_voice_list_new(context, roll),
        .suggestions = dw_offers_page_new(context, roll),
        .stage = dw_chase_stage_new(context),
        .menu = G_MENU_MODEL(menu),
    };
}

static void zoom(GtkWidget *roll, double factor) {
    dw_roll_zoom(DW_ROLL(roll), factor);
}

/* Flat ground, so that there is something to stand on, and none of it given. */
static DwDocument *new_sketch(void) {
    const DwIntent intent = dw_intent_defaults();
    int width = 0;
    int height = 0;
    dw_scroller_kind.suggest_size(&intent, &width, &height);
    g_autoptr(DwScroller) level = dw_scroller_new(width, height);
    dw_scroller_edit(level, &(DwVoiceEdit){DW_VOICE_EDIT_DRAW, DW_VOICE_GROUND, {0, width - 1}, 2});
    dw_scroller_set_cell(level, 2, 3, 'M');
    dw_scroller_set_cell(level, width - 3, 3, 'F');
    dw_scroller_give_voices(level, 0);
    dw_scroller_set_stretch_count(level, intent.curve.count);
    g_autoptr(DwDocument) blank =
        dw_document_new(&dw_scroller_kind, dw_scroller_ref(level), &intent);
    return dw_document_with_scroller(blank, level);
}

static const char *const IMPORTS[] = {"txt", NULL};

const DwBench dw_scroller_bench = {
    &dw_scroller_kind,
    .page_title = N_("Stretch"),
    .min_width = DW_SCROLLER_MIN_SIDE,
    .max_width = DW_SCROLLER_MAX_WIDTH,
    .min_height = DW_SCROLLER_MIN_SIDE,
    .max_height = DW_SCROLLER_MAX_HEIGHT,
    .furnish = furnish,
    .zoom = zoom,
    .start_play = dw_chase_stage_start,
    .stop_play = dw_chase_stage_stop,
    .imports = IMPORTS,
    .import = dw_document_load_level_text,
    .new_empty = new_sketch,
};
