cli_sources = files('cli/arguments.c', 'cli/main.c')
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
    'cli/commands.c',
    'cli/curve.c',
    'cli/frame.c',
    'cli/generate.c',
    'cli/info.c',
    'cli/intent.c',
    'cli/manor.c',
    'cli/sounds.c',
    'cli/sounds_options.c',
  ),
  c_args: source_warnings,
  dependencies: core_dep,
  install: true,
)

# The export command, apart so that the others need not load Cairo and Pango.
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
