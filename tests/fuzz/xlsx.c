/* A whole workbook, or its XML parts: those are zipped here, since a mutated zip fails its
 * checksums before any XML is read. */
#include "fuzz/fuzz.h"

#include <zip.h>

static const char *const PARTS[] = {"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml",
                                    "xl/styles.xml", "xl/workbook.xml",
                                    "xl/_rels/workbook.xml.rels"};

static void zip_parts(const uint8_t *data, size_t size, Buffer *out)
{
    zip_source_t *bytes = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(bytes);
    zip_t *zip = zip_open_from_source(bytes, ZIP_TRUNCATE, NULL);
    for (size_t i = 0; i < COUNT(PARTS); i++) {
        const uint8_t *part = data;
        size_t length = take_part(&data, &size);
        zip_file_add(zip, PARTS[i], zip_source_buffer(zip, part, length, 0), 0);
        zip_set_file_compression(zip, i, ZIP_CM_STORE, 0);
    }
    zip_close(zip);
    zip_stat_t status;
    zip_source_stat(bytes, &status);
    zip_source_open(bytes);
    zip_source_read(bytes, buffer_extend(out, status.size), status.size);
    zip_source_close(bytes);
    zip_source_free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer workbook = {0};
    if (size > 0 && data[0] == 'P')
        buffer_add(&workbook, data, size);
    else
        zip_parts(data, size, &workbook);
    fixture_read_and_check(usual_rulebook(), workbook.bytes, workbook.length);
    buffer_free(&workbook);
    return 0;
}
