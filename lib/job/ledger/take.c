/* Storing a file's version, and taking one back. */
#include "job/ledger/ledger.h"

#include "job/ledger/rows.h"
#include "method/overlap/supersede.h"
#include "method/overlap/timeline.h"
#include "method/pay/payment_versions.h"
#include "store/closings.h"
#include "store/decisions.h"
#include "store/file_names.h"
#include "store/findings.h"
#include "store/fleet.h"
#include "store/housekeeping.h"
#include "store/journal.h"
#include "store/results.h"

#include <string.h>

typedef struct {
    Ledger *ledger;
    Store *store;
    Document *document;
    const ParsedVersion *parsed;
    bool is_first;        /* of its file's versions in force */
    bool only_moves;      /* it is stored already, and only says on which lines the rows are */
    ShipSpans held_spans; /* what the file's earlier versions have inside this one's span */
    RowHeaders held;
    RowHeaders sent;
} VersionImport;

static void touch_row(VersionImport *import, size_t ship, const RowHeader *header)
{
    Ledger *ledger = import->ledger;
    ledger->is_touched[import->document->kind] = true;
    if (ship == NO_SHIP)
        store_touch_months(import->store, month_of(header->at), month_of(header->until - 1));
    else
        ledger_touch_row(ledger, ship, header->at,
                         import->document->kind == KIND_LOG ? NULL : import->parsed->path);
}

/* Lays `sent` over `held`, which are the rows in `range`, and notes what that changes. Only those
 * from `first` to `last` can be dropped. */
static void lay_over(VersionImport *import, RowRange range, Time first, Time last)
{
    FileKind kind = import->document->kind;
    LIST_KEEP(&import->held, header, (*header)->dropped_by == NULL);
    supersede_own_rows(&import->held, &import->sent, import->parsed, first, last);
    if (import->only_moves) {
        LIST_KEEP(&import->held, header, (*header)->has_moved);
        EACH (header, &import->sent)
            (*header)->status = ROW_REPEAT;
    }
    store_note_version(import->store, kind, range.ship, &import->held, import->parsed);
    /* A row that comes again after another file has corrected it is worth a finding. */
    bool is_resent = import->held.count > 0 && store_has_corrected_rows(import->store, kind, range);
    EACH (header, &import->held)
        if ((*header)->dropped_by != NULL || (*header)->has_moved || is_resent)
            touch_row(import, range.ship, *header);
    EACH (header, &import->sent) {
        if ((*header)->status == ROW_REPEAT)
            continue;
        touch_row(import, range.ship, *header);
        LIST_LAST(&import->ledger->row_counts)->added++;
    }
}

static bool holds_month(const VersionImport *import, size_t ship, Month month)
{
    EACH (span, &import->held_spans)
        if (span->ship == ship && month >= month_of(span->first) && month <= month_of(span->last))
            return true;
    return false;
}

static void take_month(VersionImport *import, size_t ship, Month month, Entries *sent)
{
    const Registry *registry = workspace_registry(import->ledger->workspace);
    RowRange range = rows_within(ship, month, month);
    range.file = import->parsed->file;
    Arena arena = {0};
    Entries held = {0};
    if (holds_month(import, ship, month))
        store_load_entries(import->store, range, &arena, &held);
    LIST_SORT(&held, row_order_in_time);
    EACH (entry, &held)
        entry_hash_content(entry, registry);
    Time reach = 0;
    EACH (entry, sent) {
        reach = LARGER(reach, entry_reach(entry));
        if (held.count > 0)
            entry_hash_content(entry, registry);
    }
    HEADERS_OF(&import->held, &held);
    HEADERS_OF(&import->sent, sent);
    const SpoolShip *span = spool_ship(&import->document->entries, ship);
    lay_over(import, range, span->first, span->last);
    store_add_entries(import->store, ship, sent);
    store_extend_reach(import->store, ship, reach);
    LIST_FREE(&held);
    arena_free(&arena);
}

static void note_outliving_months(VersionImport *import, const ShipSpan *held)
{
    Document *document = import->document;
    const SpoolShip *sent = spool_ship(&document->entries, held->ship);
    if (sent == NULL)
        return;
    for (Month month = month_of(LARGER(held->first, sent->first));
         month <= month_of(SMALLER(held->last, sent->last) - 1); month++) {
        RowRange range = rows_within(held->ship, month, month);
        range.file = import->parsed->file;
        if (!spool_has(&document->entries, held->ship, month) &&
            store_has_entries(import->store, range))
            findings_add_row(&document->findings,
                             (Finding){.code = FINDING_MONTH_OUTLIVES_FILE,
                                       .month = NO_MONTH,
                                       .ship = held->ship,
                                       .file = import->parsed->path,
                                       .figures = {month}},
                             false);
    }
}

