#include "store/decisions.h"

#include "base/files.h"
#include "store/db.h"

#define COLUMNS                                                                                    \
    "path, line, kind, month, months, ship, file, reason, by, chain, saved_ns, tried_ns, "         \
    "is_done, outcome, occasion, doubt, code, in_file"

static void fetch(Cursor cursor, Arena *arena, Decisions *decisions)
{
    while (cursor_next(cursor)) {
        PeriodKind months = (PeriodKind)enum_at(cursor, 4, PERIOD_YEAR);
        LIST_ADD(decisions,
                 (Decision){.origin = {kept_text(cursor, 0, arena), small_at(cursor, 1)},
                            .kind = (DecisionKind)enum_at(cursor, 2, DECISION_CLOSE_HELD),
                            .period = months == 0 ? (Period){0}
                                                  : period_holding(months, month_at(cursor, 3)),
                            .ship = kept_text(cursor, 5, arena),
                            .file = kept_text(cursor, 6, arena),
                            .reason = kept_text(cursor, 7, arena),
                            .by = kept_text(cursor, 8, arena),
                            .chain = (uint64_t)int_at(cursor, 9),
                            .saved_ns = int_at(cursor, 10),
                            .tried_ns = int_at(cursor, 11),
                            .is_done = int_at(cursor, 12) != 0,
                            .outcome = kept_text(cursor, 13, arena),
                            .occasion = small_at(cursor, 14),
                            .doubt = kept_text(cursor, 15, arena),
                            .code = kept_text(cursor, 16, arena),
                            .is_in_file = int_at(cursor, 17) != 0});
    }
}

void store_decisions(Store *store, Arena *arena, Decisions *decisions)
{
    fetch(QUERY(store, "SELECT " COLUMNS " FROM decision ORDER BY line", NO_VALUES), arena,
          decisions);
}

void store_decision_files(Store *store, Arena *arena, Texts *paths)
{
    for (Cursor cursor =
             QUERY(store, "SELECT DISTINCT path FROM decision WHERE in_file", NO_VALUES);
         cursor_next(cursor);)
        LIST_ADD(paths, kept_text(cursor, 0, arena));
}

void store_add_code_step(Store *store, const CodeStep *step)
{
    RUN(store, "REPLACE INTO code_step VALUES (?, ?, ?, ?)", as_text(step->before),
        as_text(step->rows), as_text(step->after), as_text(step->doubts));
}

void store_code_steps(Store *store, const char *before, Arena *arena, CodeSteps *steps)
{
    steps->count = 0;
    for (Cursor cursor = QUERY(store, "SELECT rows, after, doubts FROM code_step WHERE before = ?",
                               as_text(before));
         cursor_next(cursor);)
        LIST_ADD(steps, (CodeStep){before, kept_text(cursor, 0, arena), kept_text(cursor, 1, arena),
                                   kept_text(cursor, 2, arena)});
}

void store_set_decisions(Store *store, const char *path, const Decisions *decisions)
{
    RUN(store, "UPDATE decision SET in_file = 0 WHERE path = ? AND in_file", as_text(path));
    EACH (row, decisions)
        RUN(store,
            "REPLACE INTO decision (" COLUMNS
            ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1)",
            as_text(path), as_int(row->origin.line), as_int(row->kind), as_int(row->period.first),
            as_int(row->period.kind), as_text(row->ship), as_text(row->file), as_text(row->reason),
            as_text(row->by), as_int((int64_t)row->chain), as_int(row->saved_ns),
            as_int(row->tried_ns), as_int(row->is_done), as_text(row->outcome),
            as_int(row->occasion), as_text(row->doubt), as_text(row->code));
}

void store_recent_decisions(Store *store, size_t most, Arena *arena, Decisions *decisions)
{
    fetch(QUERY(store,
                "SELECT " COLUMNS " FROM decision GROUP BY tried_ns ORDER BY tried_ns DESC LIMIT ?",
                as_int((int64_t)most)),
          arena, decisions);
}

static int64_t id_of(const Store *store, ChangeKind kind, size_t which)
{
    return kind == CHANGE_FIGURES || kind == CHANGE_RULING ? db_ship_id(store, which)
                                                           : (int64_t)which;
}

void store_note_change(Store *store, ChangeKind kind, Month month, size_t which)
{
    RUN(store, "REPLACE INTO last_change VALUES (?, ?, ?, ?)", as_int(kind), as_int(month),
        as_int(id_of(store, kind, which)), as_int(stamp_now_ns()));
}

int64_t store_last_change(Store *store, ChangeKind kind, Month month, size_t which)
{
    return QUERY_INT(
        store,
        "SELECT max(changed_ns) FROM last_change WHERE kind = ? AND month = ? AND ?3 IN (0, id)",
        as_int(kind), as_int(month), as_int(id_of(store, kind, which)));
}
