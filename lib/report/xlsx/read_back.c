#include "report/xlsx/read_back.h"

#include "base/text.h"
#include "base/zip_xml.h"

static void count_value(void *context, const char *name, const char **attributes)
{
    (void)attributes;
    *(size_t *)context += (name[0] == 'v' || name[0] == 't') && name[1] == '\0';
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
        *(size_t *)context += count;
    }
}

/* Bytes that are lost among the rows take values with them, so most rows need only be counted. */
bool xlsx_is_whole(const char *path, const size_t *cells, size_t sheets)
{
    Error error = {0};
    ZipXml *archive = zip_xml_from_file(path, &error);
    size_t whole_sheets = 0;
    for (size_t i = 0; error_is_clear(&error) && i < zip_xml_count(archive); i++) {
        const char *part = zip_xml_name(archive, i);
        size_t values = 0;
        zip_xml_visit(
            archive, part,
            &(XmlVisitor){&values, .open = count_value, .skimmed = "</row>", .skim = count_values},
            &error);
        size_t sheet = text_starts(part, "xl/worksheets/sheet")
                           ? strtoul(part + strlen("xl/worksheets/sheet"), NULL, 10)
                           : 0;
        whole_sheets += sheet >= 1 && sheet <= sheets && values == cells[sheet - 1];
    }
    zip_xml_free(archive);
    return error_is_clear(&error) && whole_sheets == sheets;
}
