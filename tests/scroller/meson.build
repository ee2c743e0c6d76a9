core_tests += {
  'scroller': files('main.c', 'levels.c', 'accompany.c', 'editing.c', 'learning.c', 'locality.c', 'misreads.c', 'solver.c', 'text.c'),
}
cli_tests += ['voices']
benchmarks += {'scroller': files('../bench/scroller.c')}
gui_tests += ['scroller_edits']
