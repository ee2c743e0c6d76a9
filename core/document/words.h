#pragma once

#include <stdbool.h>

/* What a kind of level calls its places. Pass the texts but `key` through gettext; the functions
 * return new text in the user's language. */
typedef struct {
    const char *key;         /* "room", in exported files */
    const char *place;       /* "Room", over a column */
    const char *path;        /* "Path", over a column */
    const char *count_title; /* of the control that sets how many are on the path */
    const char *count_hint;
    const char *select;              /* "Select a Room" */
    char *(*use_in)(int count);      /* "Use in 3 Rooms" */
    char *(*more_in_pdf)(int count); /* "The PDF lists 3 more rooms" */
    bool titles_begin_alike;         /* so a shortened title says less than a number */
} DwPlaceWords;
