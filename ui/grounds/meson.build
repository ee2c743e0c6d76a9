ui_sources += files(
  'actions.c',
  'agents_page.c',
  'bench.c',
  'canvas.c',
  'edits.c',
  'grounds_options.c',
  'heatmap_key.c',
  'overlay.c',
  'tiles_page.c',
  'tools.c',
)
