#include "store/housekeeping.h"

#include "store/db.h"

bool store_has_seen(Store *store, const char *path, FileStamp stamp)
{
    return QUERY_INT(store,
                     "SELECT count(*) FROM seen_file WHERE path = ? AND size = ? AND modified_ns = "
                     "? AND changed_ns = ?",
                     as_text(path), as_int(stamp.size), as_int(stamp.modified_ns),
                     as_int(stamp.changed_ns)) != 0;
}

void store_note_seen(Store *store, const char *path, FileStamp stamp)
{
    RUN(store, "REPLACE INTO seen_file VALUES (?, ?, ?, ?)", as_text(path), as_int(stamp.size),
        as_int(stamp.modified_ns), as_int(stamp.changed_ns));
}

void store_refusals(Store *store, Arena *arena, Refusals *refusals)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT path, line, cause, fault_count, first_month, last_month, "
                               "needs_draft, first_barred, last_barred, ship, may_have_payments "
                               "FROM refused_file ORDER BY path",
                               NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(refusals, (Refusal){.path = kept_text(cursor, 0, arena),
                                     .line = small_at(cursor, 1),
                                     .cause = kept_text(cursor, 2, arena),
                                     .fault_count = (size_t)int_at(cursor, 3),
                                     .first = small_at(cursor, 4),
                                     .last = small_at(cursor, 5),
                                     .needs_draft = int_at(cursor, 6) != 0,
                                     .first_barred = small_at(cursor, 7),
                                     .last_barred = small_at(cursor, 8),
                                     .ship = kept_text(cursor, 9, arena),
                                     .may_have_payments = int_at(cursor, 10) != 0});
}

bool store_is_refused(Store *store, const char *path)
{
    return QUERY_INT(store, "SELECT count(*) FROM refused_file WHERE path = ?", as_text(path)) != 0;
}

