core_tests += {
  'draw-plan': files('plan.c'),
  'draw-palette': files('palette.c'),
  'draw-grounds': files('grounds.c', 'yards.c'),
}
benchmarks += {'drawing': files('../bench/drawing.c', 'yards.c')}
