core_sources += files(
  'difference.c',
  'labels.c',
  'layout.c',
  'paint.c',
  'trail.c',
  'walls.c',
)
