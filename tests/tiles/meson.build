benchmarks += {'tiles': files('../bench/tiles.c')}
