core_sources += files(
  'beats.c',
  'document.c',
  'edit.c',
  'repair.c',
  'reshape.c',
  'settle.c',
)
