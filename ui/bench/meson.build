ui_sources += files(
  'bench.c',
  'benches.c',
)
