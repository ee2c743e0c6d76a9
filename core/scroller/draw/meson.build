core_sources += files(
  'distance.c',
  'earth.c',
  'figures.c',
  'marks.c',
  'masonry.c',
  'painter.c',
  'pen.c',
  'pieces.c',
  'relics.c',
  'scenery.c',
  'stamps.c',
)
