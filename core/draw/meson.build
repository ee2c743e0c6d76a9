core_sources += files(
  'chart.c', 'icons.c', 'legend.c', 'lettering.c', 'palette.c', 'path.c', 'picture.c',
  'manor/difference.c', 'manor/labels.c', 'manor/layout.c', 'manor/paint.c', 'manor/trail.c', 'manor/walls.c',
)
subdir('grounds')
subdir('scroller')
