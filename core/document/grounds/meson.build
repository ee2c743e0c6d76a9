core_sources += files('describe.c', 'edits.c', 'kind.c')
