drawing_commands += files('experiment.c')
