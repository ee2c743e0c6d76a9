core_sources += files(
  'script.c',
  'soundscape.c',
  'world.c',
)
