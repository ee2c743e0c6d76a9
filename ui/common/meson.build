ui_sources += files(
  'background.c',
  'dialogs.c',
  'settings.c',
  'system.c',
  'toolkit.c',
  'widgets.c',
)
