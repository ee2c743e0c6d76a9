ui_sources += files(
  'editor.c',
  'evolution.c',
  'player.c',
  'proposal.c',
  'requests.c',
  'selection.c',
)
