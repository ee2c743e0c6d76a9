core_sources += files(
  'outdoors.c',
  'scenery.c',
  'soundscape.c',
  'world.c',
)
