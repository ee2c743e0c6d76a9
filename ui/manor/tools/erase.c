#include "core/base/i18n.h"
#include "ui/manor/tools/tool.h"

static DwEdit erase(const DwManorTool *tool, const DwToolDrag *gesture) {
    return (DwEdit){DW_EDIT_ERASE, .from = dw_aim_tile(gesture->from),
                    .to = dw_aim_tile(gesture->to)};
}

const DwManorTool dw_erase_tool = {
    {"erase", N_("Erase"), N_("Click a tile or drag a box to take it out of the house"), 'e'},
    .edit = erase};
