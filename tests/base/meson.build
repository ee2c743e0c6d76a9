core_tests += {'base': files('base.c')}
cli_tests += ['tables']
gui_tests += ['tables']
