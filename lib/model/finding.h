/* Something that a person should look at. Its words are in report/finding_texts.c. */
#pragma once

#include "base/calendar.h"
#include "base/map.h"
#include "model/doubt.h"
#include "model/line.h"

/* X(NAME, stable code, severity). The store keeps the code, so the order is free. */
#define FINDING_CODES(X)                                                                           \
    X(FILE_REFUSED, "file_refused", ERROR)                                                         \
    X(ROW_SKIPPED, "row_skipped", ERROR)                                                           \
    X(NO_REGISTRY_ROW, "no_registry_row", ERROR)                                                   \
    X(PRICE_MISSING, "price_missing", ERROR)                                                       \
    X(HELD_COVERAGE, "held_incomplete_log", WARNING)                                               \
    X(HELD_NO_FUEL, "held_no_fuel", WARNING)                                                       \
    X(HELD_LARGE_RESULT, "held_large_result", WARNING)                                             \
    X(HELD_ESTIMATED_POWER, "held_estimated_power", WARNING)                                       \
    X(HELD_POWER_ABOVE_BUILT, "held_power_above_built", WARNING)                                   \
    X(HELD_POWER_VS_SPEED, "held_power_vs_speed", WARNING)                                         \
    X(HELD_POWER_VS_FUEL, "held_power_vs_fuel", WARNING)                                           \
    X(HELD_POWER_DECIDES, "held_power_decides", WARNING)                                           \
    X(HELD_PRICE, "held_price", WARNING)                                                           \
    X(HELD_UNREADABLE, "held_unreadable_file", WARNING)                                            \
    X(HELD_DOUBT, "held_doubt", NOTE)                                                              \
    X(HELD_UNREAD_FUEL, "held_unread_fuel", WARNING)                                               \
    X(HELD_BALANCE, "held_balance", WARNING)                                                       \
    X(PRICE_PROVISIONAL, "price_provisional", WARNING)                                             \
    X(CLOSED_DIFFERS, "closed_month_differs", WARNING)                                             \
    X(CLOSED_PRICE_DIFFERS, "closed_price_differs", WARNING)                                       \
    X(MONEY_MOVED, "money_moved", WARNING)                                                         \
    X(SHIP_SILENT, "ship_silent", WARNING)                                                         \
    X(COPIED_LOG, "copied_log", WARNING)                                                           \
    X(FUTURE_MONTH, "future_month", WARNING)                                                       \
    X(LOG_GAP, "log_gap", WARNING)                                                                 \
    X(LONG_DAY, "long_day", WARNING)                                                               \
    X(HOURS_EXCEED_SPAN, "hours_exceed_span", WARNING)                                             \
    X(SAME_REPORT_TIME, "same_report_time", NOTE)                                                  \
    X(IMPOSSIBLE_SPEED, "impossible_speed", WARNING)                                               \
    X(IMPOSSIBLE_POWER, "impossible_power", WARNING)                                               \
    X(POWER_TOO_LOW, "power_too_low", WARNING)                                                     \
    X(IMPOSSIBLE_FUEL, "impossible_fuel", WARNING)                                                 \
    X(MILES_STANDING, "miles_while_standing", NOTE)                                                \
    X(ECONOMY_TOO_SLOW, "economy_too_slow", WARNING)                                               \
    X(ECONOMY_POWER, "economy_power_too_high", WARNING)                                            \
    X(ECONOMY_FUEL, "economy_fuel_too_high", WARNING)                                              \
    X(LOAD_VS_CARGO, "load_against_cargo", WARNING)                                                \
    X(ARRIVED_LATE, "arrived_late", WARNING)                                                       \
    X(MILES_TOO_FEW, "miles_too_few", WARNING)                                                     \
    X(HOURS_VS_PASSAGE, "hours_against_passage", WARNING)                                          \
    X(FUEL_BELOW_POWER, "fuel_below_power", WARNING)                                               \
    X(STANDING_NO_FUEL, "standing_without_fuel", WARNING)                                          \
    X(FUEL_IN_REPAIR, "fuel_in_repair", WARNING)                                                   \
    X(CLOCKS, "clocks_move_too_much", WARNING)                                                     \
    X(ROW_TWICE, "row_given_twice", WARNING)                                                       \
    X(REPORTS_LOST, "reports_lost", WARNING)                                                       \
    X(STATEMENT_DISPROVED, "statement_disproved", WARNING)                                         \
    X(NORM_VS_LOGS, "norm_against_logs", WARNING)                                                  \
    X(BALANCE_DIFFERS, "balance_differs", WARNING)                                                 \
    X(NOT_ECONOMY, "mode_not_economy", NOTE)                                                       \
    X(MODE_NO_SAVING, "mode_saves_no_fuel", WARNING)                                               \
    X(MODE_OFF_CURVE, "mode_off_curve", WARNING)                                                   \
    X(MODE_NO_CURVE, "mode_without_curve", WARNING)                                                \
    X(BELOW_MINIMUM, "below_minimum_speed", NOTE)                                                  \
    X(BARRED_ZONE, "in_barred_zone", NOTE)                                                         \
    X(ECONOMY_EXCEEDS_MONTH, "economy_exceeds_month", WARNING)                                     \
    X(STATEMENT_HOURS, "statement_hours", WARNING)                                                 \
    X(CLAIM_DIFFERS, "claim_differs", WARNING)                                                     \
    X(OVERBURN, "overburn", WARNING)                                                               \
    X(TECHNICAL_NEGATIVE, "technical_negative", NOTE)                                              \
    X(ASSIGNED_OFF_CURVE, "assigned_speed_off_curve", WARNING)                                     \
    X(TABLE_GONE, "table_gone", WARNING)                                                           \
    X(STRAY_FILE, "stray_file", WARNING)                                                           \
    X(NO_NORMS, "series_without_norms", WARNING)                                                   \
    X(SERIES_UNUSED, "series_unused", WARNING)                                                     \
    X(SUPERSEDED, "rows_superseded", WARNING)                                                      \
    X(STATEMENT_SUPERSEDED, "statement_superseded", WARNING)                                       \
    X(PAYMENT_SUPERSEDED, "payment_superseded", WARNING)                                           \
    X(PAYMENT_REPEATED, "payment_repeated", WARNING)                                               \
    X(PAYMENT_UNNAMED, "payment_without_name", WARNING)                                            \
    X(PAYMENT_UNPLACED, "payment_fits_nobody", WARNING)                                            \
    X(PAYMENT_OUTLIVES, "payment_outlives_file", WARNING)                                          \
    X(PAYMENT_DIFFERS, "payment_differs", WARNING)                                                 \
    X(ADJUSTMENT_UNPLACED, "adjustment_fits_nobody", WARNING)                                      \
    X(LIST_TOO_HIGH, "list_asks_too_much", WARNING)                                                \
    X(PAYMENT_IN_DOUBT, "payment_in_doubt", WARNING)                                               \
    X(POST_EMPTY, "post_empty", WARNING)                                                           \
    X(POSITION_UNPAID, "position_unpaid", WARNING)                                                 \
    X(TWO_SHIPS, "person_on_two_ships", WARNING)                                                   \
    X(TWO_HOLDERS, "post_with_two_holders", WARNING)                                               \
    X(TWO_NAMES, "number_with_two_names", WARNING)                                                 \
    X(GETTING_WORSE, "ship_getting_worse", WARNING)                                                \
    X(CORRECTION_KEPT, "correction_kept", WARNING)                                                 \
    X(TOTAL_DIFFERS, "total_differs", WARNING)                                                     \
    X(HOURS_DISAGREE, "hours_disagree", WARNING)                                                   \
    X(COLUMNS_CHANGED, "columns_changed", WARNING)                                                 \
    X(NO_ECONOMY_RULE, "layout_without_economy", WARNING)                                          \
    X(NEGATIVE_FUEL, "negative_consumption", WARNING)                                              \
    X(POWER_ESTIMATED, "power_estimated", NOTE)                                                    \
    X(DELIVERY_ASSUMED, "delivery_assumed", NOTE)                                                  \
    X(STATEMENT_GOVERNS, "statement_governs", NOTE)                                                \
    X(ROWS_OUTLIVE_FILE, "rows_outlive_file", NOTE)                                                \
    X(MONTH_OUTLIVES_FILE, "month_outlives_file", NOTE)                                            \
    X(COLUMNS_IGNORED, "columns_ignored", NOTE)                                                    \
    X(OTHER_ORDERS, "orders_not_economy", NOTE)                                                    \
    X(NOT_RATED, "ship_not_rated", NOTE)                                                           \
    X(LOAD_ASSUMED, "load_assumed", NOTE)                                                          \
    X(UNIT_CONVERTED, "unit_converted", NOTE)                                                      \
    X(RATE_CONVERTED, "rate_converted", NOTE)                                                      \
    X(TEXT_PASSED_OVER, "text_passed_over", NOTE)                                                  \
    X(NO_TABLE, "not_a_table", NOTE)                                                               \
    X(SHEETS_UNREAD, "sheets_unread", NOTE)                                                        \
    X(ENCODING_GUESSED, "encoding_guessed", NOTE)

