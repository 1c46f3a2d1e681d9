/* Ending a batch of an import, and finding the money that it has moved. */
#include "job/import/importer.h"

#include "base/text.h"
#include "input/table/changed_cells.h"
#include "job/gather/accounts.h"
#include "job/workspace/conversion.h"
#include "method/pay/money_moves.h"
#include "store/closings.h"
#include "store/housekeeping.h"
#include "store/journal.h"
#include "store/money_moves.h"

typedef struct {
    Workspace *workspace;
    const Revisions *revisions;
    const Registry *terms; /* as they were */
    MoneyMove like; /* with files, a line each, if the rules have changed or the order is tried */
    MoneyMoves moves;
} Search;

static bool is_finished_and_open(Workspace *workspace, Month month)
{
    return month < month_of(workspace->host->now) &&
           store_closing(workspace->store, month).record == 0;
}

/* The one that is blamed for a month: its own, or else the latest before it in the year. */
static const char *file_for(const Search *search, Month month)
{
    const Revision *found = NULL;
    EACH (revision, search->revisions)
        if (revision->before.month <= month &&
            month_year(revision->before.month) == month_year(month) &&
            (found == NULL || revision->before.month > found->before.month))
            found = revision;
    return found == NULL ? NULL : found->file;
}

static void search_year(Search *search, Period year)
{
    Workspace *workspace = search->workspace;
    Books before = {0};
    Books after = {0};
    for (Month month = year.first; month <= year.last && workspace_is_sound(workspace); month++) {
        MoneyMove like = search->like;
        like.month = month;
        like.file = like.file != NULL ? like.file : file_for(search, month);
        if (like.file == NULL || !is_finished_and_open(workspace, month))
            continue;
        if (after.registry == NULL) {
            accounts_gather_unrevised(workspace, year, search->terms, search->revisions, &before);
            accounts_gather(workspace, year, &after);
        }
        if (workspace_is_sound(workspace))
            money_moves_find(&before, &after, like, &workspace->arena, &search->moves);
    }
    books_free(&before);
    books_free(&after);
}

static void search_years(Search *search)
{
    Month first = 0;
    Month last = 0;
    if (store_touched_range(search->workspace->store, &first, &last))
        for (int year = month_year(first); year <= month_year(last); year++)
            search_year(search, period_holding(PERIOD_YEAR, month_make(year, 1)));
}

/* Several ships' files may have revised one month. Each ship's posts are put down to its own. */
static void blame_own_files(Search *search)
{
    EACH (move, &search->moves)
        EACH (revision, search->revisions)
            if (revision->ship == move->ship && revision->before.month == move->month)
                move->file = revision->file;
}

static void add_changed_cells(Workspace *workspace, const char *path, Buffer *text)
{
    JournalRecords versions = {0};
    Spill bytes[2] = {0};
    store_versions(workspace->store, path, &workspace->arena, &versions);
    LIST_KEEP(&versions, version, version->sha256.hex[0] != '\0');
    if (versions.count > 1 &&
        conversion_fetch(workspace->store, LIST_LAST(&versions) - 1, &bytes[0]) &&
        conversion_fetch(workspace->store, LIST_LAST(&versions), &bytes[1])) {
        const char *cells = changed_cells(&bytes[0], &bytes[1], &workspace->arena);
        if (cells[0] != '\0')
            buffer_add_item(text, " ",
                            message_deferred(&workspace->arena, "Typed over: %s.", cells));
    }
    spill_free(&bytes[0]);
    spill_free(&bytes[1]);
    LIST_FREE(&versions);
}

static const char *detail_of(Workspace *workspace, const char *files, bool is_withdrawal)
{
    Arena *arena = &workspace->arena;
    if (is_withdrawal)
        return message_deferred(arena, "It was withdrawn by %s.", workspace->host->user);
    Buffer text = {0};
    const char *owner = NULL;
    for (char *rest = arena_text(arena, files); rest != NULL;) {
        const char *path = strsep(&rest, "\n");
        const char *location = path[0] == '/' ? path : workspace_path(workspace, path);
        add_changed_cells(workspace, path, &text);
        owner = owner == NULL && files_exists(location) ? folders_owner(location, arena) : owner;
    }
    if (owner != NULL)
        buffer_add_item(&text, " ", message_deferred(arena, "The file belongs to %s.", owner));
    return buffer_finish(&text, arena);
}

