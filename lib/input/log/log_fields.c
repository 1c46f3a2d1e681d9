#include "input/log/log_fields.h"

#include "input/cell/input_limits.h"
#include "model/entry.h"

#define HOURS .unit = UNIT_HOURS, .optional = true, .most = 24.0 * LONGEST_ENTRY_DAYS
#define FOR_LAYOUTS .optional = true, .is_for_layouts = true

/* A log needs one of several sets of time and fuel columns, so log_map.c checks those. */
static const Field LOG_COLUMNS[LOG_FIELDS] = {
    [LOG_SHIP] = {"ship", SPELT("log column", "ship|vessel"), .type = FIELD_SHIP, .optional = true},
    [LOG_START] =
        {"start", SPELT("log column", "start"), .type = FIELD_TIME, .optional = true,
         .hint = {N_("When the row begins. Start a new row whenever the mode or the load changes."),
                  NC_("example", "2025-03-10 12:00")}},
    [LOG_END] = {"end", SPELT("log column", "end"), .type = FIELD_TIME, .optional = true,
                 .hint = {N_("When the row ends, and the next one begins."),
                          NC_("example", "2025-03-11 12:00")}},
    [LOG_DATE] = {"date", SPELT("log column", "date"), .type = FIELD_TIME, .optional = true},
    [LOG_HOURS] = {"hours", SPELT("log column", "hours"), HOURS},
    [LOG_MODE] = {"mode", SPELT("log column", "mode"), .type = FIELD_WORD, .words = ACTIVITY_WORDS,
                  .hint = {N_("Economy is only slow steaming by choice, to use spare time. "
                              "Weather, ice and narrows are "
                              "reduced speed (§1.1.5).")}},
    [LOG_LOAD] = {"load", SPELT("log column", "load"), .type = FIELD_WORD, .optional = true,
                  .words = LOAD_WORDS},
    [LOG_VOYAGE] = {"voyage", SPELT("log column", "voyage"), .type = FIELD_NAME, .optional = true},
    [LOG_CARGO] = {"cargo_t", SPELT("log column", "cargo_t"), .unit = UNIT_TONNES, .optional = true,
                   .hint = {N_("The cargo on board, in tonnes."), "11500"}},
    [LOG_MILES] = {"miles", SPELT("log column", "miles"), .unit = UNIT_MILES},
    [LOG_POWER_KW] = {"power_kw", SPELT("log column", "power_kw"), .unit = UNIT_KW,
                      .optional = true,
                      .hint = {N_("The main engine's mean power under way, in kW."), "4400"}},
    [LOG_POWER_PCT] = {"power_pct", SPELT("log column", "power_pct"), .unit = UNIT_PERCENT,
                       .optional = true},
    [LOG_UNDERWAY] = {"underway_h", SPELT("log column", "underway_h"), HOURS},
    [LOG_PORT] = {"port_h", SPELT("log column", "port_h"), HOURS},
    [LOG_FUEL] = {"fuel_t", SPELT("log column", "fuel_t"), .unit = UNIT_TONNES, .may_be_rate = true,
                  .has_grades = true, .optional = true,
                  .hint = {N_("Natural tonnes of this grade burnt in the row's time, by all "
                              "engines and boilers."),
                           NC_("example", "17.2")}},
    [LOG_GRADE] = {"grade", SPELT("log column", "grade"), .type = FIELD_NAME, .optional = true},
    [LOG_NOTE] = {"note", SPELT("log column", "note|notes"), .type = FIELD_TEXT, .optional = true,
                  .hint = {N_("Any remark. It moves no figure.")}},
    [LOG_REMAINING] = {"rob_t", SPELT("log column", "rob_t"), .unit = UNIT_TONNES,
                       .has_grades = true, .optional = true,
                       .hint = {N_("Tonnes of this grade on board at the row's end. May be empty."),
                                NC_("example", "412.5")}},
    [LOG_BUNKERED] =
        {"bunkered_t", SPELT("log column", "bunkered_t"), .unit = UNIT_TONNES, .has_grades = true,
         .optional = true, .sign = ANY_SIGN,
         .hint = {N_(
             "Tonnes of this grade taken on board; negative for a discharge. May be empty.")}},
    [LOG_SPEED] = {"speed_kn", SPELT("log column", "speed_kn|speed"), .unit = UNIT_KNOTS,
                   .optional = true, .most = 100, .stands_in_for = "miles"},
    [LOG_ZONE] = {"utc_offset", SPELT("log column", "utc_offset|zone|time zone|timezone"),
                  .type = FIELD_OFFSET, .optional = true},
    [LOG_GROUND_MILES] = {"ground_miles", SPELT("log column", "ground_miles"), .unit = UNIT_MILES,
                          .optional = true},
    [LOG_LATITUDE] = {"lat", SPELT("log column", "lat|latitude"), .type = FIELD_TEXT,
                      .optional = true},
    [LOG_LONGITUDE] = {"lon", SPELT("log column", "lon|long|longitude"), .type = FIELD_TEXT,
                       .optional = true},
    [LOG_POSITION] = {"position", SPELT("log column", "position"), .type = FIELD_TEXT,
                      .optional = true},
    [LOG_IGNORE] = {"ignore", SPELT("log column", "ignore"), .type = FIELD_TEXT, FOR_LAYOUTS},
    [LOG_SAILING] = {"sailing_h", "", HOURS, .is_for_layouts = true},
    [LOG_MANOEUVRE] = {"manoeuvre_h", "", HOURS, .is_for_layouts = true},
    [LOG_STOPPED] = {"stopped_h", "", HOURS, .is_for_layouts = true},
    [LOG_WORK] = {"work_kwh", "", .unit = UNIT_KWH, FOR_LAYOUTS},
    [LOG_ORDER] = {"order", "", .type = FIELD_NAME, FOR_LAYOUTS},
};

