#pragma once

/* The files of the built-in styles, by DwMethod, compiled in by embed.py. */
extern const char *const dw_builtin_style_texts[];
