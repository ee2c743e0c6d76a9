ui_sources += files(
  'problems.c',
  'sound_card.c',
  'stretch_page.c',
)
