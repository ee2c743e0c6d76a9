core_tests += {'scroller-media': files('main.c', 'chase.c', 'export.c', 'music.c', 'painter.c')}
cli_tests += 'scroller_export'
gui_tests += 'scroller'
benchmarks += {'roll': files('../bench/roll.c')}
