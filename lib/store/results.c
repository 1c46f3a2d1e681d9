#include "store/results.h"

#include "store/db.h"
#include "store/findings.h"

#include <string.h>

/* clang-format off */
#define ACCOUNT_FIGURES(X) \
    X(capacity_t, capacity_t) \
    X(power_kw, power_kw) \
    X(norm_main, norm_main) \
    X(norm_aux, norm_aux) \
    X(norm_port, norm_port) \
    X(assigned_laden_kn, assigned_kn[LOAD_LADEN]) \
    X(assigned_half_kn, assigned_kn[LOAD_HALF]) \
    X(assigned_ballast_kn, assigned_kn[LOAD_BALLAST]) \
    X(coverage, coverage) \
    X(underway_h, operation.underway_h) \
    X(port_h, operation.port_h) \
    X(miles, operation.miles) \
    X(fuel_std_t, operation.fuel_std_t) \
    X(power_factor, operation.power_factor) \
    X(co2_per_std_t, co2_per_std_t) \
    X(economy_laden_h, economy_h[LOAD_LADEN]) \
    X(economy_half_h, economy_h[LOAD_HALF]) \
    X(economy_ballast_h, economy_h[LOAD_BALLAST]) \
    X(economy_laden_miles, economy_miles[LOAD_LADEN]) \
    X(economy_half_miles, economy_miles[LOAD_HALF]) \
    X(economy_ballast_miles, economy_miles[LOAD_BALLAST]) \
    X(economy_h, savings.economy_h) \
    X(economy_miles, savings.economy_miles) \
    X(time_gain_h, savings.time_gain_h) \
    X(norm_t, savings.norm_t) \
    X(corrected_norm_t, savings.corrected_norm_t) \
    X(result_t, savings.result_t) \
    X(saving_norm_t, savings.saving_norm_t) \
    X(saving_curve_t, savings.saving_curve_t) \
    X(saving_t, savings.saving_t) \
    X(co2_avoided_t, savings.co2_avoided_t) \
    X(price, price) \
    X(money, money) \
    X(bonus_t, bonus_t) \
    X(power_index, power_index) \
    X(fuel_index, fuel_index) \
    X(at_stake_t, at_stake_t) \
    X(held_t, held_t) \
    X(held_share, held_share) \
    X(could_gain_t, could_gain_t) \
    X(struck_t, struck_t) \
    X(co2_t, co2_t) \
    X(ground_miles, ground_miles) \
    X(log_miles, log_miles) \
    X(near_minimum_h, near_minimum_h) \
    X(below_minimum_h, below_minimum_h)
/* clang-format on */
#define ACCOUNT_COLUMNS                                                                            \
    "ship, series, ship_group, method, from_statement, power_source, natural_costing, holds, "     \
    "sketch, accepted, accepted_as, is_struck_out, lacks_data, copy_of" ACCOUNT_FIGURES(           \
        FIGURE_NAME)

/* clang-format off */
#define MODE_FIGURES(X) \
    X(cargo_t, cargo_t) \
    X(hours, hours) \
    X(miles, miles) \
    X(assigned_kn, assigned_kn) \
    X(time_gain_h, time_gain_h) \
    X(assigned_t_per_mile, assigned_t_per_mile) \
    X(economy_t_per_mile, economy_t_per_mile) \
    X(saving_curve_t, saving_curve_t) \
    X(saving_t, saving_t) \
    X(calorific_factor, calorific_factor) \
    X(natural_t, natural_t) \
    X(price, price) \
    X(money, money)
/* clang-format on */
#define MODE_COLUMNS                                                                               \
    "ship, number, start_time, end_time, voyage, load, file, line, last_line, other_files, "       \
    "grade, verdict, curve_verdict" MODE_FIGURES(FIGURE_NAME)

