/* One thread reads and checks the next files while the other stores the last. */
#include "job/import/importer.h"

#include "base/pipeline.h"
#include "base/text.h"
#include "input/cell/input_limits.h"
#include "job/import/dated_lists.h"
#include "job/import/refusal.h"
#include "job/workspace/conversion.h"
#include "job/workspace/file_kinds.h"
#include "job/workspace/import_folders.h"
#include "store/backup.h"
#include "store/file_names.h"
#include "store/housekeeping.h"
#include "store/kept_files.h"

/* A file between the two threads. */
typedef struct {
    Snapshot snapshot;
    size_t size;
    bool is_unchanged;
    bool is_misplaced; /* its folder does not take its kind of table */
    Document document;
    Spill packed;
    Spill converted;
} ReadFile;

typedef struct {
    FoundFile file;
    Digest latest; /* of its version in force; empty if it must be read in any case */
    ReadFile *read_file;
} Candidate;

typedef struct {
    Importer *importer;
    ReadOptions options;
    LIST(Candidate) candidates;
} Inbox;

static size_t prepare(void *context, size_t item)
{
    const Inbox *inbox = context;
    Candidate *candidate = &inbox->candidates.items[item];
    ReadFile *read_file = candidate->read_file = memory_new(1, sizeof *read_file);
    Snapshot *snapshot = &read_file->snapshot;
    Document *document = &read_file->document;
    bool is_read = snapshot_take(&candidate->file, LARGEST_FILE, snapshot, &document->faults) &&
                   error_adopt(&document->error, &snapshot->bytes.error);
    read_file->size = snapshot->bytes.size;
    read_file->is_unchanged = is_read && text_is(snapshot->sha256.hex, candidate->latest.hex);
    document->named_ship = NOT_FOUND;
    Spill *table = is_read && !snapshot->is_changing && !read_file->is_unchanged
                       ? conversion_make(inbox->importer->workspace->host, &snapshot->bytes,
                                         &read_file->converted, &document->faults, &document->error)
                       : NULL;
    if (table != NULL)
        document_read(document, &(InputFile){candidate->file.path, table}, &inbox->options);
    read_file->is_misplaced =
        document->recognised &&
        !import_folder_takes(candidate->file.path, document->kind, &document->faults);
    if (document->is_sound)
        kept_file_pack(&snapshot->bytes, &read_file->packed);
    /* It may have been growing ever since it was found. */
    snapshot->is_changing |=
        is_read && !stamp_equal(candidate->file.stamp, stamp_of(candidate->file.location));
    spill_free(&snapshot->bytes);
    return document->entries.held_bytes + document->entries.overflow.size + read_file->packed.size +
           read_file->converted.size;
}

static void store_parcel(Inbox *inbox, const char *path, ReadFile *read_file)
{
    Importer *importer = inbox->importer;
    Workspace *workspace = importer->workspace;
    Document *document = &read_file->document;
    size_t skipped = faults_count_lines(&document->faults);
    if (skipped > 0)
        workspace->host->show_faults(&document->faults);
    /* The same bytes by another layout take the place of that parsed version, whichever ships it
     * had. */
    if (text_is(store_latest_version(workspace->store, path).sha256.hex,
                read_file->snapshot.sha256.hex))
        importer_withdraw(importer, path, read_file->snapshot.sha256);
    store_keep_file(workspace->store, &read_file->snapshot.sha256, read_file->size,
                    &read_file->packed);
    const char *detail =
        conversion_keep(workspace->store, &read_file->converted, &workspace->arena);
    JournalRecord record = ledger_write(
        &importer->ledger, (JournalRecord){.action = ACTION_IMPORT,
                                           .detail = detail,
                                           .subject = path,
                                           .sha256 = read_file->snapshot.sha256,
                                           .modified_ns = read_file->snapshot.stamp.modified_ns,
                                           .layout = inbox->options.layout,
                                           .skip_bad_rows = skipped > 0});
    FileOutcome *outcome = importer_note(importer, path, FILE_IMPORTED);
    outcome->parsed = ledger_take(&importer->ledger, &record, document);
    outcome->rows = document->rows;
    outcome->skipped = skipped;
    importer_pass_on(importer, &document->findings);
}

