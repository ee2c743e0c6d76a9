core_sources += files('edits.c', 'kind.c')
