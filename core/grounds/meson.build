core_sources += files(
  'agents.c', 'analysis.c', 'fault.c', 'format.c', 'graveyard.c', 'grounds.c', 'names.c', 'overrides.c',
  'problems.c', 'slips.c', 'ways.c',
  'edit/edit.c', 'edit/mend.c', 'edit/paint.c',
  'layout/furnish.c', 'layout/gates.c', 'layout/landmarks.c', 'layout/layout.c', 'layout/paths.c', 'layout/rework.c',
  'layout/wards.c',
  'search/baffles.c', 'search/found.c', 'search/haunt.c', 'search/paper.c', 'search/scenery.c', 'search/search.c',
  'search/site.c', 'search/steer.c', 'search/suggest.c', 'search/zones.c',
)
subdir('tiles')
