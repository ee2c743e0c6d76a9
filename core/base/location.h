#pragma once

/* Finds a file or folder that belongs to the running program. `built` is its path from the
 * program's folder in a build tree, and `installed` in an installation, which may since have been
 * moved. If neither is there, a copy of `configured`, which may be NULL. */
char *dw_locate(const char *built, const char *installed, const char *configured);
