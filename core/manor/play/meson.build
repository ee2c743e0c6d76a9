core_sources += files(
  'journey_sounds.c',
  'script.c',
  'soundscape.c',
  'world.c',
)
