core_sources += files('kind.c')
