#include "report/xlsx/read_back.h"

#include "base/text.h"
#include "base/zip_pack.h"
#include "base/zip_xml.h"

typedef struct {
    ZipPack *pack;
    size_t values; /* in the part in hand */
} ValueCounter;

static void pack_bytes(void *context, const char *bytes, size_t length)
{
    zip_pack_add(((ValueCounter *)context)->pack, bytes, length);
}

static void count_value(void *context, const char *name, const char **attributes)
{
    (void)attributes;
    ((ValueCounter *)context)->values += (name[0] == 'v' || name[0] == 't') && name[1] == '\0';
}

/* In a row, no other tags begin as <v> and <t> do. A fixed count lets the compiler use vectors. */
static void count_values(void *context, const char *rows, size_t length)
{
    enum { STRIDE = 64 };
    for (size_t done = 0; done < length; done += STRIDE) {
        char last[STRIDE + 1];
        const char *bytes = length - done > STRIDE
                                ? rows + done
                                : memcpy(memset(last, 0, sizeof last), rows + done, length - done);
        uint8_t count = 0;
        for (size_t i = 0; i < STRIDE; i++)
            count += (uint8_t)((bytes[i] == '<') & ((bytes[i + 1] == 'v') | (bytes[i + 1] == 't')));
        ((ValueCounter *)context)->values += count;
    }
}

/* Bytes that are lost among the rows take values with them, so most rows need only be counted. */
static bool take_parts(ZipXml *archive, const size_t *cells, size_t sheets, ZipPack *pack)
{
    Error error = {0};
    size_t whole_sheets = 0;
    for (size_t i = 0; i < zip_xml_count(archive) && error_is_clear(&error); i++) {
        const char *part = zip_xml_name(archive, i);
        ValueCounter counter = {pack};
        zip_pack_begin(pack, part);
        zip_xml_visit(archive, part,
                      &(XmlVisitor){&counter, .open = count_value, .copy = pack_bytes,
                                    .skimmed = "</row>", .skim = count_values},
                      &error);
        zip_pack_end(pack);
        size_t sheet = text_starts(part, "xl/worksheets/sheet")
                           ? strtoul(part + strlen("xl/worksheets/sheet"), NULL, 10)
                           : 0;
        whole_sheets += sheet >= 1 && sheet <= sheets && counter.values == cells[sheet - 1];
    }
    return error_is_clear(&error) && whole_sheets == sheets;
}

bool xlsx_check_and_pack(const char *loose, const size_t *cells, size_t sheets, const char *path)
{
    ZipXml *archive = zip_xml_from_file(loose, &(Error){0});
    ZipPack *pack = zip_pack_open(path);
    bool is_whole = archive != NULL && take_parts(archive, cells, sheets, pack);
    zip_xml_free(archive);
    return zip_pack_close(pack) && is_whole;
}
