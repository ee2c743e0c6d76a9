core_sources += files(
  'soundscape.c',
  'world.c',
)
