cli_commands += files('complete.c', 'evaluate.c', 'plot.c', 'split.c', 'train.c', 'voices.c')
