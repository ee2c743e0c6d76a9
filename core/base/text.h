#pragma once

#include "core/base/error.h"

/* `bytes` as UTF-8 with "\n" line ends. UTF-8, UTF-16 and UTF-32 are recognised, with or without a
 * byte-order mark. Anything else is refused as "NAME:LINE: reason". */
char *dw_text_decode_unicode(GBytes *bytes, const char *name, GError **error);

/* The same, but text that could be Windows-1252, which Excel saves, is read so, with a note. */
char *dw_text_decode(GBytes *bytes, const char *name, GError **error);

/* Whether UTF-8 `text` is not empty and matches a regular expression, ignoring case. `pattern` must
 * be a constant: it is compiled once. */
bool dw_text_matches(const char *text, const char *pattern);

/* Reads a finite decimal number whatever the locale, with a point or a comma as its mark. */
bool dw_text_to_number(const char *text, double *out);

/* Appends the shortest text that reads back as exactly `number`, whatever the locale. */
void dw_text_append_number(GString *text, double number);

/* The index in `names` of `text`, ignoring case, spaces, hyphens and underscores. Otherwise -1 and
 * an error that lists the names. */
int dw_text_choose(const char *text, const char *const *names, int count, GError **error);

/* Removes spaces of any width, even none, from both ends of UTF-8 `text`, and returns it. */
char *dw_text_trim(char *text);

/* A copy that fits on one line: control characters become spaces. */
char *dw_text_one_line(const char *text);

/* The same, cut short with "…" to be quoted in a message. */
char *dw_text_excerpt(const char *text);

/* One line, trimmed, and cut to a length that any file can hold as a name. */
char *dw_text_as_name(const char *text);

/* Points `*slot` at a reference-counted copy of `text`, which may be NULL, releasing the old. */
void dw_text_set_shared(char **slot, const char *text);

/* Another reference to a string from dw_text_set_shared(), or NULL for NULL. */
char *dw_text_share(char *shared);
