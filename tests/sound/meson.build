core_tests += {
  'sound-allocation': files('test-allocation.c'),
  'sound-bank': files('test-bank.c', 'measure.c'),
  'sound-clip': files('test-clip.c'),
  'sound-devices': files('test-devices.c'),
  'sound-files': files('test-files.c', 'folder.c', 'measure.c'),
  'sound-journey': files('test-journey.c'),
  'sound-listeners': files('test-listeners.c', 'folder.c'),
  'sound-mixer': files('test-mixer.c', 'measure.c'),
  'sound-output': files('test-output.c'),
  'sound-predictor': files('test-predictor.c', 'folder.c'),
  'sound-published': files('test-published.c'),
  'sound-scene': files('test-scene.c', 'house.c', 'measure.c'),
  'sound-synth': files('test-synth.c', 'measure.c'),
  'sound-walk': files('test-walk.c', 'folder.c', 'house.c'),
  'table': files('../base/table.c'),
}

cli_tests += ['journey_sounds']
gui_tests += ['journey_sounds']

benchmarks += {'sound': files('../bench/sound.c', 'house.c')}