static void store_moves(Search *search)
{
    Arena *arena = &search->workspace->arena;
    EACH (move, &search->moves) {
        Buffer files = {0};
        for (char *rest = arena_text(arena, move->file); rest != NULL;)
            buffer_add_item(&files, ", ", strsep(&rest, "\n"));
        move->file = buffer_finish(&files, arena);
        if (move == search->moves.items || move[-1].month != move->month)
            store_touch_months(search->workspace->store, move->month, move->month);
    }
    store_add_money_moves(search->workspace->store, &search->moves);
    LIST_FREE(&search->moves);
}

/* Of the batch, a line each. The crew list only divides what a post earns. */
static const char *changed_rule_files(Workspace *workspace, int64_t batch)
{
    JournalRecords records = {0};
    Buffer files = {0};
    store_records(workspace->store, batch - 1, INT32_MAX, &workspace->arena, &records);
    EACH (record, &records) {
        const char *table = registry_pay_table(record->subject);
        if (record->action == ACTION_REGISTRY && (table == NULL || text_is(table, "bonus")))
            buffer_add_item(&files, "\n", record->subject);
    }
    LIST_FREE(&records);
    return files.length == 0 ? NULL : buffer_finish(&files, &workspace->arena);
}

void importer_settle(Importer *importer, int64_t edition)
{
    Workspace *workspace = importer->workspace;
    Ledger *ledger = &importer->ledger;
    int64_t batch = ledger->batch;
    bool is_withdrawal = importer->request == NULL;
    if (!ledger_settle(ledger) || batch == 0 || edition == 0)
        return;
    Search search = {workspace, &ledger->revisions,
                     .like = {.record = batch, .file = changed_rule_files(workspace, batch)}};
    LIST_KEEP(&ledger->revisions, revision, revision->file != NULL || search.like.file != NULL);
    if (search.like.file == NULL && ledger->revisions.count == 0)
        return;
    search.terms = workspace_edition(workspace, edition);
    search_years(&search);
    if (search.like.file == NULL)
        blame_own_files(&search);
    Map told = {0}; /* by file, a move that has its detail */
    EACH (move, &search.moves) {
        size_t other = map_get_text(&told, move->file);
        move->detail = other != NOT_FOUND ? search.moves.items[other].detail
                                          : detail_of(workspace, move->file, is_withdrawal);
        map_put_text(&told, move->file, (size_t)(move - search.moves.items));
    }
    map_free(&told);
    store_moves(&search);
}

void importer_try_other_order(Importer *importer)
{
    Workspace *workspace = importer->workspace;
    Buffer files = {0};
    size_t imported = 0;
    EACH (file, &importer->outcome->files) {
        imported += file->result == FILE_IMPORTED;
        if (file->result == FILE_IMPORTED && file->replaced > 0)
            buffer_add_item(&files, "\n", file->path);
    }
    int64_t head = store_journal_head(workspace->store, &(Digest){0});
    Ledger trial = {
        .workspace = workspace, .batch = head, .cause = ACTION_REREAD, .by_rules = STALE_ACCOUNTS};
    Search search = {workspace, &trial.revisions, workspace_registry(workspace),
                     .like = {.record = head,
                              .file = buffer_finish(&files, &workspace->arena),
                              .detail = "",
                              .is_by_order = true}};
    if (imported < 2 || search.like.file[0] == '\0')
        return;
    store_try_other_order(workspace->store, importer->ledger.first_new_parsed_version);
    if (ledger_settle(&trial))
        search_years(&search);
    store_end_trial(workspace->store);
    store_moves(&search);
    ledger_free(&trial);
}
