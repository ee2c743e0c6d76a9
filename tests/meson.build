# Each folder adds 'name': files(...) for its test programs.
core_tests = {}
# And the scripts in cli/ and gui/ that test it, without their test_ and .py.
cli_tests = ['manor', 'frames', 'documents', 'export_engines', 'export_sheets', 'export_schema',
             'sounds', 'sounds_documents', 'manual', 'limits', 'languages', 'scripts']
gui_tests = ['first_minute', 'files', 'editing', 'frames', 'play', 'sounds', 'grounds', 'access',
             'monkey', 'languages', 'lost_work']
# And 'name': files(...) for its benchmarks.
benchmarks = {}
test_deps = [core_dep]
subdir('base')
subdir('tension')
subdir('sound')
subdir('manor')
subdir('journey')
subdir('tiles')
subdir('grounds')
subdir('scroller')
subdir('voices')
subdir('experiment')
subdir('fuzz')
subdir('threads')
subdir('document')
subdir('draw')
subdir('play')
subdir('export')

support = static_library('support', 'support/manors.c', dependencies: core_dep)
test_env = {'G_TEST_SRCDIR': meson.current_source_dir(), 'G_DEBUG': 'fatal-warnings'}
test_programs = []
foreach name, sources : core_tests
  test_programs += executable('test-' + name, sources, link_with: support, dependencies: test_deps)
  test(
    name,
    test_programs[-1],
    args: ['--tap'],
    protocol: 'tap',
    suite: 'core',
    env: test_env,
    timeout: 300,
  )
endforeach

alias_target('core-tests', test_programs)

# Debian's own Python, which has the packages that tests/run installs.
python = find_program('/usr/bin/python3', 'python3', required: false)
script_tests = {'cli': cli_tests}
if get_option('window')
  script_tests += {'gui': gui_tests}
endif
foreach suite, names : python.found() ? script_tests : {}
  foreach name : names
    test(
      suite + '-' + name,
      python,
      args: ['-B', files('tap.py', suite / 'test_' + name + '.py')],
      protocol: 'tap',
      suite: suite,
      env: {'DW_BUILD': meson.project_build_root()},
      # Each has a screen, a bus and a sound server of its own. They take longest, so start first.
      priority: suite == 'gui' ? 1 : 0,
      timeout: 400,
    )
  endforeach
endforeach

subdir('bench')