static void take_log(VersionImport *import)
{
    Spool *spool = &import->document->entries;
    const Host *host = import->ledger->workspace->host;
    Entries sent = {0};
    EACH (month, &spool->months) {
        spool_load(spool, month, import->parsed, &sent);
        if (host_may_go_on(host, import->ledger->workspace->error))
            take_month(import, month->ship, month->month, &sent);
    }
    EACH (span, &import->held_spans)
        note_outliving_months(import, span);
    EACH (ship, &spool->ships)
        if (!import->only_moves)
            store_add_ship_span(import->store, import->parsed->id,
                                (ShipSpan){ship->ship, ship->first, ship->last});
    error_adopt(import->ledger->workspace->error, &spool->overflow.error);
    LIST_FREE(&sent);
}

/* Those that outlive the version go on counting, with no line. */
static void sift_payments(VersionImport *import)
{
    RowHeaders outliving = {0};
    bool is_old =
        import->parsed->version < store_new_pay_rules_since(import->ledger->workspace->archive);
    payments_keep_paid(&import->sent, is_old);
    payments_part_outliving(&import->held, &import->sent, is_old, &outliving);
    LIST_KEEP(&outliving, header, (*header)->has_moved);
    EACH (header, &outliving)
        touch_row(import, NO_SHIP, *header);
    store_note_version(import->store, KIND_PAYMENTS, NO_SHIP, &outliving, import->parsed);
    LIST_FREE(&outliving);
}

/* Lays those of the version's records that are in `sent` over the file's earlier ones of that ship.
 */
static void take_ship_records(VersionImport *import, const TableSpec *spec, size_t ship)
{
    RowRange range = ALL_TIME(ship);
    range.file = import->parsed->file;
    Arena arena = {0};
    void *held = import->is_first
                     ? NULL
                     : rows_load(import->ledger->workspace, spec, range, &arena, &import->held);
    if (spec->kind == KIND_PAYMENTS)
        sift_payments(import);
    if (spec->outlives != NULL)
        LIST_KEEP(&import->held, row, !spec->outlives(*row, &import->sent, import->parsed));
    lay_over(import, range, range.first, range.end);
    store_add_records(import->store, spec, &import->sent);
    if (ship != NO_SHIP && import->sent.count > 0 && !import->only_moves)
        store_add_ship_span(
            import->store, import->parsed->id,
            (ShipSpan){ship, import->sent.items[0]->at, (*LIST_LAST(&import->sent))->until});
    free(held);
    arena_free(&arena);
}

static void take_records(VersionImport *import)
{
    const TableSpec *spec = file_spec(import->document->kind);
    bool is_by_ship = spec->makes_stale == STALE_ACCOUNTS;
    size_t count = is_by_ship ? workspace_registry(import->ledger->workspace)->ships.count : 1;
    RowHeaders all = {0};
    record_headers(spec, import->document->records, import->document->rows, &all);
    for (size_t i = 0, next = 0; i < count; i++) {
        size_t ship = is_by_ship ? i : NO_SHIP;
        for (import->sent.count = 0; next < all.count && record_ship(spec, all.items[next]) == ship;
             next++) {
            all.items[next]->parsed = import->parsed;
            LIST_ADD(&import->sent, all.items[next]);
        }
        take_ship_records(import, spec, ship);
    }
    LIST_FREE(&all);
}

/* Unknown columns are ignored, so renaming one of fuel would quietly lose its tonnes. */
static void note_changed_columns(Store *store, Document *document, const char *path)
{
    Arena *arena = &document->arena;
    const char *previous = "";
    EACH (ship, &document->entries.ships) {
        const char *columns = store_latest_columns(store, ship->ship, arena);
        if (columns == NULL || strcmp(columns, previous) == 0)
            continue;
        previous = columns;
        Finding finding = {.code = FINDING_COLUMNS_CHANGED,
                           .month = NO_MONTH,
                           .ship = ship->ship,
                           .file = path,
                           .text = columns_missing_from(arena, columns, document->columns),
                           .other_text = columns_missing_from(arena, document->columns, columns)};
        if (finding.text[0] != '\0' || finding.other_text[0] != '\0')
            LIST_ADD(&document->findings, finding);
    }
}

/* A mistyped date, once mended, would otherwise go on counting unseen. */
static void note_outliving_rows(Document *document, const ParsedVersion *parsed,
                                const ParsedVersion *previous)
{
    bool overlaps = previous->first < parsed->last && parsed->first < previous->last;
    if (overlaps && (previous->first < parsed->first || previous->last > parsed->last))
        LIST_ADD(&document->findings,
                 (Finding){.code = FINDING_ROWS_OUTLIVE_FILE,
                           .month = NO_MONTH,
                           .ship = NO_SHIP,
                           .file = parsed->path,
                           .figures = {(double)parsed->first, (double)parsed->last,
                                       (double)previous->first, (double)previous->last}});
}

static void touch_span(Store *store, const ParsedVersion *parsed)
{
    if (parsed->first <= parsed->last)
        store_touch_months(store, month_of(parsed->first), month_of(parsed->last));
}

static void store_findings(Store *store, Document *document, const ParsedVersion *parsed,
                           const ParsedVersion *previous)
{
    if (previous != NULL && !file_spec(document->kind)->is_for_office)
        note_outliving_rows(document, parsed, previous);
    EACH (finding, &document->findings) {
        finding->file = parsed->path; /* it may have been renamed since */
        if (document->entries.ships.count == 1)
            finding->ship = document->entries.ships.items[0].ship;
    }
    store_add_parse_findings(store, parsed, &document->findings);
    if (previous == NULL ? document->findings.count > 0
                         : store_parse_findings_differ(store, parsed, previous))
        touch_span(store, parsed);
}

