#pragma once

#include "core/export/sheet.h"

/* A copy of the document that players may see: its rooms, doors, lights and start. */
DwDocument *dw_document_without_secrets(const DwDocument *document);

/* What a place holds, as "monster, 2 stingers". */
char *dw_secrets_describe(const DwSheet *sheet, int place);
