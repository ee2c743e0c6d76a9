core_sources += files(
  'formats.c',
  'tmx.c',
)
