core_sources += files(
  'experiment.c',
  'findings.c',
  'frames.c',
  'manors.c',
  'panel.c',
  'plot.c',
  'sonancia.c',
  'study.c',
)
