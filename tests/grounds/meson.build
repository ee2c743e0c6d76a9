benchmarks += {'grounds': files('../bench/grounds.c', 'support.c')}
