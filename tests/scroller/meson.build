core_tests += {
  'scroller': files('main.c', 'levels.c', 'accompany.c', 'editing.c', 'learning.c', 'solver.c', 'text.c'),
}
cli_tests += ['voices']
benchmarks += {'scroller': files('../bench/scroller.c')}
