core_sources += files(
  'error.c', 'file.c', 'i18n.c', 'json_read.c', 'json_write.c', 'location.c', 'population.c', 'random.c',
  'table.c', 'text.c', 'workers.c',
)
