#include "base/zip_pack.h"

#include "base/spill.h"

#include <errno.h>
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <string.h>
#include <zip.h>

enum { FIRST_DOS_DATE = 1 << 5 | 1 /* 1 January 1980 */ };

typedef struct {
    ZipPack *pack;
    zip_stat_t status;
    size_t start; /* of its deflated bytes, in the pack's */
    size_t served;
} Part;

struct ZipPack {
    LIST(Part) parts;
    Spill deflated;
    struct isal_zstream stream;
    _Alignas(max_align_t) uint8_t tables[ISAL_DEF_LVL1_DEFAULT];
};

ZipPack *zip_pack_new(void)
{
    return memory_new(1, sizeof(ZipPack));
}

void zip_pack_free(ZipPack *pack)
{
    LIST_FREE(&pack->parts);
    spill_free(&pack->deflated);
    free(pack);
}

void zip_pack_begin(ZipPack *pack, const char *name)
{
    LIST_ADD(&pack->parts, (Part){pack,
                                  {.valid = ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_CRC |
                                            ZIP_STAT_COMP_METHOD,
                                   .name = name,
                                   .comp_method = ZIP_CM_DEFLATE},
                                  .start = pack->deflated.size});
    isal_deflate_init(&pack->stream);
    pack->stream.level = 1;
    pack->stream.level_buf = pack->tables;
    pack->stream.level_buf_size = sizeof pack->tables;
}

static void deflate_input(ZipPack *pack)
{
    struct isal_zstream *stream = &pack->stream;
    uint8_t block[32 * KIB];
    do {
        stream->next_out = block;
        stream->avail_out = sizeof block;
        if (isal_deflate(stream) != COMP_OK)
            abort(); /* it refuses only wrong settings */
        spill_add(&pack->deflated, block, sizeof block - stream->avail_out);
    } while (stream->end_of_stream ? stream->internal_state.state != ZSTATE_END
                                   : stream->avail_in > 0);
}

void zip_pack_add(ZipPack *pack, const void *bytes, size_t length)
{
    zip_stat_t *status = &LIST_LAST(&pack->parts)->status;
    status->size += length;
    status->crc = crc32_gzip_refl(status->crc, bytes, length);
    memcpy(&pack->stream.next_in, &bytes, sizeof bytes); /* it only reads them */
    pack->stream.avail_in = (uint32_t)length;
    deflate_input(pack);
}

void zip_pack_end(ZipPack *pack)
{
    pack->stream.avail_in = 0;
    pack->stream.end_of_stream = 1;
    deflate_input(pack);
    Part *part = LIST_LAST(&pack->parts);
    part->status.comp_size = pack->deflated.size - part->start;
}

/* libzip takes the bytes as they are from a source which says that they are deflated. */
static zip_int64_t serve_part(void *context, void *data, zip_uint64_t length,
                              zip_source_cmd_t command)
{
    Part *part = context;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_READABLE;
    case ZIP_SOURCE_STAT:
        *(zip_stat_t *)data = part->status;
        return sizeof part->status;
    case ZIP_SOURCE_OPEN:
        part->served = 0;
        return 0;
    case ZIP_SOURCE_READ:
        length = spill_read(&part->pack->deflated, part->start + part->served, data,
                            SMALLER(length, part->status.comp_size - part->served));
        part->served += length;
        return (zip_int64_t)length;
    default:
        return 0;
    }
}

bool zip_pack_write(ZipPack *pack, const char *path)
{
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (zip == NULL)
        return false;
    EACH (part, &pack->parts) {
        zip_source_t *source = zip_source_function(zip, serve_part, part);
        zip_int64_t index = source == NULL ? -1 : zip_file_add(zip, part->status.name, source, 0);
        if (index < 0 || zip_file_set_dostime(zip, (zip_uint64_t)index, 0, FIRST_DOS_DATE, 0) != 0)
            out_of_memory();
    }
    int cause = 0;
    bool is_written = zip_close(zip) == 0;
    if (!is_written) {
        cause = zip_error_code_system(zip_get_error(zip));
        zip_discard(zip);
    }
    errno = cause;
    return is_written && error_is_clear(&pack->deflated.error);
}
