ui_sources += files(
  'area.c',
  'exchange.c',
  'panel.c',
  'points.c',
)
