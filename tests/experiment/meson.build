core_tests += {'experiment': files('experiment.c')}
cli_tests += ['experiments', 'docs']
