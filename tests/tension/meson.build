core_tests += {
  'tension-curve': files('curve.c'),
  'tension-frames': files('frames.c'),
  'tension-model': files('model.c'),
  'tension-table': files('table.c'),
}
gui_tests += ['beats']