/* A series with no norms has no assigned speeds, and their columns take no NULL. */
static void add_account(Store *store, const Account *account)
{
    Account *record = &(Account){0};
    *record = *account;
    for (size_t load = 0; load < LOADS; load++)
        record->assigned_kn[load] = figure_or(account->assigned_kn[load], 0);
    uint8_t sketch[sizeof record->sketch]; /* little-endian, on any machine */
    for (size_t i = 0; i < sizeof sketch; i++)
        sketch[i] = (uint8_t)(record->sketch.largest[i / 4] >> (8 * (i % 4)));
    RUN(store,
        "INSERT INTO account (closing, month, " ACCOUNT_COLUMNS
        ") VALUES (0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?" ACCOUNT_FIGURES(FIGURE_SLOT) ")",
        as_int(record->month), as_int(db_ship_id(store, record->ship)), as_text(record->series),
        as_text(record->group), as_int(record->method), as_int(record->from_statement),
        as_int(record->power_source), as_int(record->natural_costing), as_int(record->holds),
        as_blob(sketch, sizeof sketch), as_id(record->accepted),
        as_id((int64_t)record->accepted_as), as_int(record->is_struck_out),
        as_int(record->lacks_data),
        as_id(db_ship_id(store, record->copy_of)) ACCOUNT_FIGURES(FIGURE_VALUE));
}

static void add_mode(Store *store, const Mode *record)
{
    RUN(store,
        "INSERT INTO mode (closing, month, " MODE_COLUMNS
        ") VALUES (0, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?" MODE_FIGURES(FIGURE_SLOT) ")",
        as_int(record->month), as_int(db_ship_id(store, record->ship)), as_int(record->number),
        as_int(record->start), as_int(record->end), as_text(record->voyage), as_int(record->load),
        as_text(record->file), as_int(record->line), as_int(record->last_line),
        as_text(record->other_files), as_text(record->grade), as_int(record->verdict),
        as_int(record->curve_verdict) MODE_FIGURES(FIGURE_VALUE));
}

bool store_clear_month(Store *store, ShipMonth which)
{
    static const char *const deletions[] = {
        "DELETE FROM account WHERE closing = 0 AND month = ? AND ship = ?",
        "DELETE FROM mode WHERE closing = 0 AND month = ? AND ship = ?",
        "DELETE FROM leg WHERE month = ? AND ship = ?",
        "DELETE FROM logged_month WHERE month = ? AND ship = ?",
        "DELETE FROM finding WHERE closing = 0 AND month = ? AND ship = ?",
        "DELETE FROM doubt WHERE closing = 0 AND month = ? AND ship = ?",
        "DELETE FROM balance WHERE closing = 0 AND month = ? AND ship = ?",
    };
    bool had_any = false;
    for (size_t i = 0; i < COUNT(deletions); i++) {
        RUN(store, deletions[i], as_int(which.month), as_int(db_ship_id(store, which.ship)));
        had_any |= sqlite3_changes(store->db) > 0;
    }
    return had_any;
}

void store_add_month(Store *store, ShipMonth which, const Account *account, const Modes *modes,
                     const Legs *legs, const Findings *findings)
{
    Value ship = as_int(db_ship_id(store, which.ship));
    if (account != NULL)
        add_account(store, account);
    EACH (mode, modes)
        add_mode(store, mode);
    EACH (leg, legs)
        RUN(store, "INSERT INTO leg VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            as_int(which.month), ship, as_int(leg - legs->items), as_int(leg->activity),
            as_int(leg->start), as_int(leg->end), as_int(leg->load), as_text(leg->voyage),
            as_text(leg->file), as_int(leg->line), as_int(leg->last_line), as_real(leg->hours),
            as_real(leg->miles));
    store_add_month_findings(store, which.month, findings);
}

void store_set_copy_of(Store *store, ShipMonth which, size_t other_ship)
{
    RUN(store, "UPDATE account SET copy_of = ? WHERE closing = 0 AND month = ? AND ship = ?",
        as_id(db_ship_id(store, other_ship)), as_int(which.month),
        as_int(db_ship_id(store, which.ship)));
}

void store_stated_months(Store *store, int64_t closing, Month month, ShipMonths *months)
{
    for (Cursor cursor = QUERY(
             store, "SELECT ship FROM account WHERE closing = ? AND month = ? AND from_statement",
             as_int(closing), as_int(month));
         cursor_next(cursor);)
        if (db_ship_at(cursor, 0) != NO_SHIP)
            LIST_ADD(months, (ShipMonth){db_ship_at(cursor, 0), month});
}

bool store_has_accounts(Store *store, int64_t closing, Month month)
{
    return QUERY_INT(store, "SELECT EXISTS (SELECT 1 FROM account WHERE closing = ? AND month = ?)",
                     as_int(closing), as_int(month)) != 0;
}

