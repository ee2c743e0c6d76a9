core_sources += files(
  'glb.c',
  'secrets.c',
  'tileset.c',
  'tmx.c',
  'uvtt.c',
)
