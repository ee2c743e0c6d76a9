#include "ui/bench/bench.h"

#include "ui/common/widgets.h"

const DwBench *dw_bench_for(const DwKind *kind) {
    const DwBench *const *bench = dw_benches;
    while (*bench && (*bench)->kind != kind)
        bench++;
    g_assert(*bench);
    return *bench;
}

void dw_bench_add_action(GActionMap *actions, const char *name, const GVariantType *parameter,
                         GVariant *state, GCallback run, gpointer receiver) {
    g_autoptr(GSimpleAction) action = state ? g_simple_action_new_stateful(name, parameter, state)
                                            : g_simple_action_new(name, parameter);
    DW_WATCH(action, "activate", run, receiver);
    g_action_map_add_action(actions, G_ACTION(action));
}

void dw_bench_enable(GActionMap *actions, const char *name, bool enabled) {
    g_return_if_fail(g_action_map_lookup_action(actions, name));
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)),
                                enabled);
}

void dw_bench_set_state(GActionMap *actions, const char *name, GVariant *state) {
    g_return_if_fail(g_action_map_lookup_action(actions, name));
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)), state);
}

void dw_bench_tell(GtkWidget *widget, const char *text) {
    gtk_widget_activate_action(widget, "win.tell", "s", text);
}
