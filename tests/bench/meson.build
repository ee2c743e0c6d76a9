if get_option('window')
  executable('bench-frames', 'frames.c', application_source, dependencies: ui_dep, link_args: '-Wl,--wrap=dw_picture_draw')
endif
executable('bench-draft', 'draft.c', dependencies: core_dep, install: false)
executable('bench-suggestions', 'suggestions.c', dependencies: core_dep, install: false)
foreach name, sources : benchmarks
  executable('bench-' + name, sources, dependencies: core_dep, install: false)
endforeach
