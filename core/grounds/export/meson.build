core_sources += files(
  'formats.c',
  'tileset.c',
  'tmx.c',
  'uvtt.c',
)