#define AS_ENUMERATOR(name, code, severity) FINDING_##name,
typedef enum { FINDING_CODES(AS_ENUMERATOR) FINDING_CODE_COUNT } FindingCode;
#undef AS_ENUMERATOR

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

enum { FINDING_FIGURES = 6, NO_MONTH = 0 };
#define NO_SHIP NOT_FOUND

/* What a ship reports, beside what was to be expected. */
typedef struct {
    double reported;
    double expected;
    double basis; /* the figure that `expected` was worked out from, if the message gives it */
} Mismatch;

typedef struct {
    double hours;
    double miles;
    double fuel_t;
} LogTotals;

/* What the logs contradict in a series' row. Each part is empty unless they do. */
typedef struct {
    double assigned_kn;
    double logged_kn;
    double load;
    double burnt_over_norm;
    double curve_over_burnt;
    double curve_kn;
} NormMismatch;

/* Facts only, so that it can be told in either language. A NULL text means none. */
typedef struct {
    FindingCode code;
    Month month;
    size_t ship;
    const char *file;
    int line;
    int last_line;
    int count; /* of the like rows or gaps that it stands for; 0 is 1 */
    /* The store keeps these in order, and a message cites them by place, as {0.1} or {3.$}. Code
     * that reads one uses the name that it has for the finding's code. */
    union {
        double figures[FINDING_FIGURES];
        double first_figure;
        Mismatch mismatch;
        NormMismatch norm;
        double silent_months;
        double vacant_days;
        double unit_factor;
        struct {
            double start, end, hours;
        } gap;
        struct {
            double due, arrived, is_by_log;
        } lateness;
        struct {
            double short_pct, departed, arrived, distance, logged_miles;
        } passage;
        struct {
            double excess_t, forfeited_t;
        } overburn;
        struct {
            double year, year_used, is_missing;
        } price;
        struct {
            double year, price, other_year, other_price;
        } jump;
        struct {
            LogTotals came_in, dropped_out;
        } correction;
        struct {
            double before_t, after_t, difference_t, money;
        } reopening;
        struct {
            double more, less, is_by_order, record, ships;
        } moved;
    };
    const char *text;
    const char *other_text;
    bool is_priced;
    double at_stake_t; /* what its least favourable what-if would take off the saving */
    double at_stake_money;
    Doubt doubt;
    bool is_idle; /* nobody need act on it, whatever its code; not stored */
} Finding;

