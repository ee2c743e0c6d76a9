ui_sources += files(
  'editor.c',
  'evolution.c',
  'player.c',
  'requests.c',
  'selection.c',
)
