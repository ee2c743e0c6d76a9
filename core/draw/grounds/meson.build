core_sources += files(
  'images.c', 'lines.c', 'marks.c', 'overlays.c', 'painter.c', 'terrain.c',
  'graveyard/air.c', 'graveyard/barriers.c', 'graveyard/brush.c', 'graveyard/buildings.c',
  'graveyard/graves.c', 'graveyard/kit.c', 'graveyard/land.c', 'graveyard/monuments.c',
  'graveyard/props.c', 'graveyard/plants.c', 'graveyard/scenery.c', 'graveyard/textures.c',
  'graveyard/yard.c',
)
