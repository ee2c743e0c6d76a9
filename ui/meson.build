ui_deps = [core_dep]
foreach name, floor : {'gtk4': '>= 4.8', 'libadwaita-1': '>= 1.2'}
  ui_deps += dependency(name, version: floor, include_type: 'system')
endforeach

# To put the pointer back during the playtest, where GTK has an X11 backend.
ui_deps += dependency('x11', required: dependency('gtk4-x11', required: false).found())

# Keeps to the floor's API, and keeps newer releases from calling that API deprecated.
ui_args = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]

ui_sources = []
subdir('bench')
subdir('canvas')
subdir('common')
subdir('curve')
subdir('evolution')
subdir('experiments')
subdir('grounds')
subdir('intent')
subdir('manor')
subdir('model')
subdir('place')
subdir('play')
subdir('preferences')
subdir('scroller')
subdir('sounds')
subdir('suggestions')
subdir('window')

ui_dep = declare_dependency(
  link_whole: static_library(
    'dwui',
    ui_sources,
    resources,
    c_args: source_warnings + ui_args,
    c_pch: ui_pch,
    dependencies: ui_deps,
    include_directories: pch_include,
  ),
  compile_args: ui_args,
  dependencies: ui_deps,
)
