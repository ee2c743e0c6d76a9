core_deps = [cc.find_library('m', required: false)]
foreach name : ['gio-2.0', 'jansson', 'pangocairo', 'cairo-svg', 'cairo-pdf', 'libxml-2.0',
                'gdk-pixbuf-2.0', 'zlib', 'libzstd',
                'sndfile', 'portaudio-2.0', 'soxr', 'libebur128', 'kissfft-float']
  core_deps += dependency(name, include_type: 'system')
endforeach

core_sources = files('kinds.c')
subdir('base')
subdir('tension')
subdir('sound')
subdir('document')
subdir('draw')
subdir('play')
subdir('export')
subdir('manor')
subdir('grounds')
subdir('scroller')
subdir('experiment')

core_lib = static_library(
  'dwcore',
  core_sources,
  c_args: source_warnings,
  dependencies: core_deps,
  c_pch: core_pch,
  include_directories: [root_include, pch_include],
)
core_dep = declare_dependency(
  link_with: core_lib,
  dependencies: core_deps,
  include_directories: root_include,
)
