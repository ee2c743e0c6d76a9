/* What nearly every file in ui/ includes, and takes longer to parse than the file itself. */
#include <adwaita.h>
