/* Corrections for faults in particular versions of GTK and libadwaita. */
#pragma once

/* Call once, when GTK has started. They then apply to every menu and dialog. */
void dw_correct_toolkit(void);
