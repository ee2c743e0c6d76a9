ui_sources += files(
  'page.c',
  'plot.c',
)
