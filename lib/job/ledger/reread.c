/* Reading kept files again when a layout or the registry has changed their sense. */
#include "job/ledger/ledger.h"

#include "store/journal.h"
#include "store/kept_files.h"

void ledger_read_version(Ledger *ledger, const JournalRecord *version, Document *document)
{
    Workspace *workspace = ledger->workspace;
    Spill bytes = {0};
    if (store_fetch_file(workspace->archive, &version->sha256, &bytes))
        document_read(
            document, &(InputFile){version->subject, &bytes},
            &(ReadOptions){&workspace->rulebook, version->layout, version->skip_bad_rows});
    else if (workspace_is_sound(workspace))
        error_set(workspace->error, ERROR_SYSTEM,
                  "the store is damaged (its copy of %s cannot be read): run \"slowsteam verify\", "
                  "or restore it from a backup",
                  version->subject);
    error_adopt(workspace->error, &document->error);
    spill_free(&bytes);
}

static void read_again(Ledger *ledger, const ReadingFacts *old, Document *document)
{
    Arena arena = {0};
    JournalRecord version = store_record(ledger->workspace->archive, old->reading.version, &arena);
    ledger_read_version(ledger, &version, document);
    arena_free(&arena);
}

/* Leaves in the list the versions that can still be read. One that no layout fits any more was
 * read rightly in its day, and stays as it is. */
static FileResult try_versions(Ledger *ledger, ReadingList *versions, bool *differs)
{
    Workspace *workspace = ledger->workspace;
    FileResult result = FILE_REREAD;
    size_t kept = 0;
    for (size_t i = 0;
         i < versions->count && result != FILE_REFUSED && workspace_is_sound(workspace); i++) {
        Document document = {0};
        read_again(ledger, &versions->items[i], &document);
        if (!document.recognised) {
            result = FILE_KEPT_AS_READ;
        } else if (!document.is_sound) {
            fault_in_file(
                &document.faults, 0, "",
                "a changed registry or layout cannot read a version that was imported earlier, so "
                "its earlier reading still counts: mend the change, or withdraw the file");
            workspace->host->show_faults(&document.faults);
            result = FILE_REFUSED;
        } else {
            *differs |= document.digest != versions->items[i].digest;
            versions->items[kept++] = versions->items[i];
        }
        document_free(&document);
    }
    versions->count = kept;
    return result;
}

bool ledger_reread(Ledger *ledger, const char *path, const JournalRecord *replayed,
                   FileResult *result)
{
    Workspace *workspace = ledger->workspace;
    Arena arena = {0};
    ReadingList versions = {0};
    store_readings_of(workspace->store, store_find_file(workspace->store, path), false, &arena,
                      &versions);
    bool differs = replayed != NULL;
    *result = try_versions(ledger, &versions, &differs);
    differs = differs && *result != FILE_REFUSED && workspace_is_sound(workspace);
    if (differs) {
        int64_t record =
            replayed != NULL
                ? replayed->number
                : ledger_write(ledger, (JournalRecord){.action = ACTION_REREAD, .subject = path})
                      .number;
        EACH (old, &versions)
            ledger_retire(ledger, old, record);
        EACH (old, &versions) {
            Document document = {0};
            read_again(ledger, old, &document);
            if (document.is_sound)
                ledger_take_again(ledger, old, record, &document);
            document_free(&document);
        }
        *result = FILE_REREAD;
    }
    if (*result != FILE_REFUSED)
        store_mark_reread(workspace->store, path);
    LIST_FREE(&versions);
    arena_free(&arena);
    return differs;
}
