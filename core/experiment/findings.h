#pragma once

#include "core/experiment/tally.h"

#include <glib.h>

/* A table of results, filled cell by cell along its rows. */
typedef struct DwFindings DwFindings;

/* `headings` ends with NULL, and is borrowed. A file holds a column with tallies in it as two: the
 * mean and its standard error. */
DwFindings *dw_findings_new(const char *const *headings);
void dw_findings_free(DwFindings *findings);

/* Gives a column another name in files, so that scripts outlive a change of its heading. `name`
 * is borrowed. */
void dw_findings_name_in_files(DwFindings *findings, const char *heading, const char *name);

/* Each adds one cell. NAN leaves it empty; `decimals` are for readers, and files get more. */
void dw_findings_add_text(DwFindings *findings, const char *text);
void dw_findings_add_number(DwFindings *findings, double number, int decimals);
void dw_findings_add_tally(DwFindings *findings, DwTally tally, int decimals);

/* Adds a cell of text that readers get in their language. */
void dw_findings_add_words(DwFindings *findings, const char *message);

/* CSV, with headings such as "mean_error", whatever the locale. */
GBytes *dw_findings_to_csv(const DwFindings *findings);

/* Appends aligned columns, with the headings translated. */
void dw_findings_print(const DwFindings *findings, GString *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwFindings, dw_findings_free)
