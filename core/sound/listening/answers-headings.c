#include "core/sound/listening/answers-headings.h"

#include "core/base/text.h"

/* The first of each is the one that is written. */
static const char *const HEADINGS[DW_ANSWERS_COLUMN_COUNT][20] = {
    {"sound_a", "sound 1", "first", "first sound", "left", "file a", "a", "file 1", "clip a",
     "clip 1", "sample a", "sample 1", "option a", "option 1", "stimulus a", "stimulus 1",
     "left sound"},
    {"sound_b", "sound 2", "second", "second sound", "right", "file b", "b", "file 2", "clip b",
     "clip 2", "sample b", "sample 2", "option b", "option 2", "stimulus b", "stimulus 2",
     "right sound"},
    {"answer", "choice", "preference", "response", "result", "more tense", "winner"},
    {"listener", "annotator", "participant", "person", "user", "rater"},
    {"id"},
};
static const char *const WINNER_HEADINGS[] = {"more tense", "more tense sound", "more",   "tenser",
                                              "winner",     "preferred",        "higher", NULL};
static const char *const LOSER_HEADINGS[] = {
    "less tense", "less tense sound", "less",  "calmer", "loser", "not preferred", "non preferred",
    "other",      "rejected",         "lower", NULL};
static const char *const CHOICES[DW_CHOICE_COUNT] = {"A", "B", "both", "neither"};

#define TENSE                                                                                      \
    "tense[r]?|tensest|tension|intense|(scar|creep|spook|eer)(y|ie|ier|iest)|frightening|"         \
    "suspense(ful)?|unsettling|disturbing|stressful|threatening|winner|wins|won|preferred|chosen|" \
    "picked|selected"
#define CALM                                                                                       \
    "calm(er|est|ing)?|relax(ed|ing)|peaceful|soothing|safe[r]?|safest|gentle[r]?|milder|tamer|"   \
    "loser|loses|lost|rejected"
#define MORE "more|most|high(er|est)?"
#define LESS "less|least|low(er|est)?|not|non"
#define FILLER "the|one|is|was|which|sounds?|file|clip|sample|name"

const char *dw_answers_heading(DwAnswersColumn column) {
    g_assert(column < DW_ANSWERS_COLUMN_COUNT);
    return HEADINGS[column][0];
}

const char *dw_answers_choice_word(DwChoice choice) {
    g_assert(choice < DW_CHOICE_COUNT);
    return CHOICES[choice];
}

int dw_answers_find_heading(const DwTable *table, int row, DwAnswersColumn column) {
    return dw_table_find_column(table, row, HEADINGS[column]);
}

bool dw_answers_has_sound_heading(const DwTable *table, int row, DwAnswersColumn column) {
    g_assert(column == DW_ANSWERS_A || column == DW_ANSWERS_B);
    const char *const names[] = {HEADINGS[column][0], HEADINGS[column][1], NULL};
    return dw_table_find_column(table, row, names) >= 0;
}

int dw_answers_find_ranked_heading(const DwTable *table, int row, bool more) {
    return dw_table_find_column(table, row, more ? WINNER_HEADINGS : LOSER_HEADINGS);
}

int dw_answers_heading_sense(const char *heading) {
    g_autofree char *words = g_strdelimit(g_strdup(heading), "_", ' ');
    const bool less = dw_text_matches(words, "\\b(" LESS ")\\b");
    if (dw_text_matches(words, "\\b(" CALM ")\\b"))
        return less ? 1 : -1;
    if (less)
        return -1;
    return dw_text_matches(words, "\\b(" TENSE "|" MORE ")\\b");
}

int dw_answers_heading_plain_sense(const char *heading) {
    return dw_text_matches(heading,
                           "^((" TENSE "|" CALM "|" MORE "|" LESS "|" FILLER ")([-_ ?:]+|$)){1,8}$")
               ? dw_answers_heading_sense(heading)
               : 0;
}

bool dw_answers_is_aside(const char *heading) {
    return dw_text_matches(heading, "^(#|no\\.?|n|row|trial|pair|question|index|notes?|remarks?|"
                                    "comments?|date|time|timestamp|seconds|duration|e-?mail|"
                                    "session|age)$");
}

int dw_answers_own_choice(const char *cell) {
    return dw_text_choose(cell, CHOICES, DW_CHOICE_COUNT, NULL);
}

int dw_answers_other_choice(const char *cell) {
    static const char *const spellings[DW_CHOICE_COUNT] = {
        "^((sound|clip|file|sample|option)[ _]?)?(a|1|1\\.0|left|l|first|1st)( sound| one| is)?$",
        "^((sound|clip|file|sample|option)[ _]?)?(b|2|2\\.0|right|r|second|2nd)( sound| one| is)?$",
        "^(both( equally)?|equal(ly tense)?|(the )?same|tied?|draw|=)$",
        "^(neither|none)$",
    };
    for (int choice = 0; choice < DW_CHOICE_COUNT; choice++)
        if (dw_text_matches(cell, spellings[choice]))
            return choice;
    return -1;
}
