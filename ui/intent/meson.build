ui_sources += files(
  'framer.c',
  'frames.c',
  'journey_row.c',
  'pane.c',
  'presets.c',
  'shape_card.c',
)
