core_sources += files('painter.c')
