#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/document/format.h"

#include <math.h>

/* Sums of tenths end in stray digits that mean nothing. */
static json_t *rounded(double number) {
    return dw_json_number(round(number * 1e12) / 1e12);
}

static json_t *places_to_json(const DwReport *report) {
    json_t *places = json_array();
    for (int i = 0; i < report->place_count; i++) {
        const DwReportPlace *place = &report->places[i];
        json_array_append_new(places,
                              json_pack("{si ss so sb ss?}", "id", place->id, "name", place->title,
                                        "tension", dw_json_number(place->tension), "on_path",
                                        place->step >= 0, "sound", place->sound));
    }
    return places;
}

static void print_json(const DwDocument *document) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(DwReport) report = dw_report_new(document);
    const DwIntent *intent = &document->intent;
    g_autoptr(json_t) info = json_pack(
        "{ss ss? ss ss sI si si}", "kind", document->kind->name, "title", document->title, "method",
        dw_method_names[intent->method], "model", dw_model_names[intent->model], "seed",
        (json_int_t)intent->seed, "width", report->width, "height", report->height);
    json_object_set_new(info, "intended",
                        dw_json_numbers(intent->curve.values, intent->curve.count));
    json_object_set_new(info, "tension", dw_json_numbers(report->tension, report->path_length));
    json_object_set_new(info, "closest",
                        dw_json_numbers(report->closest.values, report->closest.count));
    json_object_set_new(info, "error", report->path_length ? rounded(report->error) : json_null());
    /* A journey's closest curve is only the best that was found, and on one walk. */
    json_object_set_new(info, "lowest_error",
                        report->tolerance > 0 ? json_null() : rounded(report->lowest_error));
    document->kind->describe(document->level, info);
    json_t *problems = json_array();
    for (guint i = 0; i < report->problems->len; i++)
        json_array_append_new(
            problems, json_string(g_array_index(report->problems, DwReportProblem, i).text));
    json_object_set_new(info, "problems", problems);
    json_object_set_new(info, "places", places_to_json(report));
    g_autofree char *text = dw_json_print(info);
    dw_print("%s", text);
}

static void print_cell(const char *text, int width) {
    g_autofree char *line = dw_text_one_line(text ? text : "");
    dw_print("%s%*s", line, MAX(1, width - (int)g_utf8_strlen(line, -1)), "");
}

static void print_place(const DwDocument *document, const DwReport *report,
                        const DwReportPlace *place) {
    g_autofree char *step = place->step < 0 ? NULL : g_strdup_printf("%d", place->step + 1);
    g_autofree char *tension = g_strdup_printf("%.2f", place->tension);
    g_autofree char *wanted =
        place->step < 0
            ? NULL
            : g_strdup_printf("%.2f", dw_curve_sample(&document->intent.curve, place->step,
                                                      report->path_length));
    g_autofree char *sound = dw_text_one_line(place->sound ? place->sound : "");
    print_cell(step, 6);
    print_cell(place->title, 20);
    print_cell(wanted, 10);
    print_cell(tension, 10);
    dw_print("%s\n", sound);
}

static void print_places(const DwDocument *document, const DwReport *report) {
    print_cell(_("Path"), 6);
    print_cell(_(document->kind->words->place), 20);
    print_cell(_("Intended"), 10);
    print_cell(_("Tension"), 10);
    dw_print("%s\n", _("Sound"));
    for (int step = 0; step < report->path_length; step++)
        print_place(document, report, &report->places[report->path[step]]);
    for (int i = 0; i < report->place_count; i++)
        if (report->places[i].step < 0)
            print_place(document, report, &report->places[i]);
}

static void print_steps(const DwDocument *document, const DwReport *report) {
    enum {
        NUMBER = 8,
        TITLE = 22,
        FLOOR = 15,
        KEYS = 14,
        EVENT = 13,
        FIGURE = 10,
    };
    print_cell(_("Beat"), NUMBER);
    print_cell(_(report->words->place), TITLE);
    print_cell(_("Floor"), FLOOR);
    print_cell(_("Keys"), KEYS);
    print_cell(_("Event"), EVENT);
    print_cell(_("Intended"), FIGURE);
    dw_print("%s\n", _("Tension"));
    for (int index = 0; index < report->path_length; index++) {
        const DwReportStep *step = &report->steps[index];
        g_autofree char *number = g_strdup_printf("%d", index + 1);
        g_autofree char *wanted = g_strdup_printf(
            "%.2f", dw_curve_sample(&document->intent.curve, index, report->path_length));
        print_cell(number, NUMBER);
        print_cell(report->places[report->path[index]].title, TITLE);
        print_cell(step->floor ? step->floor : _("Ground Floor"), FLOOR);
        print_cell(step->keys, KEYS);
        print_cell(step->event ? dw_event_title(step->event) : NULL, EVENT);
        print_cell(wanted, FIGURE);
        dw_print("%.2f\n", report->tension[index]);
    }
    for (int i = 0; i < report->place_count; i++) {
        if (report->places[i].step >= 0)
            continue;
        print_cell(NULL, NUMBER);
        print_cell(report->places[i].title, TITLE + FLOOR + KEYS + EVENT + FIGURE);
        dw_print("%.2f\n", report->places[i].tension);
    }
}

static void print_text(const DwDocument *document) {
    g_autoptr(DwReport) report = dw_report_new(document);
    g_autofree char *title = dw_text_one_line(document->title ? document->title : _("Untitled"));
    g_autofree char *summary = dw_report_summary(report);
    dw_print("%s (%s, %dx%d)\n%s\n", title, document->kind->name, report->width, report->height,
             summary);
    if (report->path_length > 0 && !report->follows_model)
        dw_print(_("Mean error %.3f\n"), report->error);
    else if (report->path_length > 0)
        dw_print(_("Mean error %.3f; the lowest possible is %.3f\n"), report->error,
                 report->lowest_error);
    g_autofree char *more = document->kind->explain
                                ? document->kind->explain(document->level, &document->intent)
                                : NULL;
    dw_print("%s\n", more ? more : "");
    if (report->steps)
        print_steps(document, report);
    else
        print_places(document, report);
    for (guint i = 0; i < report->problems->len; i++)
        dw_print("%s! %s\n", i ? "" : "\n",
                 g_array_index(report->problems, DwReportProblem, i).text);
}

bool dw_command_info(char **arguments, GError **error) {
    gboolean json = FALSE;
    const GOptionEntry own_options[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL}, {0}};
    const GOptionEntry *const options[] = {own_options, NULL};
    const DwUsage usage = {"info",  _("DOC"), _("Measure a level and list its problems."),
                           options, 1,        1};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    g_autoptr(DwDocument) document = operands ? dw_document_load(operands[0], error) : NULL;
    if (!document)
        return false;
    if (json)
        print_json(document);
    else
        print_text(document);
    return true;
}