static LogSketch sketch_at(Cursor cursor, int column)
{
    LogSketch sketch = {0};
    const uint8_t *bytes = sqlite3_column_blob(cursor.statement, column);
    size_t size = (size_t)sqlite3_column_bytes(cursor.statement, column);
    for (size_t i = 0; i < size && i < sizeof sketch; i++)
        sketch.largest[i / 4] |= (uint32_t)bytes[i] << (8 * (i % 4));
    return sketch;
}

static void fetch_accounts(Cursor cursor, int64_t closing, Month month, Arena *arena,
                           Accounts *accounts)
{
    while (cursor_next(cursor)) {
        Account *record = &(Account){
            .ship = db_ship_at(cursor, 0),
            .month = month,
            .series = kept_text(cursor, 1, arena),
            .group = kept_text(cursor, 2, arena),
            .method = (Method)enum_at(cursor, 3, METHOD_CURVE),
            .from_statement = int_at(cursor, 4) != 0,
            .power_source = (PowerSource)enum_at(cursor, 5, POWER_STATED),
            .natural_costing = int_at(cursor, 6) != 0,
            .holds = (Holds)int_at(cursor, 7),
            .sketch = sketch_at(cursor, 8),
            .accepted = int_at(cursor, 9),
            .accepted_as = (uint64_t)int_at(cursor, 10),
            .is_struck_out = int_at(cursor, 11) != 0,
            .lacks_data = int_at(cursor, 12) != 0,
            .copy_of = db_ship_at(cursor, 13),
            .closed = closing != LIVE,
        };
        int next_column = 14;
        ACCOUNT_FIGURES(FIGURE_FETCH)
        for (size_t load = 0; load < LOADS; load++)
            record->assigned_kn[load] =
                record->assigned_kn[load] > 0 ? record->assigned_kn[load] : EMPTY;
        if (record->ship != NO_SHIP)
            LIST_ADD(accounts, *record);
    }
}

void store_load_accounts(Store *store, int64_t closing, Month month, Arena *arena,
                         Accounts *accounts)
{
    fetch_accounts(QUERY(store,
                         "SELECT " ACCOUNT_COLUMNS " FROM account WHERE closing = ? AND month = ?",
                         as_int(closing), as_int(month)),
                   closing, month, arena, accounts);
}

Account store_account(Store *store, ShipMonth which, Arena *arena)
{
    Accounts found = {0};
    fetch_accounts(QUERY(store,
                         "SELECT " ACCOUNT_COLUMNS
                         " FROM account WHERE closing = 0 AND month = ? AND ship = ?",
                         as_int(which.month), as_int(db_ship_id(store, which.ship))),
                   LIVE, which.month, arena, &found);
    Account account = found.count > 0 ? found.items[0] : account_none(which.month);
    LIST_FREE(&found);
    return account;
}

void store_load_past(Store *store, int64_t closing, Month month, Arena *arena, PastMonths *months)
{
    for (Cursor cursor =
             QUERY(store,
                   "SELECT ship, ship_group, lacks_data, fuel_std_t, norm_t, saving_t, money, "
                   "time_gain_h, co2_avoided_t FROM account INDEXED BY account_in_brief WHERE "
                   "closing = ? AND month = ?",
                   as_int(closing), as_int(month));
         cursor_next(cursor);)
        if (db_ship_at(cursor, 0) != NO_SHIP)
            LIST_ADD(months, (PastMonth){.ship = db_ship_at(cursor, 0),
                                         .month = month,
                                         .group = kept_text(cursor, 1, arena),
                                         .lacks_data = int_at(cursor, 2) != 0,
                                         .fuel_std_t = real_at(cursor, 3),
                                         .norm_t = real_at(cursor, 4),
                                         .saving_t = real_at(cursor, 5),
                                         .money = real_at(cursor, 6),
                                         .time_gain_h = real_at(cursor, 7),
                                         .co2_avoided_t = real_at(cursor, 8)});
}