static void refuse_parcel(Importer *importer, const Candidate *candidate)
{
    const Document *document = &candidate->read_file->document;
    /* With no row to tell its months by, it is likely the last or the current one. */
    Month modified = month_of(candidate->file.stamp.modified_ns > 0
                                  ? candidate->file.stamp.modified_ns / NANOSECONDS
                                  : importer->workspace->host->now);
    modified = SMALLER(modified, LAST_MONTH);
    Refusal like = refusal_of_document(workspace_registry(importer->workspace), document);
    like.first = document->rows > 0 ? month_of(document->first) : modified - 1;
    like.last =
        document->rows > 0 ? month_of(LARGER(document->last - 1, document->first)) : modified;
    importer_refuse(importer, &document->faults, like);
}

static void record_name(Importer *importer, Action action, const char *name, const char *path,
                        const Digest *sha256)
{
    JournalRecord record = ledger_write(
        &importer->ledger,
        (JournalRecord){.action = action, .subject = name, .sha256 = *sha256, .detail = path});
    ledger_name(&importer->ledger, &record);
    importer_note(importer, name, action == ACTION_RENAME ? FILE_RENAMED : FILE_COPY);
}

static bool is_gone(Workspace *workspace, const char *path)
{
    return !files_exists(path[0] == '/' ? path : workspace_path(workspace, path));
}

/* A file is its contents. Notes a new name of known bytes, and says whether they are a new version
 * all the same. Naming a file on the command line is how one brings back an old one. */
static bool is_new_version(Importer *importer, const char *path, const ReadFile *read_file)
{
    Workspace *workspace = importer->workspace;
    Store *store = workspace->store;
    const Digest *sha256 = &read_file->snapshot.sha256;
    bool is_asked_for = importer->request->name_count > 0;
    StoredCopy copy =
        store_find_copy(store, path, sha256, read_file->document.named_ship, &workspace->arena);
    bool is_known_path = store_find_file(store, path) != 0;
    OtherName other = store_other_name(store, path, &workspace->arena);
    if (copy.path == NULL) {
        /* A copy whose original has gone is that file from now on. */
        if (other.path != NULL && read_file->document.is_sound && is_gone(workspace, other.path))
            record_name(importer, ACTION_RENAME, path, other.path, &other.sha256);
        return true;
    }
    if (!is_known_path && is_gone(workspace, copy.path))
        record_name(importer, ACTION_RENAME, path, copy.path, sha256);
    else if (!is_known_path && !text_is(other.sha256.hex, sha256->hex))
        record_name(importer, ACTION_COPY, path, copy.path, sha256);
    if (is_asked_for || !copy.is_in_force || !is_known_path)
        return is_asked_for &&
               (is_known_path || !copy.is_in_force || importer->request->layout[0] != '\0');
    VersionFacts latest = store_latest_version(store, path);
    if (copy_is_restored(copy, path, read_file->snapshot.stamp, latest))
        importer_note(importer, path, FILE_RESTORED);
    return !copy_is_restored(copy, path, read_file->snapshot.stamp, latest) &&
           (latest.sha256.hex[0] != '\0' || text_is(copy.path, path));
}

static void deal_with(Inbox *inbox, const Candidate *candidate)
{
    Importer *importer = inbox->importer;
    Store *store = importer->workspace->store;
    ReadFile *read_file = candidate->read_file;
    const char *path = candidate->file.path;
    if (read_file->snapshot.is_changing) {
        importer_note(importer, path, FILE_WAITS);
        return;
    }
    if (read_file->is_misplaced ||
        (!read_file->is_unchanged && is_new_version(importer, path, read_file))) {
        if (read_file->is_misplaced || !read_file->document.is_sound) {
            refuse_parcel(importer, candidate);
            return;
        }
        store_parcel(inbox, path, read_file);
    }
    store_forget_refusal(store, path);
    if (read_file->snapshot.is_settled)
        store_note_seen(store, path, read_file->snapshot.stamp);
}

