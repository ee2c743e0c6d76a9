cli_commands = []
subdir('cli/grounds')
subdir('cli/voices')
subdir('cli/experiment')

cli = executable(
  'dreadwright-cli',
  files(
    'cli/arguments.c',
    'cli/commands.c',
    'cli/curve.c',
    'cli/export.c',
    'cli/frame.c',
    'cli/generate.c',
    'cli/info.c',
    'cli/intent.c',
    'cli/main.c',
    'cli/manor.c',
    'cli/sounds.c',
    'cli/sounds_options.c',
    'cli/wishes.c',
  ),
  cli_commands,
  c_args: source_warnings,
  dependencies: core_dep,
  install: true,
)

programs = [cli, translations]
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
