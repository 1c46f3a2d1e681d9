#include "base/zip_xml.h"

#include "base/text.h"

#include <expat.h>
#include <strings.h>
#include <zip.h>

enum { BLOCK = 64 * 1024, DEEPEST = 64 };
/* expat holds an unfinished tag in memory and scans it again with every block. From 2.6 it waits
 * instead until twice as much has come, so it may be silent for twice a tag's length. */
#define LONGEST_TAG (2 * MIB)
#define LONGEST_SILENCE (2 * LONGEST_TAG + BLOCK)

struct ZipXml {
    zip_t *zip;
    size_t most_unzipped;
    Spill *bytes;
    Spill file; /* the bytes, if they are a file's */
    zip_uint64_t position;
    size_t ahead_at;
    Buffer ahead;
    zip_error_t source_error;
};

typedef struct {
    const XmlVisitor *visitor;
    XML_Parser parser;
    int depth;
    size_t silence; /* the bytes fed since expat last reported anything */
} Visit;

/* libzip reads a few KiB at a time. */
static size_t read_ahead(ZipXml *archive, void *data, size_t length)
{
    Buffer *ahead = &archive->ahead;
    if (archive->position < archive->ahead_at ||
        archive->position + length > archive->ahead_at + ahead->length) {
        size_t wanted = LARGER(length, BLOCK);
        archive->ahead_at = archive->position;
        buffer_truncate(ahead, 0);
        buffer_truncate(ahead, spill_read(archive->bytes, archive->position,
                                          buffer_extend(ahead, wanted), wanted));
    }
    length = SMALLER(length, ahead->length);
    memcpy(data, ahead->bytes + (archive->position - archive->ahead_at), length);
    archive->position += length;
    return length;
}

static zip_int64_t serve_spill(void *context, void *data, zip_uint64_t length,
                               zip_source_cmd_t command)
{
    ZipXml *archive = context;
    zip_int64_t result = 0;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_READ:
        return (zip_int64_t)read_ahead(archive, data, length);
    case ZIP_SOURCE_SEEK:
        result = zip_source_seek_compute_offset(archive->position, archive->bytes->size, data,
                                                length, &archive->source_error);
        if (result >= 0)
            archive->position = (zip_uint64_t)result;
        return SMALLER(result, 0);
    case ZIP_SOURCE_TELL:
        return (zip_int64_t)archive->position;
    case ZIP_SOURCE_STAT:
        *(zip_stat_t *)data = (zip_stat_t){.valid = ZIP_STAT_SIZE, .size = archive->bytes->size};
        return sizeof(zip_stat_t);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&archive->source_error, data, length);
    default:
        return 0;
    }
}

/* Programs differ in which of the two they take. ZIP_CHECKCONS would see it too, but also refuses
 * harmless habits of some that write workbooks. */
static bool has_part_twice(const ZipXml *archive)
{
    for (size_t i = 0; i < zip_xml_count(archive); i++) {
        zip_int64_t first = zip_name_locate(archive->zip, zip_xml_name(archive, i), 0);
        if (first >= 0 && (size_t)first != i && !text_ends(zip_xml_name(archive, i), "/"))
            return true;
    }
    return false;
}

static ZipXml *open_bytes(ZipXml *archive, Error *error)
{
    zip_source_t *source = zip_source_function_create(serve_spill, archive, NULL);
    archive->zip = source == NULL ? NULL : zip_open_from_source(source, ZIP_RDONLY, NULL);
    if (archive->zip == NULL)
        zip_source_free(source);
    else if (!has_part_twice(archive))
        return archive;
    zip_xml_free(archive);
    error_set(error, ERROR_REFUSED, "the workbook is cut short or damaged");
    return NULL;
}

ZipXml *zip_xml_from_spill(Spill *bytes, size_t most_unzipped, Error *error)
{
    ZipXml *archive = memory_new(1, sizeof *archive);
    *archive = (ZipXml){.bytes = bytes, .most_unzipped = most_unzipped};
    return open_bytes(archive, error);
}

