core_tests += {'export': files('test-export.c', '../play/houses.c', '../draw/yards.c')}
cli_tests += ['export_grounds', 'export_journeys', 'journeys']