void store_note_refusal(Store *store, const Refusal *refusal, const Fault *faults, size_t count)
{
    const Value *values = VALUES(
        as_text(refusal->path), as_int(refusal->line), as_text(refusal->cause),
        as_int((int64_t)refusal->fault_count), as_int(refusal->first), as_int(refusal->last),
        as_int(refusal->needs_draft), as_int(refusal->first_barred), as_int(refusal->last_barred),
        as_text(refusal->ship == NULL ? "" : refusal->ship), as_int(refusal->may_have_payments));
    if (db_int(store,
               "SELECT count(*) FROM refused_file WHERE (path, line, cause, fault_count, "
               "first_month, last_month, needs_draft, first_barred, last_barred, ship, "
               "may_have_payments) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               values) == 0) {
        store_forget_refusal(store, refusal->path);
        db_run(store, "INSERT INTO refused_file VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", values);
        store_touch_months(store, refusal->first, refusal->last);
    }
    for (const Fault *fault = faults; fault < faults + count; fault++)
        RUN(store, "REPLACE INTO fault VALUES (?, ?, ?, ?, ?, ?)", as_text(refusal->path),
            as_int(fault - faults), as_int(fault->line), as_int((int64_t)fault->place),
            as_text(fault->column), as_text(fault->message));
}

void store_load_faults(Store *store, Faults *faults)
{
    Arena *arena = &faults->arena;
    for (Cursor cursor = QUERY(
             store, "SELECT path, line, heading, reason, place FROM fault ORDER BY path, number",
             NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(&faults->list, (Fault){.file = kept_text(cursor, 0, arena),
                                        .line = small_at(cursor, 1),
                                        .column = kept_text(cursor, 2, arena),
                                        .found = "",
                                        .message = kept_text(cursor, 3, arena),
                                        .place = (size_t)int_at(cursor, 4)});
}

void store_forget_refusal(Store *store, const char *path)
{
    if (!store_is_refused(store, path))
        return;
    Month first = 1;
    Month last = 0;
    for (Cursor cursor = QUERY(
             store, "DELETE FROM refused_file WHERE path = ? RETURNING first_month, last_month",
             as_text(path));
         cursor_next(cursor);) {
        first = small_at(cursor, 0);
        last = small_at(cursor, 1);
    }
    RUN(store, "DELETE FROM fault WHERE path = ?", as_text(path));
    store_touch_months(store, first, SMALLER(last, LAST_MONTH));
}

bool store_note_strays(Store *store, const Texts *paths)
{
    bool is_same =
        QUERY_INT(store, "SELECT count(*) FROM stray_file", NO_VALUES) == (int64_t)paths->count;
    EACH (path, paths)
        is_same &=
            QUERY_INT(store, "SELECT count(*) FROM stray_file WHERE path = ?", as_text(*path)) != 0;
    if (is_same)
        return false;
    RUN(store, "DELETE FROM stray_file", NO_VALUES);
    EACH (path, paths)
        RUN(store, "INSERT INTO stray_file VALUES (?)", as_text(*path));
    Month first = 0;
    Month last = 0;
    if (store_touched_range(store, &first, &last))
        store_touch_months(store, first, last);
    return true;
}

#define STEM(path) "lower(substr(" path ", 1, instr(" path ", '.')))"

/* A table that is saved under another ending is not lost, and has taken the old file's place. */
void store_load_registry_findings(Store *store, Arena *arena, Findings *findings)
{
    for (Cursor cursor = QUERY(
             store,
             "WITH latest AS (SELECT subject, sha256, max(number) FROM journal "
             "INDEXED BY journal_by_action WHERE action = 'registry' AND subject "
             "GLOB 'registry/*' GROUP BY subject) "
             "SELECT 1, max(subject), '' FROM latest GROUP BY " STEM(
                 "subject") " HAVING max(sha256) = '' "
                            "UNION ALL SELECT 0, path, (SELECT subject FROM latest WHERE sha256 != "
                            "'' AND " STEM("subject") " = " STEM(
                                "path") ") FROM stray_file WHERE path NOT IN (SELECT subject FROM "
                                        "latest WHERE sha256 != '')",
             NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(findings,
                 (Finding){.code = int_at(cursor, 0) != 0 ? FINDING_TABLE_GONE : FINDING_STRAY_FILE,
                           .month = NO_MONTH,
                           .ship = NO_SHIP,
                           .file = kept_text(cursor, 1, arena),
                           .text = kept_text(cursor, 2, arena)});
}

void store_touch_months(Store *store, Month first, Month last)
{
    for (Month month = first; month <= last; month++)
        RUN(store,
            "INSERT INTO month_change VALUES (?, 1) ON CONFLICT DO UPDATE SET changes = changes + "
            "1",
            as_int(month));
}

int64_t store_month_changes(Store *store, Month first, Month last)
{
    return QUERY_INT(store, "SELECT sum(changes) FROM month_change WHERE month BETWEEN ? AND ?",
                     as_int(first), as_int(last));
}

bool store_touched_range(Store *store, Month *first, Month *last)
{
    *first = LAST_MONTH;
    *last = FIRST_MONTH;
    for (Cursor cursor = QUERY(store,
                               "SELECT month FROM month_change UNION ALL SELECT min(month) FROM "
                               "account WHERE closing = 0 "
                               "UNION ALL SELECT max(month) FROM account WHERE closing = 0",
                               NO_VALUES);
         cursor_next(cursor);) {
        if (!is_null_at(cursor, 0)) {
            *first = SMALLER(*first, month_at(cursor, 0));
            *last = LARGER(*last, month_at(cursor, 0));
        }
    }
    return *first <= *last;
}

void store_note_run(Store *store, const char *time, const char *outcome)
{
    RUN(store, "REPLACE INTO last_run VALUES (1, ?, ?)", as_text(time), as_text(outcome));
}

Time store_last_run(Store *store)
{
    return QUERY_INT(store, "SELECT strftime('%s', time) FROM last_run", NO_VALUES);
}

static ShipStatus ship_status(Store *store, size_t ship, Arena *arena)
{
    Value id = as_int(db_ship_id(store, ship));
    ShipStatus status = {.ship = ship, .file = ""};
    for (Cursor cursor = QUERY(
             store,
             "SELECT e.at + e.span_s, f.path FROM entry e JOIN parsed_version r ON r.id = e.parsed "
             "JOIN "
             "file f ON f.id = r.file "
             "WHERE e.ship = ? AND r.retired IS NULL AND NOT EXISTS (SELECT 1 FROM row_status t "
             "WHERE "
             "(t.kind, t.ship, t.at, t.parsed, t.line) = (0, e.ship, e.at, e.parsed, e.line)) "
             "ORDER BY e.at DESC LIMIT 1",
             id);
         cursor_next(cursor);)
        status = (ShipStatus){ship, true, int_at(cursor, 0), .file = kept_text(cursor, 1, arena)};
    status.last_statement = (Month)QUERY_INT(
        store,
        "SELECT max(s.month) FROM statement s JOIN parsed_version r ON r.id = s.parsed "
        "WHERE s.ship = ? AND r.retired IS NULL",
        id);
    return status;
}

void store_load_status(Store *store, Status *status)
{
    status->last_run = status->outcome = "";
    for (Cursor cursor = QUERY(store, "SELECT time, outcome FROM last_run", NO_VALUES);
         cursor_next(cursor);) {
        status->last_run = kept_text(cursor, 0, &status->arena);
        status->outcome = kept_text(cursor, 1, &status->arena);
    }
    for (size_t ship = 0; ship < store->registry->ships.count; ship++)
        LIST_ADD(&status->ships, ship_status(store, ship, &status->arena));
}
