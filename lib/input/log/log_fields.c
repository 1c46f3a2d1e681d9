#include "input/log/log_fields.h"

#include "input/cell/input_limits.h"
#include "model/entry.h"

#define HOURS .unit = UNIT_HOURS, .optional = true, .most = 24.0 * LONGEST_ENTRY_DAYS

/* A log needs one of several sets of time and fuel columns, so log_map.c checks those. */
static const Field LOG_COLUMNS[LOG_FIELDS] = {
    [LOG_SHIP] = {"ship", "судно|наименование судна|название судна|vessel", .type = FIELD_SHIP,
                  .optional = true},
    [LOG_START] = {"start", "начало", .type = FIELD_TIME, .optional = true},
    [LOG_END] = {"end", "окончание|конец", .type = FIELD_TIME, .optional = true},
    [LOG_DATE] = {"date", "дата", .type = FIELD_TIME, .optional = true},
    [LOG_HOURS] = {"hours", "часы|продолжительность", HOURS},
    [LOG_MODE] = {"mode", "режим", .type = FIELD_WORD, .words = ACTIVITY_WORDS},
    [LOG_LOAD] = {"load", "загрузка", .type = FIELD_WORD, .optional = true, .words = LOAD_WORDS},
    [LOG_VOYAGE] = {"voyage", "рейс|номер рейса|№ рейса", .type = FIELD_NAME, .optional = true},
    [LOG_CARGO] = {"cargo_t", "груз", .unit = UNIT_TONNES, .optional = true},
    [LOG_MILES] = {"miles", "мили|расстояние", .unit = UNIT_MILES},
    [LOG_POWER_KW] = {"power_kw", "мощность", .unit = UNIT_KW, .optional = true},
    [LOG_POWER_PCT] = {"power_pct", "мощность", .unit = UNIT_PERCENT, .optional = true},
    [LOG_UNDERWAY] = {"underway_h", "ходовое время|в ходу", HOURS},
    [LOG_PORT] = {"port_h", "стояночное время|на стоянке", HOURS},
    [LOG_FUEL] = {"fuel_t", "топливо|расход топлива", .unit = UNIT_TONNES, .has_grades = true,
                  .optional = true},
    [LOG_GRADE] = {"grade", "марка|марка топлива", .type = FIELD_NAME, .optional = true},
    [LOG_NOTE] = {"note", "примечание|примечания|notes", .type = FIELD_TEXT, .optional = true},
};

const TableSpec LOG_SPEC = TABLE_SPEC("log", LOG_COLUMNS, Entry);

#define STATED(member) offsetof(Statement, member)
#define CLAIM(in) .unit = (in), .optional = true, .sign = ANY_SIGN

static const Field STATEMENT_COLUMNS[] = {
    {"ship", "судно|vessel", STATED(ship), .type = FIELD_SHIP},
    {"month", "месяц", STATED(month), .type = FIELD_MONTH},
    {"underway_h", "ходовое время|в ходу", STATED(operation.underway_h), .unit = UNIT_HOURS},
    {"port_h", "стояночное время|на стоянке", STATED(operation.port_h), .unit = UNIT_HOURS},
    {"miles", "мили|расстояние", STATED(operation.miles), .unit = UNIT_MILES},
    {"fuel_std_t", "условное топливо", STATED(operation.fuel_std_t), .unit = UNIT_TONNES},
    {"power_factor", "коэффициент мощности", STATED(operation.power_factor), .unit = UNIT_FACTOR,
     .most = 2},
    {"economy_laden_miles", "мили эх в грузу", STATED(economy_miles[LOAD_LADEN]),
     .unit = UNIT_MILES, .optional = true},
    {"economy_laden_h", "часы эх в грузу", STATED(economy_h[LOAD_LADEN]), HOURS},
    {"economy_half_miles", "мили эх в полугрузу", STATED(economy_miles[LOAD_HALF]),
     .unit = UNIT_MILES, .optional = true},
    {"economy_half_h", "часы эх в полугрузу", STATED(economy_h[LOAD_HALF]), HOURS},
    {"economy_ballast_miles", "мили эх в балласте", STATED(economy_miles[LOAD_BALLAST]),
     .unit = UNIT_MILES, .optional = true},
    {"economy_ballast_h", "часы эх в балласте", STATED(economy_h[LOAD_BALLAST]), HOURS},
    {"norm_t", "норма", STATED(claimed_norm_t), .unit = UNIT_TONNES, .optional = true},
    {"result_t", "экономия всего", STATED(claimed_t.result), CLAIM(UNIT_TONNES)},
    {"technical_t", "экономия техническая", STATED(claimed_t.technical), CLAIM(UNIT_TONNES)},
    {"economy_t", "экономия эх", STATED(claimed_t.economy), CLAIM(UNIT_TONNES)},
    {"result_pct", "экономия всего", STATED(claimed_pct.result), CLAIM(UNIT_PERCENT)},
    {"technical_pct", "экономия техническая", STATED(claimed_pct.technical), CLAIM(UNIT_PERCENT)},
    {"economy_pct", "экономия эх", STATED(claimed_pct.economy), CLAIM(UNIT_PERCENT)},
};

const TableSpec STATEMENT_SPEC = TABLE_SPEC("statement", STATEMENT_COLUMNS, Statement);

static const Field PAYMENT_COLUMNS[] = {
    {"period", "период", offsetof(Payment, period), .type = FIELD_PERIOD},
    {"position", "должность", offsetof(Payment, position), .type = FIELD_NAME},
    {"ship", "судно|vessel", offsetof(Payment, ship), FIELD_NAME, .optional = true},
    {"group", "группа", offsetof(Payment, group), FIELD_NAME, .optional = true},
    {"amount", "сумма", offsetof(Payment, amount), .sign = NOT_NEGATIVE},
};

const TableSpec PAYMENT_SPEC = TABLE_SPEC("list of payments", PAYMENT_COLUMNS, Payment);
