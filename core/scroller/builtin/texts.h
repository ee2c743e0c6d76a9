#pragma once

/* Files compiled in by embed.py, each list ending in NULL: the styles by DwMethod, and the levels
 * that they were learnt from. */
extern const char *const dw_builtin_style_texts[];
extern const char *const dw_builtin_level_texts[];
