core_sources += files(
  'axis.c',
  'chart.c',
  'icons.c',
  'keys.c',
  'legend.c',
  'lettering.c',
  'palette.c',
  'panes.c',
  'path.c',
  'picture.c',
)
