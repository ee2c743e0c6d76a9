cli_sources = files('cli/arguments.c', 'cli/generate.c', 'cli/intent.c', 'cli/main.c', 'cli/sounds_options.c')
cli_commands = []
drawing_commands = []
subdir('cli/grounds')
subdir('cli/voices')
subdir('cli/experiment')

cli = executable(
  'dreadwright-cli',
  cli_sources,
  cli_commands,
  files(
    'cli/codecs.c',
    'cli/commands.c',
    'cli/curve.c',
    'cli/frame.c',
    'cli/info.c',
    'cli/manor.c',
    'cli/sounds.c',
  ),
  c_args: source_warnings,
  dependencies: core_dep,
  install: true,
)

# The commands that draw or read XML, apart so that the others need not load those libraries.
exporter = executable(
  'dreadwright-export',
  cli_sources,
  files('cli/export.c'),
  drawing_commands,
  c_args: source_warnings,
  dependencies: core_dep,
  install: true,
  install_dir: get_option('libexecdir'),
)

programs = [cli, exporter, translations]
if get_option('window')
  application_source = files('application.c')
  window = executable(
    'dreadwright',
    'main.c',
    application_source,
    c_args: source_warnings,
    dependencies: ui_dep,
    install: true,
  )
  programs += [window, schemas]
endif
alias_target('programs', programs)
