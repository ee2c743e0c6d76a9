core_sources += files('domains.c', 'entropy.c', 'tileset.c', 'wave.c', 'wfc.c')
