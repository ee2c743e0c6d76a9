/* Loading libsndfile and libsoxr, with their ten libraries, takes as long as finding a first manor,
 * and most commands read no sound. These stand in for the functions that core/ uses, so that the
 * linker drops both, and load them at the first call. */
#include <dlfcn.h>
#include <sndfile.h>
#include <soxr.h>
#include <stdio.h>
#include <stdlib.h>

static const char SNDFILE_LIBRARY[] = "libsndfile.so.1";
static const char SOXR_LIBRARY[] = "libsoxr.so.0";

static void *find(const char *library, const char *name) {
    void *handle = dlopen(library, RTLD_LAZY);
    void *function = handle ? dlsym(handle, name) : NULL;
    if (!function) {
        fprintf(stderr, "dreadwright-cli: %s\n", dlerror());
        exit(EXIT_FAILURE);
    }
    return function;
}

/* The library's own function of that name. */
#define REAL(library, name)                                                                        \
    ({                                                                                             \
        static _Thread_local __typeof__(&(name)) real;                                             \
        real ? real : (real = (__typeof__(&(name)))find(library, #name));                          \
    })

SNDFILE *sf_open(const char *path, int mode, SF_INFO *sfinfo) {
    return REAL(SNDFILE_LIBRARY, sf_open)(path, mode, sfinfo);
}

SNDFILE *sf_open_fd(int fd, int mode, SF_INFO *sfinfo, int close_desc) {
    return REAL(SNDFILE_LIBRARY, sf_open_fd)(fd, mode, sfinfo, close_desc);
}

int sf_command(SNDFILE *sndfile, int command, void *data, int datasize) {
    return REAL(SNDFILE_LIBRARY, sf_command)(sndfile, command, data, datasize);
}

sf_count_t sf_readf_float(SNDFILE *sndfile, float *ptr, sf_count_t frames) {
    return REAL(SNDFILE_LIBRARY, sf_readf_float)(sndfile, ptr, frames);
}

sf_count_t sf_writef_float(SNDFILE *sndfile, const float *ptr, sf_count_t frames) {
    return REAL(SNDFILE_LIBRARY, sf_writef_float)(sndfile, ptr, frames);
}

int sf_close(SNDFILE *sndfile) {
    return REAL(SNDFILE_LIBRARY, sf_close)(sndfile);
}

soxr_runtime_spec_t soxr_runtime_spec(unsigned num_threads) {
    return REAL(SOXR_LIBRARY, soxr_runtime_spec)(num_threads);
}

soxr_t soxr_create(double input_rate, double output_rate, unsigned num_channels,
                   soxr_error_t *error, const soxr_io_spec_t *io,
                   const soxr_quality_spec_t *quality, const soxr_runtime_spec_t *runtime) {
    return REAL(SOXR_LIBRARY, soxr_create)(input_rate, output_rate, num_channels, error, io,
                                           quality, runtime);
}

soxr_error_t soxr_set_input_fn(soxr_t resampler, soxr_input_fn_t input_fn, void *input_fn_state,
                               size_t max_ilen) {
    return REAL(SOXR_LIBRARY, soxr_set_input_fn)(resampler, input_fn, input_fn_state, max_ilen);
}

size_t soxr_output(soxr_t resampler, soxr_out_t data, size_t olen) {
    return REAL(SOXR_LIBRARY, soxr_output)(resampler, data, olen);
}

void soxr_delete(soxr_t resampler) {
    REAL(SOXR_LIBRARY, soxr_delete)(resampler);
}
