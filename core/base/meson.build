core_deps += dependency('dl')

core_sources += files(
  'error.c', 'file.c', 'heap.c', 'i18n.c', 'json_faults.c', 'json_read.c', 'json_write.c',
  'location.c', 'notes.c', 'population.c', 'random.c', 'system.c', 'table.c', 'table_cells.c',
  'table_comments.c', 'table_formats.c', 'table_write.c', 'text.c', 'text_decode.c', 'workers.c',
)
