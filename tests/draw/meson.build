core_tests += {
  'draw-plan': files('plan.c'),
  'draw-journey': files('journey.c'),
  'draw-palette': files('palette.c'),
  'draw-grounds': files('grounds.c', 'yards.c'),
}
benchmarks += {'drawing': files('../bench/drawing.c', 'yards.c')}
cli_tests += 'journey_sheets'
gui_tests += 'floors'
