core_tests += {
  'play-game': files('test-game.c', 'pilot.c', 'houses.c'),
  'play-grounds': files('test-grounds.c', 'pilot.c', '../draw/yards.c'),
  'play-journey': files('test-journey.c', 'pilot.c'),
  'play-pilot': files('test-pilot.c', 'pilot.c', 'houses.c'),
  'play-renderer': files('test-renderer.c', 'houses.c'),
}
benchmarks += {'play': files('../bench/play.c', 'pilot.c')}
gui_tests += ['play_journey']
