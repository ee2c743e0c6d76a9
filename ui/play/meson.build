ui_sources += files(
  'controls.c',
  'hud.c',
  'stage.c',
)
