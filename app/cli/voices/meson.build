cli_commands += files('voices.c')