ZipXml *zip_xml_from_file(const char *path, Error *error)
{
    ZipXml *archive = memory_new(1, sizeof *archive);
    *archive =
        (ZipXml){.bytes = &archive->file, .file = spill_of_file(path), .most_unzipped = SIZE_MAX};
    return open_bytes(archive, error);
}

void zip_xml_free(ZipXml *archive)
{
    if (archive == NULL)
        return;
    zip_discard(archive->zip);
    spill_free(&archive->file);
    buffer_free(&archive->ahead);
    free(archive);
}

size_t zip_xml_count(const ZipXml *archive)
{
    return (size_t)zip_get_num_entries(archive->zip, 0);
}

const char *zip_xml_name(const ZipXml *archive, size_t index)
{
    const char *name = zip_get_name(archive->zip, index, 0);
    return name == NULL ? "" : name;
}

/* With no "./" or "../", and with slashes for backslashes. */
static const char *plain_name(const char *name, Arena *arena)
{
    Buffer plain = {0};
    char *rest = arena_text(arena, name);
    for (const char *step = strsep(&rest, "/\\"); step != NULL; step = strsep(&rest, "/\\")) {
        const char *last = strrchr(buffer_text(&plain), '/');
        if (text_is(step, ".."))
            buffer_truncate(&plain, last == NULL ? 0 : (size_t)(last - plain.bytes));
        else if (step[0] != '\0' && !text_is(step, "."))
            buffer_add_item(&plain, "/", step);
    }
    return buffer_finish(&plain, arena);
}

/* Negative if there is no such part. */
static zip_int64_t locate(const ZipXml *archive, const char *part)
{
    zip_int64_t found = zip_name_locate(archive->zip, part, ZIP_FL_NOCASE);
    for (size_t i = 0; found < 0 && i < zip_xml_count(archive); i++) {
        Arena arena = {0};
        if (strcasecmp(plain_name(zip_xml_name(archive, i), &arena), plain_name(part, &arena)) == 0)
            found = (zip_int64_t)i;
        arena_free(&arena);
    }
    return found;
}

bool zip_xml_has(const ZipXml *archive, const char *part)
{
    return locate(archive, part) >= 0;
}

Mention zip_xml_search(ZipXml *archive, const char *part, const char *word)
{
    zip_int64_t index = locate(archive, part);
    zip_file_t *file = index < 0 ? NULL : zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    if (file == NULL)
        return MENTION_UNKNOWN;
    size_t kept = strlen(word); /* of the block before, for a word that lies across two */
    char *block = memory_new(kept + BLOCK, 1);
    bool is_found = false;
    bool is_wide = false;
    zip_int64_t length = 0;
    for (size_t total = 0; !is_found && !is_wide && total <= archive->most_unzipped &&
                           (length = zip_fread(file, block + kept, BLOCK)) > 0;
         total += (size_t)length) {
        is_found = memmem(block, kept + (size_t)length, word, kept) != NULL;
        is_wide = total == 0 && memchr(block + kept, '\0', (size_t)length) != NULL; /* UTF-16 */
        memmove(block, block + length, kept);
    }
    free(block);
    zip_fclose(file);
    return is_found ? MENTION_FOUND : length == 0 ? MENTION_NONE : MENTION_UNKNOWN;
}

bool zip_xml_mentions(ZipXml *archive, const char *part, const char *word)
{
    return zip_xml_search(archive, part, word) == MENTION_FOUND;
}

bool zip_xml_has_comment(const ZipXml *archive, const char *comment)
{
    const char *own = zip_get_archive_comment(archive->zip, NULL, 0);
    return own != NULL && text_is(own, comment);
}

bool zip_xml_set_comment(const char *path, const char *comment)
{
    zip_t *zip = zip_open(path, 0, NULL);
    if (zip == NULL)
        return false;
    bool is_set = zip_set_archive_comment(zip, comment, (zip_uint16_t)strlen(comment)) == 0 &&
                  zip_close(zip) == 0;
    if (!is_set)
        zip_discard(zip);
    return is_set;
}

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon == NULL ? name : colon + 1;
}

const char *xml_attribute(const char **attributes, const char *name)
{
    for (; attributes[0] != NULL; attributes += 2)
        if (text_is(local_name(attributes[0]), name))
            return attributes[1];
    return "";
}

