drawing_commands += files('grounds.c')
