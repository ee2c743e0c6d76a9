core_sources += files(
  'agents.c', 'analysis.c', 'fault.c', 'graveyard.c', 'grounds.c', 'problems.c', 'slips.c',
  'ways.c',
  'search/paper.c',
)
subdir('tiles')
