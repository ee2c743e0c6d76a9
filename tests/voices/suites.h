#pragma once

#include "core/scroller/edit/document.h"

/* A document of a level written out in Mario AI characters. */
DwDocument *document_of(const char *text);

void add_chase_tests(void);
void add_export_tests(void);
void add_music_tests(void);
void add_painter_tests(void);
