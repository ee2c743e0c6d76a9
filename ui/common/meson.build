ui_sources += files(
  'background.c',
  'dialogs.c',
  'settings.c',
  'widgets.c',
)
