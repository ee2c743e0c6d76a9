<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/dreadwright/Dreadwright">
    <file>style.css</file>
    <file>style-dark.css</file>
    <file>style-hc.css</file>
    <file>style-hc-dark.css</file>
    <file>ui/window/shortcuts.ui</file>
    <file>ui/manor/resize_dialog.ui</file>
    <file>ui/curve/panel.ui</file>
    <file>ui/evolution/page.ui</file>
    <file>ui/intent/frames.ui</file>
    <file>ui/intent/pane.ui</file>
    <file>ui/intent/presets.ui</file>
    <file>ui/preferences/window.ui</file>
    <file>ui/manor/purpose_card.ui</file>
    <file>ui/manor/room_page.ui</file>
    <file>ui/manor/stay_card.ui</file>
    <file>ui/place/problems.ui</file>
    <file>ui/place/sound_card.ui</file>
    <file>ui/sounds/fit_dialog.ui</file>
    <file>ui/sounds/notices.ui</file>
    <file>ui/sounds/page.ui</file>
    <file>ui/sounds/row.ui</file>
    <file>ui/sounds/sources_dialog.ui</file>
    <file>ui/sounds/subset_dialog.ui</file>
    <file>ui/sounds/survey_dialog.ui</file>
    <file>ui/sounds/tags_dialog.ui</file>
    <file>ui/suggestions/page.ui</file>
    <file>ui/canvas/board.ui</file>
    <file>ui/place/stretch_page.ui</file>
    <file>ui/grounds/tiles_page.ui</file>
    <file>ui/grounds/agents_page.ui</file>
    <file>ui/grounds/grounds_options.ui</file>
    <file>ui/experiments/dialog.ui</file>
    <file>examples/journey.dread</file>
    <file>examples/small-manor.dread</file>
    <file>examples/great-house.dread</file>
    <file>examples/slasher-graveyard.dread</file>
    <file>examples/lonely-graveyard.dread</file>
    <file>examples/night-run.dread</file>
    <file>ui/window/window.ui</file>
  </gresource>
  <gresource prefix="/org/dreadwright/Dreadwright/icons/scalable/apps">
    <file alias="org.dreadwright.Dreadwright.svg">icons/org.dreadwright.Dreadwright.svg</file>
  </gresource>
  <gresource prefix="/org/dreadwright/Dreadwright/icons/scalable/actions">
    <file alias="tool-area-symbolic.svg">icons/tool-area-symbolic.svg</file>
    <file alias="tool-stamp-symbolic.svg">icons/tool-stamp-symbolic.svg</file>
    <file alias="tool-door-symbolic.svg">icons/tool-door-symbolic.svg</file>
    <file alias="tool-erase-symbolic.svg">icons/tool-erase-symbolic.svg</file>
    <file alias="tool-item-symbolic.svg">icons/tool-item-symbolic.svg</file>
    <file alias="tool-key-symbolic.svg">icons/tool-key-symbolic.svg</file>
    <file alias="tool-light-symbolic.svg">icons/tool-light-symbolic.svg</file>
    <file alias="tool-listen-symbolic.svg">icons/tool-listen-symbolic.svg</file>
    <file alias="tool-lock-symbolic.svg">icons/tool-lock-symbolic.svg</file>
    <file alias="tool-monster-symbolic.svg">icons/tool-monster-symbolic.svg</file>
    <file alias="tool-paint-symbolic.svg">icons/tool-paint-symbolic.svg</file>
    <file alias="tool-room-symbolic.svg">icons/tool-room-symbolic.svg</file>
    <file alias="tool-select-symbolic.svg">icons/tool-select-symbolic.svg</file>
    <file alias="tool-split-symbolic.svg">icons/tool-split-symbolic.svg</file>
    <file alias="tool-stair-symbolic.svg">icons/tool-stair-symbolic.svg</file>
    <file alias="tool-start-symbolic.svg">icons/tool-start-symbolic.svg</file>
    <file alias="tool-stinger-symbolic.svg">icons/tool-stinger-symbolic.svg</file>
    <file alias="tool-wall-symbolic.svg">icons/tool-wall-symbolic.svg</file>
  </gresource>
</gresources>