void store_load_modes(Store *store, int64_t closing, Month month, Arena *arena, Modes *modes)
{
    for (Cursor cursor =
             QUERY(store, "SELECT " MODE_COLUMNS " FROM mode WHERE closing = ? AND month = ?",
                   as_int(closing), as_int(month));
         cursor_next(cursor);) {
        Mode *record = &(Mode){
            .ship = db_ship_at(cursor, 0),
            .month = month,
            .number = small_at(cursor, 1),
            .start = int_at(cursor, 2),
            .end = int_at(cursor, 3),
            .voyage = kept_text(cursor, 4, arena),
            .load = (Load)enum_at(cursor, 5, LOAD_BALLAST),
            .file = kept_text(cursor, 6, arena),
            .line = small_at(cursor, 7),
            .last_line = small_at(cursor, 8),
            .other_files = kept_text(cursor, 9, arena),
            .grade = kept_text(cursor, 10, arena),
            .verdict = (ModeVerdict)enum_at(cursor, 11, MODE_EXCEEDS_MONTH),
            .curve_verdict = (CurveVerdict)enum_at(cursor, 12, CURVE_NO_SAVING),
        };
        int next_column = 13;
        MODE_FIGURES(FIGURE_FETCH)
        LIST_ADD(modes, *record);
    }
}

static int leg_order(const void *left, const void *right)
{
    const Leg *a = left;
    const Leg *b = right;
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : COMPARE(a->start, b->start);
}

void store_load_legs(Store *store, Month first, Month last, Arena *arena, Legs *legs)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT ship, activity, start_time, end_time, load, hours, miles, "
                               "voyage, file, line, last_line FROM leg WHERE month BETWEEN ? AND ?",
                               as_int(first), as_int(last));
         cursor_next(cursor);)
        LIST_ADD(legs, (Leg){.ship = db_ship_at(cursor, 0),
                             .activity = (Activity)enum_at(cursor, 1, ACTIVITY_WAITING),
                             .start = int_at(cursor, 2),
                             .end = int_at(cursor, 3),
                             .load = (Load)enum_at(cursor, 4, LOAD_BALLAST),
                             .hours = real_at(cursor, 5),
                             .miles = real_at(cursor, 6),
                             .voyage = kept_text(cursor, 7, arena),
                             .file = kept_text(cursor, 8, arena),
                             .line = small_at(cursor, 9),
                             .last_line = small_at(cursor, 10)});
    LIST_SORT(legs, leg_order);
}

void store_add_movement(Store *store, const Movement *movement)
{
    /* A month whose log turns out to be a copy is accounted twice in one batch. */
    RUN(store,
        "INSERT INTO movement VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET after_t = "
        "excluded.after_t, after_money = excluded.after_money",
        as_int(movement->month), as_int(db_ship_id(store, movement->ship)),
        as_int(movement->record), as_real(movement->before_t), as_real(movement->after_t),
        as_real(movement->before_money), as_real(movement->after_money));
}

void store_load_movements(Store *store, Period period, Movements *movements)
{
    for (Cursor cursor = QUERY(store,
                               "SELECT record, ship, month, before_t, after_t, before_money, "
                               "after_money FROM movement m "
                               "WHERE month BETWEEN ? AND ? AND (SELECT listed FROM ship WHERE id "
                               "= m.ship) ORDER BY record, month, ship",
                               as_int(period.first), as_int(period.last));
         cursor_next(cursor);)
        LIST_ADD(movements, (Movement){.record = int_at(cursor, 0),
                                       .ship = db_ship_at(cursor, 1),
                                       .month = month_at(cursor, 2),
                                       .before_t = real_at(cursor, 3),
                                       .after_t = real_at(cursor, 4),
                                       .before_money = real_at(cursor, 5),
                                       .after_money = real_at(cursor, 6)});
}

void store_freeze_accounts(Store *store, Month month, int64_t closing)
{
    RUN(store,
        "INSERT INTO account (closing, month, " ACCOUNT_COLUMNS
        ") SELECT ?, month, " ACCOUNT_COLUMNS " FROM account WHERE closing = 0 AND month = ?",
        as_int(closing), as_int(month));
}

void store_freeze_results(Store *store, Month month, int64_t closing)
{
    static const char *const copies[] = {
        "INSERT INTO mode (closing, month, " MODE_COLUMNS ") SELECT ?, month, " MODE_COLUMNS
        " FROM mode WHERE closing = 0 AND month = ?",
        "INSERT INTO balance SELECT ?, month, " BALANCE_COLUMNS
        ", gap_h FROM balance WHERE closing = 0 AND month = ?",
    };
    store_freeze_accounts(store, month, closing);
    for (size_t i = 0; i < COUNT(copies); i++)
        RUN(store, copies[i], as_int(closing), as_int(month));
    store_freeze_findings(store, month, closing);
}
