#include "job/import/dated_lists.h"

#include "base/text.h"
#include "base/zip_xml.h"
#include "input/cell/input_limits.h"
#include "store/housekeeping.h"
#include "store/output_files.h"

void dated_list_read(Workspace *workspace, const char *path, Document *document)
{
    Snapshot snapshot = {0};
    if (snapshot_take(&(FoundFile){path, .location = workspace_path(workspace, path)}, LARGEST_FILE,
                      &snapshot, &document->faults))
        document_read(document, &(InputFile){path, &snapshot.bytes},
                      &(ReadOptions){&workspace->rulebook, .layout = ""});
    spill_free(&snapshot.bytes);
}

/* Such as the sheet that says that the payroll is stopped. */
static bool is_our_notice(const char *location)
{
    ZipXml *workbook = zip_xml_from_file(location, &(Error){0});
    bool is_ours = workbook != NULL &&
                   zip_xml_mentions(workbook, "docProps/core.xml", "lastModifiedBy>slowsteam<");
    zip_xml_free(workbook);
    return is_ours;
}

bool dated_list_waits(Workspace *workspace, const char *path)
{
    const char *location = workspace_path(workspace, path);
    FileStamp stamp = stamp_of(location);
    OutputNote note = store_output(workspace->store, path);
    if (!files_exists(location) ||
        (note.size == stamp.size && note.modified_ns == stamp.modified_ns) ||
        store_has_seen(workspace->store, path, stamp))
        return false;
    Document document = {0};
    dated_list_read(workspace, path, &document);
    bool waits = document.recognised
                     ? !document.is_sound && (document.rows > 0 || !document.faults.fatal)
                     : !is_our_notice(location);
    const Payment *rows = document.records;
    for (size_t i = 0; i < document.rows && document.kind == KIND_PAYMENTS; i++)
        waits |= rows[i].date != NO_DATE;
    document_free(&document);
    return waits;
}

void dated_lists_scan(Workspace *workspace, Arena *arena, FoundFiles *files)
{
    FoundFiles papers = {0};
    const char *location = workspace_path(workspace, "payroll");
    if (files_exists(location))
        folders_scan(location, "payroll", arena, &papers);
    LIST_TAKE(files, file, &papers,
              text_matches("*-to-pay*.xlsx", file->path) &&
                  dated_list_waits(workspace, file->path));
    LIST_FREE(&papers);
}
