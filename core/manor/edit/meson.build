core_sources += files(
  'document.c',
  'edit.c',
  'repair.c',
  'reshape.c',
  'settle.c',
)
