core_sources += files(
  'experiment.c',
  'findings.c',
  'frames.c',
  'manors.c',
  'panel.c',
  'plot.c',
  'range.c',
  'range_kinds.c',
  'sonancia.c',
  'study.c',
  'tileterror.c',
  'voices.c',
)
