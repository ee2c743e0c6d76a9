ui_sources += files(
  'page.c',
  'worker.c',
)
