ui_sources += files(
  'framer.c',
  'frames.c',
  'pane.c',
  'presets.c',
  'shape_card.c',
)
