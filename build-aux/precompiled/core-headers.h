/* What nearly every file in core/ includes, and takes longer to parse than the file itself. */
#include <glib.h>
