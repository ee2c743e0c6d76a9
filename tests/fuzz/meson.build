harnesses = files('documents.c', 'harness.c', 'scrollers.c', 'sounds.c', 'tables.c', 'tilesets.c')
core_tests += {'corpus': files('replay.c') + harnesses}

# Every build compiles the entry points, so that they cannot rot; only Clang can link them.
fuzzer_entry = static_library('fuzzer-entry', 'fuzzer.c', dependencies: core_dep)
if cc.get_id() == 'clang'
  executable(
    'fuzzer',
    harnesses,
    link_whole: fuzzer_entry,
    link_args: ['-fsanitize=fuzzer', '-Wl,--wrap=g_intern_string'],
    dependencies: core_dep,
    build_by_default: false,
  )
endif
