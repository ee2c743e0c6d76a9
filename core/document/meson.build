core_sources += files(
  'curves.c', 'document.c', 'edits.c', 'format.c', 'history.c', 'kind.c', 'manor_kind.c', 
  'recovery.c', 'report.c', 'run.c', 'search.c', 'sound_format.c', 'sound_setup.c', 'sounds.c',
)
subdir('grounds')
subdir('scroller')
