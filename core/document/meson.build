core_sources += files(
  'curves.c',
  'document.c',
  'format.c',
  'history.c',
  'kind.c',
  'recovery.c',
  'report.c',
  'run.c',
  'search.c',
  'sound_format.c',
  'sound_setup.c',
  'sounds.c',
)
