core_sources += files(
  'error.c', 'file.c', 'heap.c', 'i18n.c', 'json_read.c', 'json_write.c', 'location.c', 'notes.c',
  'population.c', 'random.c', 'system.c', 'table.c', 'text.c', 'workers.c',
)
