core_tests += {'threads': files('threads.c', '../sound/house.c')}

# Every build compiles these, so that they cannot rot; only one under ThreadSanitizer links them.
annotations = static_library('annotations', 'annotations.c', c_args: '-D_GNU_SOURCE', dependencies: core_dep)
if get_option('b_sanitize') == 'thread'
  test_deps += declare_dependency(link_whole: annotations)
endif
executable('planted-race', 'planted.c', dependencies: test_deps)
