core_sources += files(
  'csv.c',
  'features.c',
  'floor_plans.c',
  'glb.c',
  'secrets.c',
  'tileset.c',
  'tmx.c',
  'uvtt.c',
)
