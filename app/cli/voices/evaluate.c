#include "core/scroller/evaluate.h"
#include "app/cli/arguments.h"
#include "app/cli/voices/actions.h"
#include "core/base/i18n.h"
#include "core/scroller/corpus.h"

#include <math.h>

static json_t *rounded(double number) {
    return dw_json_number(round(number * 1e6) / 1e6);
}

static void print_json(const DwEvaluation *evaluation) {
    json_t *voices = json_object();
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        if (!(evaluation->voices >> voice & 1))
            continue;
        json_t *row =
            json_pack("{so}", "corpus_density", rounded(evaluation->corpus_density[voice]));
        for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++) {
            const DwVoiceScore *score = &evaluation->scores[who][voice];
            json_object_set_new(row, dw_accompanist_names[who],
                                json_pack("{so so so}", "density", rounded(score->density), "f1",
                                          rounded(score->f1), "paper_fitness",
                                          rounded(score->paper_fitness)));
        }
        json_object_set_new(voices, dw_voice_names[voice], row);
    }
    json_t *means = json_object();
    for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++)
        json_object_set_new(means, dw_accompanist_names[who], rounded(evaluation->mean_f1[who]));
    g_autoptr(json_t) root = json_pack("{so so}", "voices", voices, "mean_f1", means);
    g_autofree char *text = dw_json_print(root);
    dw_print("%s", text);
}

static void print_table(const DwEvaluation *evaluation) {
    dw_print("%s\n", _("Voice     Writer    Density  × corpus     F1  Paper’s fitness"));
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        for (int who = 0; evaluation->voices >> voice & 1 && who < DW_ACCOMPANIST_COUNT; who++) {
            const DwVoiceScore *score = &evaluation->scores[who][voice];
            dw_print("%-10s%-10s%7.3f%10.2f%7.3f%17.3f\n", who ? "" : dw_voice_names[voice],
                     dw_accompanist_names[who], score->density,
                     score->density / evaluation->corpus_density[voice], score->f1,
                     score->paper_fitness);
        }
    for (int who = 0; who < DW_ACCOMPANIST_COUNT; who++)
        dw_print("%-10s%-10s%24.3f\n", who ? "" : _("Mean"), dw_accompanist_names[who],
                 evaluation->mean_f1[who]);
    dw_print("%s\n",
             _("The fair baseline is “zeroed”: the default method with every network’s weights "
               "set to 0.\n“random” shuffles single columns, which also breaks up stairs and "
               "pipes."));
}

bool dw_voices_evaluate(char **arguments, GError **error) {
    g_auto(DwTrainingArguments) typed = {0};
    gboolean json = FALSE;
    const GOptionEntry own_options[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Print JSON"), NULL}, {0}};
    g_autofree GOptionEntry *training_options = dw_training_arguments_options(&typed);
    const GOptionEntry *const options[] = {training_options, own_options, NULL};
    const DwUsage usage = {
        "voices evaluate",
        _("LEVEL…"),
        _("Complete each level from its ground, bricks and question blocks, in a "
          "style learnt from the others, and score the result."),
        options,
        1,
        INT_MAX};
    g_auto(GStrv) operands = dw_arguments_parse(&usage, arguments, error);
    DwTraining training = dw_training_defaults(DW_METHOD_DEFAULT);
    training.progress = dw_show_training;
    if (!operands || !dw_training_arguments_apply(&typed, &training, error))
        return false;
    g_autoptr(GPtrArray) levels =
        dw_scroller_load_corpus((const char *const *)operands, NULL, error);
    DwEvaluation evaluation;
    if (!levels || !dw_style_evaluate((const DwScroller *const *)levels->pdata, (int)levels->len,
                                      &training, &evaluation, error))
        return false;
    if (json)
        print_json(&evaluation);
    else
        print_table(&evaluation);
    return true;
}
