/* libxlsxwriter has no setting for how it compresses, and zlib would take a third of a workbook's
 * time. This makes it only wrap the bytes, for read_back.c to compress. The dynamic linker finds
 * this function before zlib's own. If it ever does not, workbooks are merely slower to write. */
#include <dlfcn.h>
#include <string.h>
#include <zlib.h>

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): zlib's are in another style
int deflateInit2_(z_streamp stream, int level, int method, int window_bits, int memory_level,
                  int strategy, const char *version, int stream_size)
{
    __typeof__(deflateInit2_) *real = NULL;
    void *address = dlsym(RTLD_NEXT, "deflateInit2_");
    memcpy(&real, &address, sizeof real);
    if (real == NULL)
        return Z_VERSION_ERROR;
    return real(stream, level == Z_DEFAULT_COMPRESSION ? Z_NO_COMPRESSION : level, method,
                window_bits, memory_level, strategy, version, stream_size);
}
