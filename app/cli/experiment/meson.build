cli_commands += files('experiment.c')
