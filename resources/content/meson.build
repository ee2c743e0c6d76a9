content_folder = get_option('datadir') / meson.project_name()
manual_folder = get_option('datadir') / 'doc' / meson.project_name()
install_data('../../README.md', '../../LICENSE', install_dir: manual_folder)
install_subdir('../../docs', install_dir: manual_folder)
install_subdir('../schema', install_dir: content_folder)
install_subdir('../examples', install_dir: content_folder)

# The programs make their own sounds and tiles. These copies are for use in other tools.
if meson.can_run_host_binaries()
  custom_target(
    'sounds',
    command: [script_python, files('write-sounds.py'), cli, '@OUTPUT@'],
    output: 'sounds',
    install: true,
    install_dir: content_folder,
  )
  custom_target(
    'tilesets',
    command: [script_python, files('write-tilesets.py'), cli, '@OUTPUT@'],
    output: 'tilesets',
    install: true,
    install_dir: content_folder,
  )
endif
