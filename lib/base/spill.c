#include "base/spill.h"

#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#define MOST_IN_MEMORY (2 * MIB)

static void flush(Spill *spill)
{
    if (!spill->has_file && error_is_clear(&spill->error)) {
        spill->file = files_open_nameless(&spill->error);
        spill->has_file = spill->file >= 0;
    }
    if (error_is_clear(&spill->error) &&
        !files_write_all(spill->file, spill->tail.bytes, spill->tail.length))
        files_blame_temporary_folder(&spill->error);
    buffer_truncate(&spill->tail, 0);
}

Spill spill_of_file(const char *path)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    return (Spill){
        .size = file < 0 ? 0 : (size_t)stamp_of(path).size, .has_file = file >= 0, .file = file};
}

void spill_add(Spill *spill, const void *bytes, size_t length)
{
    buffer_add(&spill->tail, bytes, length);
    spill->size += length;
    if (spill->tail.length >= MOST_IN_MEMORY)
        flush(spill);
}

size_t spill_read(Spill *spill, size_t offset, void *bytes, size_t length)
{
    if (offset >= spill->size)
        return 0;
    length = SMALLER(length, spill->size - offset);
    size_t filed = spill->size - spill->tail.length;
    size_t from_file = offset < filed ? SMALLER(length, filed - offset) : 0;
    if (from_file > 0 && error_is_clear(&spill->error)) {
        errno = EIO; /* for a short read, which sets none */
        if (pread(spill->file, bytes, from_file, (off_t)offset) != (ssize_t)from_file)
            error_from_errno(&spill->error, "cannot read in the temporary folder %s",
                             files_temporary_folder());
    }
    if (!error_is_clear(&spill->error))
        memset(bytes, 0, length);
    else if (length > from_file)
        memcpy((char *)bytes + from_file, spill->tail.bytes + (offset + from_file - filed),
               length - from_file);
    return length;
}

void spill_free(Spill *spill)
{
    if (spill->has_file)
        close(spill->file);
    buffer_free(&spill->tail);
    *spill = (Spill){0};
}
