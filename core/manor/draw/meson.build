core_sources += files(
  'difference.c',
  'keys.c',
  'labels.c',
  'layout.c',
  'paint.c',
  'trail.c',
  'walls.c',
)
