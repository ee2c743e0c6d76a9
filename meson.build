project(
  'dreadwright',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=release'],
)

app_id = 'org.dreadwright.Dreadwright'
release_date = '2026-12-20'
cc = meson.get_compiler('c')

config = configuration_data()
config.set_quoted('DW_APP_ID', app_id)
config.set_quoted('DW_VERSION', meson.project_version())
config.set_quoted('DW_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  # Keeps newer releases from calling the floor's API deprecated.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  # GTK's and GLib's callbacks fix their parameter lists.
  '-Wno-unused-parameter',
  # Structures are made so that zero is each field's default.
  '-Wno-missing-field-initializers',
  # A seed must give the same level on processors with and without fused multiply-add.
  '-ffp-contract=off',
  '-fno-math-errno',
  language: 'c',
)
source_warnings = ['-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes']
root_include = include_directories('.')

core_pch = []
ui_pch = []
pch_include = []
if get_option('precompiled_headers')
  core_pch = meson.project_source_root() / 'build-aux/precompiled/core-headers.h'
  ui_pch = meson.project_source_root() / 'build-aux/precompiled/ui-headers.h'
  # For clang-tidy, which cannot read GCC's compiled ones.
  pch_include = include_directories('build-aux/precompiled')
endif

i18n = import('i18n')
script_python = import('python').find_installation()

subdir('po')
subdir('core')
if get_option('window')
  subdir('resources')
  subdir('ui')
endif
subdir('app')
subdir('resources/manual')
subdir('resources/content')
subdir('tests')
