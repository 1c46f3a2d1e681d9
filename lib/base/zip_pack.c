#include "base/zip_pack.h"

#include "base/memory.h"

#include <errno.h>
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <minizip/zip.h>
#include <string.h>

enum { ALREADY_DEFLATED = 1 };

struct ZipPack {
    zipFile zip;
    int failure;   /* the first, as an errno */
    uint64_t size; /* of the part in hand */
    uint32_t crc;
    struct isal_zstream stream;
    _Alignas(max_align_t) uint8_t tables[ISAL_DEF_LVL1_DEFAULT];
};

static void check(ZipPack *pack, bool succeeded)
{
    if (!succeeded && pack->failure == 0)
        pack->failure = errno != 0 ? errno : EIO;
}

ZipPack *zip_pack_open(const char *path)
{
    ZipPack *pack = memory_new(1, sizeof *pack);
    pack->zip = zipOpen64(path, APPEND_STATUS_CREATE);
    check(pack, pack->zip != NULL);
    return pack;
}

void zip_pack_begin(ZipPack *pack, const char *name)
{
    static const zip_fileinfo undated = {{.tm_mday = 1, .tm_year = 1980}};
    pack->size = pack->crc = 0;
    isal_deflate_init(&pack->stream);
    pack->stream.level = 1;
    pack->stream.level_buf = pack->tables;
    pack->stream.level_buf_size = sizeof pack->tables;
    if (pack->failure == 0)
        check(pack, zipOpenNewFileInZip2(pack->zip, name, &undated, NULL, 0, NULL, 0, NULL,
                                         Z_DEFLATED, Z_BEST_SPEED, ALREADY_DEFLATED) == ZIP_OK);
}

static void deflate_input(ZipPack *pack)
{
    struct isal_zstream *stream = &pack->stream;
    uint8_t block[32 * KIB];
    while (pack->failure == 0 && (stream->end_of_stream ? stream->internal_state.state != ZSTATE_END
                                                        : stream->avail_in > 0)) {
        stream->next_out = block;
        stream->avail_out = sizeof block;
        check(pack, isal_deflate(stream) == COMP_OK &&
                        zipWriteInFileInZip(pack->zip, block,
                                            (unsigned)sizeof block - stream->avail_out) == ZIP_OK);
    }
}

void zip_pack_add(ZipPack *pack, const void *bytes, size_t length)
{
    pack->size += length;
    pack->crc = crc32_gzip_refl(pack->crc, bytes, length);
    memcpy(&pack->stream.next_in, &bytes, sizeof bytes); /* it only reads them */
    pack->stream.avail_in = (uint32_t)length;
    deflate_input(pack);
}

void zip_pack_end(ZipPack *pack)
{
    pack->stream.avail_in = 0;
    pack->stream.end_of_stream = 1;
    deflate_input(pack);
    if (pack->failure == 0)
        check(pack, zipCloseFileInZipRaw64(pack->zip, pack->size, pack->crc) == ZIP_OK);
}

bool zip_pack_close(ZipPack *pack)
{
    check(pack, zipClose(pack->zip, NULL) == ZIP_OK);
    int failure = pack->failure;
    free(pack);
    errno = failure != 0 ? failure : errno;
    return failure == 0;
}
