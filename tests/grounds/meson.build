core_tests += {
  'grounds': files(
    'analysis.c',
    'edits.c',
    'format.c',
    'locality.c',
    'main.c',
    'search.c',
    'support.c',
  ),
}
cli_tests += ['grounds']
gui_tests += ['grounds_edits']
benchmarks += {'grounds': files('../bench/grounds.c', 'support.c')}
