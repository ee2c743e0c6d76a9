ui_sources += files(
  'bench.c',
)
