#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "core/base/i18n.h"
#include "core/base/notes.h"

#include <errno.h>
#include <stdio.h>

enum {
    EXIT_DONE,
    EXIT_REFUSED,
    EXIT_USAGE,
};

static void print_commands(FILE *stream) {
    fprintf(stream, "%s\n\n", _("Usage: dreadwright-cli COMMAND [OPTION…]"));
    for (const DwCommand *command = dw_commands; command->name; command++)
        fprintf(stream, "  %-11s %s\n", command->name, _(command->summary));
    fprintf(stream, "\n%s\n", _("“dreadwright-cli COMMAND --help” lists a command’s options."));
}

/* GLib prints the help; left alone it would turn what is not ASCII into question marks. */
static void print_unconverted(const char *text) {
    fputs(text, stdout);
}

static void print_note(const char *note) {
    fprintf(stderr, _("dreadwright-cli: note: %s\n"), note);
}

static int run_command(const DwCommand *command, char **arguments) {
    g_autoptr(GError) error = NULL;
    if (command->run(arguments, &error))
        return EXIT_DONE;
    fprintf(stderr, "dreadwright-cli: %s\n", error->message);
    if (!g_error_matches(error, DW_ERROR, DW_ERROR_USAGE))
        return EXIT_REFUSED;
    fprintf(stderr, _("Try “dreadwright-cli %s --help”.\n"), command->name);
    return EXIT_USAGE;
}

static int dispatch(char **arguments) {
    static const char *const help_words[] = {"--help", "-h", "help", NULL};
    const char *name = arguments[0];
    for (const DwCommand *command = dw_commands; name && command->name; command++)
        if (g_str_equal(name, command->name))
            return run_command(command, arguments);
    if (name && g_str_equal(name, "--version")) {
        dw_print("dreadwright-cli %s\n", DW_VERSION);
        return EXIT_DONE;
    }
    if (name && g_strv_contains(help_words, name)) {
        print_commands(stdout);
        return EXIT_DONE;
    }
    if (name)
        fprintf(stderr, _("dreadwright-cli: there is no command “%s”\n"), name);
    print_commands(stderr);
    return EXIT_USAGE;
}

int main(int argc, char **argv) {
    dw_i18n_init();
    g_set_print_handler(print_unconverted);
    dw_notes_set_handler(print_note);
    const int status = dispatch(argv + MIN(argc, 1));
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    fprintf(stderr, _("dreadwright-cli: cannot write the results: %s\n"), g_strerror(errno));
    return EXIT_REFUSED;
}
