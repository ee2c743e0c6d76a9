ui_sources += files(
  'backdrop.c',
  'board.c',
  'canvas.c',
  'floors.c',
  'gesture.c',
  'input.c',
  'legend.c',
  'marks.c',
  'palette.c',
  'sounds.c',
  'tool.c',
)
