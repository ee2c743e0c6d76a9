completions = get_option('datadir') / 'bash-completion/completions'
if get_option('window')
  install_data('window.bash', rename: 'dreadwright', install_dir: completions)
endif

if meson.can_run_host_binaries()
  custom_target(
    'manual',
    command: [script_python, '-B', files('write.py'), cli, meson.project_version(), release_date, '@OUTDIR@'],
    depend_files: files(
      'commands.py',
      'completion.bash.in',
      'completion.fish.in',
      'completion.zsh.in',
      'dreadwright-cli.1.in',
      'dreadwright.1.in',
    ),
    output: ['dreadwright.1', 'dreadwright-cli.1', 'dreadwright-cli', '_dreadwright-cli', 'dreadwright-cli.fish'],
    install: true,
    install_dir: [
      get_option('window') ? get_option('mandir') / 'man1' : false,
      get_option('mandir') / 'man1',
      completions,
      get_option('datadir') / 'zsh/site-functions',
      get_option('datadir') / 'fish/vendor_completions.d',
    ],
  )
endif