static void on_open(void *context, const char *name, const char **attributes)
{
    Visit *visit = context;
    visit->silence = 0;
    if (++visit->depth > DEEPEST)
        XML_StopParser(visit->parser, XML_FALSE);
    else if (visit->visitor->open != NULL)
        visit->visitor->open(visit->visitor->context, local_name(name), attributes);
}

static void on_close(void *context, const char *name)
{
    Visit *visit = context;
    visit->silence = 0;
    visit->depth--;
    if (visit->visitor->close != NULL)
        visit->visitor->close(visit->visitor->context, local_name(name));
}

static void on_text(void *context, const char *text, int length)
{
    Visit *visit = context;
    visit->silence = 0;
    if (visit->visitor->text != NULL)
        visit->visitor->text(visit->visitor->context, text, (size_t)length);
}

/* No spreadsheet writes a DTD, and one could define entities that blow up. */
static void on_doctype(void *context, const char *name, const char *system, const char *public_id,
                       int has_subset)
{
    (void)name, (void)system, (void)public_id, (void)has_subset;
    XML_StopParser(((Visit *)context)->parser, XML_FALSE);
}

static bool too_large(const ZipXml *archive, Error *error)
{
    return error_set(error, ERROR_REFUSED,
                     "the workbook unzips to more than %zu MiB, which is the limit: split it",
                     archive->most_unzipped / MIB);
}

/* Takes out what lies between the block's first and last such tags. Returns its new length. */
static size_t skim(const XmlVisitor *visitor, char *block, size_t length)
{
    size_t tag = visitor->skimmed == NULL ? 0 : strlen(visitor->skimmed);
    char *first = tag == 0 ? NULL : memmem(block, length, visitor->skimmed, tag);
    if (first == NULL)
        return length;
    const char *last = block + length - tag;
    while (memcmp(last, visitor->skimmed, tag) != 0)
        last--;
    visitor->skim(visitor->context, first + tag, (size_t)(last - first));
    memmove(first, last, (size_t)(block + length - last));
    return length - (size_t)(last - first);
}

static bool parse(const ZipXml *archive, zip_file_t *file, Visit *visit, const char *part,
                  Error *error)
{
    for (size_t total = 0; visit->visitor->enough == NULL || !*visit->visitor->enough;) {
        void *block = XML_GetBuffer(visit->parser, BLOCK);
        if (block == NULL)
            out_of_memory();
        zip_int64_t length = zip_fread(file, block, BLOCK);
        total += (size_t)LARGER(length, 0);
        visit->silence += (size_t)LARGER(length, 0);
        if (total > archive->most_unzipped)
            return too_large(archive, error);
        if (length < 0 ||
            XML_ParseBuffer(visit->parser, (int)skim(visit->visitor, block, (size_t)length),
                            length == 0) != XML_STATUS_OK ||
            visit->silence > LONGEST_SILENCE)
            return error_set(error, ERROR_REFUSED, "the workbook's part %s is cut short or damaged",
                             part);
        if (length == 0)
            break;
    }
    return true;
}

bool zip_xml_visit(ZipXml *archive, const char *part, const XmlVisitor *visitor, Error *error)
{
    zip_stat_t status;
    zip_int64_t index = locate(archive, part);
    if (index >= 0 && zip_stat_index(archive->zip, (zip_uint64_t)index, 0, &status) == 0 &&
        status.size > archive->most_unzipped)
        return too_large(archive, error);
    zip_file_t *file = index < 0 ? NULL : zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    if (file == NULL)
        return error_set(error, ERROR_REFUSED, "the workbook's part %s is missing or unreadable",
                         part);
    Visit visit = {.visitor = visitor, .parser = XML_ParserCreate(NULL)};
    if (visit.parser == NULL)
        out_of_memory();
    XML_SetUserData(visit.parser, &visit);
    XML_SetElementHandler(visit.parser, on_open, on_close);
    XML_SetStartDoctypeDeclHandler(visit.parser, on_doctype);
    XML_SetCharacterDataHandler(visit.parser, on_text);
    bool parsed = parse(archive, file, &visit, part, error);
    XML_ParserFree(visit.parser);
    zip_fclose(file);
    return parsed;
}
