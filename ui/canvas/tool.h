#pragma once

#include "core/document/document.h"

/* A tool as the palette and the canvas know it. What it does is up to its kind of level. */
typedef struct {
    const char *name;         /* its icon is tool-NAME-symbolic */
    const char *title, *hint; /* pass through gettext */
    char key;
    bool aims_at_walls; /* so the keyboard's cursor stops on them too */
    bool brushes;       /* each movement adds to the last, rather than replacing it */
    bool (*suits)(const DwDocument *document); /* NULL if it suits every one of its kind */
} DwTool;

static inline bool dw_tool_suits(const DwTool *tool, const DwDocument *document) {
    return !tool->suits || tool->suits(document);
}

/* The canvas moves the listener itself, so every kind can offer this one. */
extern const DwTool dw_listen_tool;
