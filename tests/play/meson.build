core_tests += {
  'play-game': files('test-game.c', 'houses.c'),
  'play-grounds': files('test-grounds.c', '../draw/yards.c'),
  'play-pilot': files('test-pilot.c', 'houses.c'),
  'play-renderer': files('test-renderer.c', 'houses.c'),
}
