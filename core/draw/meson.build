core_sources += files(
  'chart.c',
  'icons.c',
  'legend.c',
  'lettering.c',
  'palette.c',
  'path.c',
  'picture.c',
)
