core_sources += files(
  'chase.c',
  'chase_view.c',
  'instruments.c',
  'music.c',
)
