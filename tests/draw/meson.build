core_tests += {
  'draw-plan': files('plan.c'),
  'draw-grounds': files('grounds.c', 'yards.c'),
}
benchmarks += {'drawing': files('../bench/drawing.c', 'yards.c')}
