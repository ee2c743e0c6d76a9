#include "core/base/system.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

char *dw_system_program_path(void) {
    return g_file_read_link("/proc/self/exe", NULL);
}

char *dw_system_real_path(const char *path) {
    g_assert(path);
    return realpath(path, NULL);
}

int dw_system_check_writable(const char *path) {
    const int mode = g_file_test(path, G_FILE_TEST_IS_DIR) ? W_OK | X_OK : W_OK;
    return g_access(path, mode) == 0 ? 0 : errno;
}

/* This and the next return 0 or an errno value. */
static int write_and_close(int descriptor, const char *data, gsize size, bool flush) {
    int code = 0;
    while (size > 0 && !code) {
        const ssize_t written = write(descriptor, data, size);
        if (written >= 0) {
            data += written;
            size -= (gsize)written;
        } else if (errno != EINTR) {
            code = errno;
        }
    }
    if (!code && flush && fsync(descriptor) != 0)
        code = errno;
    if (close(descriptor) != 0 && !code)
        code = errno;
    return code;
}

/* Not g_file_set_contents(): its errors name the temporary file, and it drops permissions. */
static int replace(const char *path, const GStatBuf *old, const void *data, gsize size) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".dreadwright-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    if (old)
        fchmod(descriptor, old->st_mode & 0777);
    /* Only a file that replaces another has anything to lose in a power cut. */
    int code = write_and_close(descriptor, data, size, old != NULL);
    if (!code && g_rename(temporary, path) != 0)
        code = errno;
    if (code)
        g_unlink(temporary);
    return code;
}

int dw_system_write_file(const char *path, const void *data, gsize size) {
    GStatBuf old;
    if (g_stat(path, &old) != 0)
        return replace(path, NULL, data, size);
    if (!S_ISREG(old.st_mode)) {
        /* A pipe or a device is written to, never replaced. */
        const int descriptor = g_open(path, O_WRONLY | O_CLOEXEC, 0);
        return descriptor < 0 ? errno : write_and_close(descriptor, data, size, false);
    }
    if (g_access(path, W_OK) != 0)
        return errno;
    g_autofree char *target = realpath(path, NULL);
    return replace(target ? target : path, &old, data, size);
}

bool dw_system_file_state(const char *path, DwFileState *state) {
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return false;
    *state = (DwFileState){status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                           status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
    return true;
}

int dw_system_open_lock(const char *path) {
    return g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
}

bool dw_system_try_lock(int descriptor) {
    g_assert(descriptor >= 0);
    return flock(descriptor, LOCK_EX | LOCK_NB) == 0;
}

bool dw_system_stderr_is_terminal(void) {
    return isatty(STDERR_FILENO);
}

static volatile sig_atomic_t interruption;

static void record_interruption(int number) {
    interruption = number;
}

void dw_system_defer_interruption(void) {
    const struct sigaction once = {.sa_handler = record_interruption,
                                   .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &once, NULL);
    sigaction(SIGTERM, &once, NULL);
}

bool dw_system_is_interrupted(void) {
    return interruption != 0;
}

void dw_system_obey_interruption(void) {
    if (interruption)
        raise(interruption);
}

void *dw_system_use_plain_locale(void) {
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

void dw_system_restore_locale(void *previous) {
    g_assert(previous);
    freelocale(uselocale(previous));
}

void *dw_system_find_function(const char *name) {
    void *program = dlopen(NULL, RTLD_LAZY);
    if (!program)
        return NULL;
    void *function = dlsym(program, name);
    dlclose(program);
    return function;
}

void dw_system_keep_freed_memory(void) {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}
