cli_commands += files('grounds.c')
