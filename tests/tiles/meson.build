core_tests += {
  'tiles': files('fixtures.c', 'json.c', 'main.c', 'solver.c', 'tiled.c', 'wfc_set.c'),
}
benchmarks += {'tiles': files('../bench/tiles.c')}
