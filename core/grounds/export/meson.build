core_sources += files(
  'tileset.c',
  'tmx.c',
  'uvtt.c',
)
