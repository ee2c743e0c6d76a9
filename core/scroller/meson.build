core_sources += files(
  'column.c',
  'corpus.c',
  'course.c',
  'edit/document.c',
  'edit/edit.c',
  'ends.c',
  'format.c',
  'kind.c',
  'learn/evaluate.c',
  'learn/hearing.c',
  'learn/paper.c',
  'learn/phrases.c',
  'learn/train.c',
  'level.c',
  'names.c',
  'neat/evolution.c',
  'neat/genome.c',
  'neat/network.c',
  'physics.c',
  'problems.c',
  'proof.c',
  'rows.c',
  'search/accompany.c',
  'search/composer.c',
  'search/conductor.c',
  'search/fitting.c',
  'search/ground.c',
  'search/placing.c',
  'search/repair.c',
  'search/search.c',
  'solver.c',
  'style.c',
  'style_format.c',
  'text.c',
  'threat.c',
  'tiles.c',
  'voices.c',
)
subdir('draw')
subdir('play')
subdir('export')

builtin_texts = files('builtin/default.dreadstyle', 'builtin/paper.dreadstyle')
foreach name : ['barrows', 'belfry', 'churchyard', 'cistern', 'ossuary', 'rafters', 'ravine', 'towpath']
  builtin_texts += files('builtin/levels' / name + '.txt')
endforeach
core_sources += custom_target(
  'builtin-texts',
  input: builtin_texts,
  output: 'builtin_texts.c',
  command: [find_program('python3'), files('builtin/embed.py'), '@OUTPUT@', '@INPUT@'],
)
