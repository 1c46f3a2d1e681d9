/* The XML parts of a zip archive, streamed: how workbooks are both read and checked. */
#pragma once

#include "base/spill.h"

/* The zip comment of a workbook that we had LibreOffice convert. */
#define CONVERTED_MARK "converted for slowsteam"

typedef struct ZipXml ZipXml;

/* Names come without their namespace prefix. A callback may be NULL. */
typedef struct {
    void *context;
    void (*open)(void *context, const char *name, const char **attributes);
    void (*text)(void *context, const char *text, size_t length);
    void (*close)(void *context, const char *name);
    const bool *enough; /* if given, parsing ends early once it is true */
    /* If given, runs of whole elements that end in this tag go to `skim` as bytes, unparsed. */
    const char *skimmed;
    void (*skim)(void *context, const char *bytes, size_t length);
} XmlVisitor;

/* `most_unzipped` caps the bytes of any one part. NULL, with ERROR_REFUSED, if it is no zip. */
ZipXml *zip_xml_from_spill(Spill *bytes, size_t most_unzipped, Error *error);
ZipXml *zip_xml_from_file(const char *path, Error *error);
void zip_xml_free(ZipXml *archive);

size_t zip_xml_count(const ZipXml *archive);
const char *zip_xml_name(const ZipXml *archive, size_t index);
bool zip_xml_has(const ZipXml *archive, const char *part);
bool zip_xml_has_comment(const ZipXml *archive, const char *comment);
bool zip_xml_set_comment(const char *path, const char *comment);

typedef enum { MENTION_NONE, MENTION_FOUND, MENTION_UNKNOWN } Mention;

/* Much quicker than parsing it. Unknown if the part is missing, damaged, too large or UTF-16. */
Mention zip_xml_search(ZipXml *archive, const char *part, const char *word);
bool zip_xml_mentions(ZipXml *archive, const char *part, const char *word);
/* False, with ERROR_REFUSED, if the part is missing, damaged or too large. */
bool zip_xml_visit(ZipXml *archive, const char *part, const XmlVisitor *visitor, Error *error);

/* "" if the element has no such attribute. */
const char *xml_attribute(const char **attributes, const char *name);
