<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/dreadwright/Dreadwright/ui/scroller">
    <file>controls.ui</file>
    <file>offers.ui</file>
    <file>options.ui</file>
    <file>style.css</file>
    <file>train_dialog.ui</file>
  </gresource>
  <gresource prefix="/org/dreadwright/Dreadwright/icons/scalable/actions">
    <file>scroller-route-symbolic.svg</file>
  </gresource>
</gresources>