const TableSpec LOG_SPEC = {.name = "log",
                            .purpose =
                                N_("The engine log. Each row is a stretch of time in one mode."),
                            .fields = LOG_COLUMNS,
                            .field_count = LOG_FIELDS,
                            .record_size = sizeof(Entry),
                            .adds_minutes = true};

#define ECONOMY_MILES_HINT                                                                         \
    .hint = {N_("Miles run in economy modes at this load. Empty if there were none."), "1300"}
#define ECONOMY_HOURS_HINT                                                                         \
    .hint = {N_("Hours in economy modes at this load. Empty if there were none."), "100"}
#define CLAIM_HINT                                                                                 \
    .hint = {                                                                                      \
        N_("The ship's own figure (App. 7). It is compared with ours, and never paid on. May be "  \
           "empty.")}
#define STATED(member) offsetof(Statement, member)
#define CLAIM(in) .unit = (in), .optional = true, .sign = ANY_SIGN

static const Field STATEMENT_COLUMNS[] = {
    {"ship", SPELT("statement column", "ship|vessel"), STATED(ship), .type = FIELD_SHIP},
    {"month", SPELT("statement column", "month"), STATED(month), .type = FIELD_MONTH,
     .hint = {N_("The month that is reported, like 2025-03."), "2025-03"}},
    {"underway_h", SPELT("statement column", "underway_h"), STATED(operation.underway_h),
     .unit = UNIT_HOURS, .hint = {N_("The month's hours under way, Zx."), "430"}},
    {"port_h", SPELT("statement column", "port_h"), STATED(operation.port_h), .unit = UNIT_HOURS,
     .hint = {N_("The month's hours standing, Zc, without repairs."), "314"}},
    {"miles", SPELT("statement column", "miles"), STATED(operation.miles), .unit = UNIT_MILES},
    {"fuel_std_t", SPELT("statement column", "fuel_std_t"), STATED(operation.fuel_std_t),
     .unit = UNIT_TONNES,
     .hint = {N_("All the fuel burnt in the month, in tonnes of standard fuel."), "418"}},
    {"power_factor", SPELT("statement column", "power_factor"), STATED(operation.power_factor),
     .unit = UNIT_FACTOR, .most = 2},
    {"economy_laden_miles", SPELT("statement column", "economy_laden_miles"),
     STATED(economy_miles[LOAD_LADEN]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_laden_h", SPELT("statement column", "economy_laden_h"), STATED(economy_h[LOAD_LADEN]),
     HOURS, ECONOMY_HOURS_HINT},
    {"economy_half_miles", SPELT("statement column", "economy_half_miles"),
     STATED(economy_miles[LOAD_HALF]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_half_h", SPELT("statement column", "economy_half_h"), STATED(economy_h[LOAD_HALF]),
     HOURS, ECONOMY_HOURS_HINT},
    {"economy_ballast_miles", SPELT("statement column", "economy_ballast_miles"),
     STATED(economy_miles[LOAD_BALLAST]), .unit = UNIT_MILES, .optional = true, ECONOMY_MILES_HINT},
    {"economy_ballast_h", SPELT("statement column", "economy_ballast_h"),
     STATED(economy_h[LOAD_BALLAST]), HOURS, ECONOMY_HOURS_HINT},
    {"norm_t", SPELT("statement column", "norm_t"), STATED(claimed_norm_t), .unit = UNIT_TONNES,
     .optional = true, CLAIM_HINT},
    {"result_t", SPELT("statement column", "result_t"), STATED(claimed_t.result),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"technical_t", SPELT("statement column", "technical_t"), STATED(claimed_t.technical),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"economy_t", SPELT("statement column", "economy_t"), STATED(claimed_t.economy),
     CLAIM(UNIT_TONNES), CLAIM_HINT},
    {"result_pct", SPELT("statement column", "result_pct"), STATED(claimed_pct.result),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
    {"technical_pct", SPELT("statement column", "technical_pct"), STATED(claimed_pct.technical),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
    {"economy_pct", SPELT("statement column", "economy_pct"), STATED(claimed_pct.economy),
     CLAIM(UNIT_PERCENT), CLAIM_HINT},
};

const TableSpec STATEMENT_SPEC = {
    .name = "statements",
    .purpose = N_("The monthly statement. It stands in for a log that is missing or incomplete."),
    .fields = STATEMENT_COLUMNS,
    .field_count = COUNT(STATEMENT_COLUMNS),
    .record_size = sizeof(Statement),
    .has_amounts = true};

static const Field PAYMENT_COLUMNS[] = {
    {"period", SPELT("payment column", "period"), offsetof(Payment, period), .type = FIELD_PERIOD},
    {"position", SPELT("payment column", "position"), offsetof(Payment, position),
     .type = FIELD_NAME},
    {"ship", SPELT("payment column", "ship|vessel"), offsetof(Payment, ship), FIELD_NAME,
     .optional = true},
    {"group", SPELT("payment column", "group"), offsetof(Payment, group), FIELD_NAME,
     .optional = true},
    {"amount", SPELT("payment column", "amount"), offsetof(Payment, amount), .is_money = true,
     .sign = ANY_SIGN,
     .hint = {N_("The amount that was paid. A negative one takes a payment back."), "12500"}},
    {"person", SPELT("payment column", "person"), offsetof(Payment, person), FIELD_NAME,
     .optional = true},
    {"number", SPELT("payment column", "number|personnel number"), offsetof(Payment, number),
     FIELD_NAME, .optional = true},
    {"date", SPELT("payment column", "date"), offsetof(Payment, date), FIELD_DAY, .optional = true,
     .hint = {N_("The day on which it was paid. May be empty."), "2025-04-15"}},
    {"document", SPELT("payment column", "document"), offsetof(Payment, document), FIELD_NAME,
     .optional = true,
     .hint = {N_("The number of the order or list. Another row with the same document corrects "
                 "this one. "
                 "May be empty."),
              "17"}},
};

const TableSpec PAYMENT_SPEC = {.name = "payments",
                                .purpose = N_("The bonuses and advances that were paid."),
                                .fields = PAYMENT_COLUMNS,
                                .field_count = COUNT(PAYMENT_COLUMNS),
                                .record_size = sizeof(Payment),
                                .has_amounts = true,
                                .is_personal = true};
