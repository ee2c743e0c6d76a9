core_tests += {'journey': files('main.c', 'house.c', 'planner.c', 'rules.c', 'search.c', 'support.c')}
benchmarks += {'journey': files('../bench/journey.c', 'support.c')}
gui_tests += ['journey_edits']