typedef LIST(Finding) Findings;

const char *finding_key(FindingCode code);
/* Whether it says that a payment is not what it should be, or not whose it should be. */
bool finding_is_pay_difference(FindingCode code);
/* The same, or anything else that the payroll shows to be wrong. */
bool finding_is_about_pay(FindingCode code);
/* Whether it doubts the office's own registry, and not a ship's log. */
bool finding_doubts_registry(FindingCode code);
/* FINDING_CODE_COUNT if there is none. */
FindingCode finding_from_key(const char *key);
Severity finding_severity(const Finding *finding);

/* The reasons that a month gives for being held, as bits. Stored: never reorder. */
typedef uint32_t Holds;

/* A doubt that has no bit of its own has that of FINDING_HELD_DOUBT. */
Holds finding_hold(FindingCode code);
/* The code of the lowest bit. */
FindingCode holds_first(Holds holds);

/* Whether the two tell of the same thing, in the books of two periods. */
bool findings_are_alike(const Finding *a, const Finding *b);
/* Counts a finding about a row into one about like rows. */
void finding_take_in(Finding *like, const Finding *row);
/* Adds a finding about one row, or counts the row into a like finding: the previous one if
 * `continues_run`, and in any case once `findings` has a few. */
void findings_add_row(Findings *findings, Finding finding, bool continues_run);
/* Makes one line of the like notes about each ship-month, for people to read. A ruling keeps its
 * own. */
void findings_fold_notes(Findings *findings);
/* Gravest first, then by what is at stake, ship, month, code and place. */
void findings_sort(Findings *findings);
