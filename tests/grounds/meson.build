core_tests += {
  'grounds': files('analysis.c', 'edits.c', 'format.c', 'main.c', 'search.c', 'support.c'),
}
cli_tests += ['grounds']
benchmarks += {'grounds': files('../bench/grounds.c', 'support.c')}
