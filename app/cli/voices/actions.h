#pragma once

#include "core/document/document.h"
#include "core/scroller/train.h"

/* The actions of the `voices` command. Each gets the arguments from its own name on. */
bool dw_voices_split(char **arguments, GError **error);
bool dw_voices_train(char **arguments, GError **error);
bool dw_voices_breed(char **arguments, GError **error);
bool dw_voices_complete(char **arguments, GError **error);
bool dw_voices_evaluate(char **arguments, GError **error);

/* Whether a path ends in `extension`, in any case. */
bool dw_voices_path_is(const char *path, const char *extension);

/* A side-scroller from a .dread document or a level text file. */
DwDocument *dw_voices_open(const char *path, GError **error);

/* The options of a training, as typed; NULL where one was not given. */
typedef struct {
    char *seed, *threads, *population, *generations;
} DwTrainingArguments;

/* A table of options that fills `arguments`; the caller frees it. */
GOptionEntry *dw_training_arguments_options(DwTrainingArguments *arguments);
void dw_training_arguments_clear(DwTrainingArguments *arguments);
bool dw_training_arguments_apply(const DwTrainingArguments *arguments, DwTraining *training,
                                 GError **error);

/* A DwTrainingFunc that shows progress on a terminal, and clears it at the end. */
bool dw_show_training(const DwTrainingNews *news, void *data);

/* The fitness in an array of DwTrainingNews, as a table and as a picture. */
char *dw_fitness_csv(const GArray *history);
char *dw_fitness_svg(const GArray *history);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwTrainingArguments, dw_training_arguments_clear)
