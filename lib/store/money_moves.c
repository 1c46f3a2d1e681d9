#include "store/money_moves.h"

#include "store/db.h"
#include "store/parsed_versions.h"

void store_add_money_moves(Store *store, const MoneyMoves *moves)
{
    EACH (move, moves)
        RUN(store, "INSERT INTO money_move VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", as_int(move->month),
            as_int(move->record), as_id(db_ship_id(store, move->ship)), as_text(move->post),
            as_real(move->before), as_real(move->after), as_text(move->file), as_text(move->detail),
            as_int(move->is_by_order));
}

void store_load_money_moves(Store *store, Month month, Arena *arena, MoneyMoves *moves)
{
    moves->count = 0;
    for (Cursor cursor =
             QUERY(store,
                   "SELECT ship, post, before, after, record, file, detail, by_order FROM "
                   "money_move WHERE month = ?1 AND record > (SELECT coalesce(max(reopened), 0) "
                   "FROM closed_month WHERE month = ?1) ORDER BY rowid",
                   as_int(month));
         cursor_next(cursor);)
        LIST_ADD(moves, (MoneyMove){.month = month,
                                    .ship = db_ship_at(cursor, 0),
                                    .post = kept_text(cursor, 1, arena),
                                    .before = real_at(cursor, 2),
                                    .after = real_at(cursor, 3),
                                    .record = int_at(cursor, 4),
                                    .file = kept_text(cursor, 5, arena),
                                    .detail = kept_text(cursor, 6, arena),
                                    .is_by_order = int_at(cursor, 7) != 0});
}

Month store_next_month_moved(Store *store, Month after)
{
    return (Month)QUERY_INT(store, "SELECT min(month) FROM money_move WHERE month > ?",
                            as_int(after));
}

void store_try_other_order(Store *store, int64_t first)
{
    db_script(store, "SAVEPOINT trial");
    RUN(store, "UPDATE parsed_version SET rank_ns = ? - rank_ns WHERE id >= ?", as_int(INT64_MAX),
        as_int(first));
    store_forget_parsed_versions(store);
}

void store_end_trial(Store *store)
{
    db_script(store, "ROLLBACK TO trial; RELEASE trial");
    store_forget_parsed_versions(store);
}
