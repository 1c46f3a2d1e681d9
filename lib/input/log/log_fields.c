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
    [LOG_GRADE] = {"grade", SPELT("log column", "grade|fuel_type|fuel type|fuel_grade|fuel grade"),
                   .type = FIELD_NAME, .optional = true},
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
                            .makes_stale = STALE_ACCOUNTS,
                            .adds_minutes = true};