static void take_rows(VersionImport *import)
{
    (import->document->kind == KIND_LOG ? take_log : take_records)(import);
    LIST_FREE(&import->held_spans);
    LIST_FREE(&import->held);
    LIST_FREE(&import->sent);
}

void ledger_take_lines(Ledger *ledger, const ParsedVersion *parsed, Document *document)
{
    VersionImport import = {.ledger = ledger,
                            .store = ledger->workspace->store,
                            .document = document,
                            .parsed = parsed,
                            .only_moves = true};
    store_spans_of_file(import.store, parsed->file, parsed->first, parsed->last,
                        &import.held_spans);
    take_rows(&import);
}

static int64_t take(Ledger *ledger, ParsedVersion parsed, int64_t record, Document *document,
                    bool is_new_version)
{
    Store *store = ledger->workspace->store;
    ParsedVersions earlier = {0};
    store_parsed_versions_of(store, parsed.file, true, &document->arena, &earlier);
    const ParsedVersion *previous = earlier.count > 0 ? &earlier.items[0].parsed : NULL;
    parsed.rank_ns = previous == NULL ? parsed.rank_ns : LARGER(parsed.rank_ns, previous->rank_ns);
    if (is_new_version)
        note_changed_columns(store, document, parsed.path);
    parsed.is_unreadable = false;
    parsed.first = document->first;
    parsed.last = document->last;
    ParsedFacts facts = {.parsed = parsed,
                         .kind = document->kind,
                         .added = record,
                         .rows = document->rows,
                         .digest = document->digest,
                         .layout = document->layout,
                         .columns = document->columns};
    VersionImport import = {.ledger = ledger,
                            .store = store,
                            .document = document,
                            .parsed = &facts.parsed,
                            .is_first = previous == NULL};
    if (previous != NULL)
        store_spans_of_file(store, parsed.file, parsed.first, parsed.last, &import.held_spans);
    store_add_parsed_version(store, &facts);
    LIST_ADD(&ledger->row_counts, (RowCounts){0});
    take_rows(&import);
    store_findings(store, document, &facts.parsed, previous);
    LIST_FREE(&earlier);
    return facts.parsed.id;
}

/* A time in the future says nothing, so such a file ranks just above those that came before it. */
static int64_t believable_rank(Store *store, int64_t rank_ns, const JournalRecord *version)
{
    enum { RUNNING_SLACK_S = 2 };
    int64_t now_ns = (journal_time(version) + RUNNING_SLACK_S) * NANOSECONDS;
    return rank_ns <= now_ns ? rank_ns : store_latest_rank(store, now_ns) + 1;
}

int64_t ledger_take(Ledger *ledger, const JournalRecord *version, Document *document)
{
    Store *store = ledger->workspace->store;
    ParsedVersion parsed = {.file = store_add_file(store, version->subject),
                            .version = version->number,
                            .path = version->subject,
                            .rank_ns = believable_rank(store, version->modified_ns, version)};
    store_note_change(store, CHANGE_FILE, 0, (size_t)parsed.file);
    return take(ledger, parsed, version->number, document, true);
}

void ledger_take_again(Ledger *ledger, const ParsedFacts *old, int64_t record, Document *document)
{
    Workspace *workspace = ledger->workspace;
    JournalRecord version = store_record(workspace->archive, old->parsed.version, &document->arena);
    ParsedVersion parsed = old->parsed;
    parsed.rank_ns = believable_rank(workspace->store, parsed.rank_ns, &version);
    take(ledger, parsed, record, document, false);
}

/* All the ships that any of its versions has, since a version also drops the others' rows. */
static void touch_file(Ledger *ledger, int64_t file, const char *revised_by)
{
    ShipSpans spans = {0};
    store_spans_of_file(ledger->workspace->store, file, INT64_MIN, INT64_MAX, &spans);
    EACH (span, &spans)
        ledger_touch_row(ledger, span->ship, span->first, revised_by);
    LIST_FREE(&spans);
}

void ledger_retire(Ledger *ledger, const ParsedFacts *facts, int64_t record)
{
    Store *store = ledger->workspace->store;
    const ParsedVersion *parsed = &facts->parsed;
    touch_file(ledger, parsed->file, parsed->path);
    ledger->is_touched[facts->kind] = true;
    touch_span(store, parsed);
    store_note_change(store, CHANGE_FILE, 0, (size_t)parsed->file);
    store_retire_parsed_version(store, parsed->id, record);
}

bool ledger_name(Ledger *ledger, const JournalRecord *record)
{
    Store *store = ledger->workspace->store;
    if (record->action == ACTION_COPY)
        return store_add_name(store, record->detail, record->subject, &record->sha256);
    if (!store_rename_file(store, record->detail, record->subject, &record->sha256))
        return false;
    touch_file(ledger, store_find_file(store, record->subject),
               NULL); /* its months cite it by name */
    return true;
}
