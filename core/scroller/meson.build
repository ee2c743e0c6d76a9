core_sources += files(
  'column.c', 'course.c', 'edit.c', 'format.c', 'level.c', 'names.c', 'physics.c', 'problems.c',
  'rows.c', 'search.c', 'solver.c', 'style.c', 'style_format.c', 'text.c', 'threat.c', 'tiles.c',
  'voices.c',
  'compose/accompany.c', 'compose/composer.c', 'compose/conductor.c', 'compose/fitting.c',
  'compose/ground.c', 'compose/placing.c', 'compose/repair.c',
  'learn/evaluate.c', 'learn/hearing.c', 'learn/paper.c', 'learn/phrases.c', 'learn/train.c',
  'neat/evolution.c', 'neat/genome.c', 'neat/network.c',
)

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