static bool finish(void *context, size_t item)
{
    Inbox *inbox = context;
    Workspace *workspace = inbox->importer->workspace;
    Candidate *candidate = &inbox->candidates.items[item];
    if (error_adopt(workspace->error, &candidate->read_file->document.error) &&
        workspace_is_sound(workspace) && host_may_go_on(workspace->host, workspace->error))
        deal_with(inbox, candidate);
    document_free(&candidate->read_file->document);
    spill_free(&candidate->read_file->packed);
    spill_free(&candidate->read_file->converted);
    free(candidate->read_file);
    store_flush_ahead(workspace->store);
    workspace->host->show_progress(N_("Importing"), item + 1, inbox->candidates.count);
    return workspace_is_sound(workspace);
}

static void find_files(const Importer *importer, FoundFiles *files)
{
    Workspace *workspace = importer->workspace;
    const ImportRequest *request = importer->request;
    if (request->name_count == 0) {
        import_folders_scan(workspace->folder, &workspace->arena, files);
        dated_lists_scan(workspace, &workspace->arena, files);
    }
    for (size_t i = 0; i < request->name_count; i++) {
        FoundFile named = folders_resolve(workspace->folder, request->names[i], &workspace->arena);
        folders_scan(named.location, named.path, &workspace->arena, files);
    }
    EACH (file, files)
        file->is_from_future =
            file->stamp.modified_ns / NANOSECONDS > workspace->host->now_utc + DAY;
    LIST_SORT(files, found_file_order);
}

static void note_no_table(Importer *importer, const FoundFile *file)
{
    Finding note = {
        .code = FINDING_NO_TABLE, .month = NO_MONTH, .ship = NO_SHIP, .file = file->path};
    importer_pass_on(importer, &(Findings){&note, 1, 0});
    store_note_seen(importer->workspace->store, file->path, file->stamp);
}

static void choose_candidates(Inbox *inbox, const FoundFiles *files)
{
    const ImportRequest *request = inbox->importer->request;
    Store *store = inbox->importer->workspace->store;
    EACH (file, files) {
        if ((file > files->items && text_is(file[-1].path, file->path)) ||
            (request->name_count == 0 && file->problem == NULL &&
             store_has_seen(store, file->path, file->stamp)))
            continue;
        if (request->name_count == 0 && name_is_no_table(file->path)) {
            note_no_table(inbox->importer, file);
            continue;
        }
        VersionFacts latest = store_latest_version(store, file->path);
        bool wants_other_layout = request->name_count > 0 && request->layout[0] != '\0' &&
                                  latest.layout_hash != hash_text(0, inbox->options.layout);
        LIST_ADD(
            &inbox->candidates,
            (Candidate){*file, .latest = wants_other_layout ? digest_from_hex("") : latest.sha256});
    }
}

void import_inbox(Importer *importer)
{
    const ImportRequest *request = importer->request;
    const Rulebook *rulebook = &importer->workspace->rulebook;
    Inbox inbox = {importer,
                   .options = {rulebook,
                               request->layout[0] == '\0'
                                   ? ""
                                   : layout_named(&rulebook->layouts, request->layout)->name,
                               request->skip_bad_rows}};
    FoundFiles files = {0};
    find_files(importer, &files);
    choose_candidates(&inbox, &files);
    if (inbox.candidates.count > 0)
        folders_let_settle(&files);
    LIST_FREE(&files);
    pipeline_run(&(Pipeline){&inbox, inbox.candidates.count, prepare, finish});
    LIST_FREE(&inbox.candidates);

    Ledger *ledger = &importer->ledger;
    importer_settle(importer, importer->workspace->edition);
    EACH (file, &importer->outcome->files) {
        size_t at = (size_t)(file->parsed - ledger->first_new_parsed_version);
        if (file->result == FILE_IMPORTED && at < ledger->row_counts.count) {
            file->added = ledger->row_counts.items[at].added;
            file->replaced = ledger->row_counts.items[at].replaced;
        }
    }
    importer->outcome->is_restored =
        request->name_count == 0 && store_take_restored_mark(importer->workspace->store);
    if (importer->outcome->is_restored)
        importer_try_other_order(importer);
}
