ui_sources += files(
  'dialog.c',
)
