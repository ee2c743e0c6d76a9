#pragma once

/* The slips of editing JSON by hand, which a parser reports only as an unexpected token. */

/* Explains the first such slip in the first `length` bytes of `text`, and sets `place` to it;
 * NULL if there is none. */
const char *dw_json_explain(const char *text, int length, const char **place);

/* What follows the string that starts at `at`: the end of the text, if it is never closed. */
const char *dw_json_after_string(const char *at);
