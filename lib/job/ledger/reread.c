/* Reading kept files again when a layout or the registry has changed their sense. */
#include "job/ledger/ledger.h"

#include "job/workspace/conversion.h"
#include "job/workspace/people.h"
#include "store/journal.h"
#include "store/results.h"
#include "store/rows.h"

void ledger_read_version(Ledger *ledger, const JournalRecord *version, Document *document)
{
    Workspace *workspace = ledger->workspace;
    Spill bytes = {0};
    if (conversion_fetch(workspace->archive, version, &bytes))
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

static void read_again(Ledger *ledger, const ParsedFacts *old, Document *document)
{
    Arena arena = {0};
    JournalRecord version = store_record(ledger->workspace->archive, old->parsed.version, &arena);
    ledger_read_version(ledger, &version, document);
    arena_free(&arena);
}

/* A version's rows are stored over those of the one before. So all up to the last that cannot be
 * read must stay as they are, and `first` is set past it. One that no layout fits any more was
 * read rightly in its day. */
static FileResult try_versions(Ledger *ledger, const ParsedVersions *versions, size_t *first,
                               bool *differs)
{
    Workspace *workspace = ledger->workspace;
    FileResult result = FILE_REREAD;
    for (size_t i = 0;
         i < versions->count && result != FILE_REFUSED && workspace_is_sound(workspace); i++) {
        const ParsedFacts *old = &versions->items[i];
        Document document = {0};
        read_again(ledger, old, &document);
        if (document.is_sound) {
            *differs |= document.digest != old->digest || old->parsed.is_unreadable;
        } else if (ledger->cause == ACTION_UPGRADE || !document.recognised ||
                   old->parsed.is_unreadable) {
            *first = i + 1;
            *differs = false;
            result = FILE_KEPT_AS_READ;
            if (ledger->cause == ACTION_UPGRADE)
                workspace->host->show_faults(&document.faults);
        } else {
            fault_in_file(
                &document.faults, 0, "",
                "a changed registry or layout cannot read a version that was imported earlier, so "
                "its earlier reading still counts: mend the change, or withdraw the file");
            workspace->host->show_faults(&document.faults);
            result = FILE_REFUSED;
        }
        document_free(&document);
    }
    return result;
}

bool ledger_reread(Ledger *ledger, const char *path, const JournalRecord *replayed,
                   FileResult *result)
{
    Workspace *workspace = ledger->workspace;
    Arena arena = {0};
    ParsedVersions versions = {0};
    store_parsed_versions_of(workspace->store, store_find_file(workspace->store, path), false,
                             &arena, &versions);
    size_t first = 0;
    bool differs = false;
    *result = try_versions(ledger, &versions, &first, &differs);
    for (size_t i = 0; i < first && ledger->cause == ACTION_UPGRADE; i++)
        store_mark_unreadable(workspace->store, versions.items[i].parsed.id);
    LIST_KEEP(&versions, version, (size_t)(version - versions.items) >= first);
    differs =
        (differs || replayed != NULL) && *result != FILE_REFUSED && workspace_is_sound(workspace);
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

/* The store keeps only a row's latest line. If that was the withdrawn version's, the others tell it
 * again. */
bool ledger_withdraw(Ledger *ledger, const JournalRecord *record)
{
    Workspace *workspace = ledger->workspace;
    ParsedVersions versions = {0};
    store_parsed_versions_of(workspace->store, store_find_file(workspace->store, record->subject),
                             false, &workspace->arena, &versions);
    if (versions.count == 0)
        return false;
    const ParsedFacts *withdrawn = &versions.items[--versions.count];
    ledger_retire(ledger, withdrawn, record->number);
    versions.count =
        store_has_moved_rows(workspace->store, withdrawn->parsed.id) ? versions.count : 0;
    EACH (version, &versions) {
        Document document = {0};
        read_again(ledger, version, &document);
        if (document.is_sound)
            ledger_take_lines(ledger, &version->parsed, &document);
        document_free(&document);
    }
    LIST_FREE(&versions);
    return true;
}

void ledger_start_over(Ledger *ledger, const JournalRecord *record)
{
    Workspace *workspace = ledger->workspace;
    ledger->by_rules = STALE_READING;
    Texts paths = {0};
    store_mark_for_reread(workspace->store);
    store_files_to_reread(workspace->store, &workspace->arena, &paths);
    for (size_t i = 0; i < paths.count && workspace_is_sound(workspace) &&
                       host_may_go_on(workspace->host, workspace->error);
         i++) {
        ledger_reread(ledger, paths.items[i], record, &(FileResult){0});
        workspace->host->show_progress(N_("Reading again"), i + 1, paths.count);
    }
    LIST_FREE(&paths);
}

void ledger_upgrade(Ledger *ledger, const JournalRecord *record)
{
    workspace_retrace_people(ledger->workspace);
    ledger_start_over(ledger, record);
}
