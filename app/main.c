#include "app/application.h"
#include "core/base/i18n.h"

int main(int argc, char **argv) {
    dw_i18n_init();
    g_set_application_name("Dreadwright");
    g_autoptr(AdwApplication) application = dw_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
