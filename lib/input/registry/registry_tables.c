#include "input/registry/registry_tables.h"

#define IN(Record, member) offsetof(Record, member)
#define SPEED .unit = UNIT_KNOTS, .least = 1, .most = 60
#define NORM .optional = true, .most = 2, .hint = DEFERRED(" kg/kW·h: write 232 g as 0.232")
#define SHARE .unit = UNIT_FACTOR, .most = 1.5, .hint = DEFERRED(": write 95% as 0.95")

static const Field SERIES_FIELDS[] = {
    {"series", SPELT("series column", "series"), IN(Series, name), .type = FIELD_NAME},
    {"from", SPELT("series column", "from"), IN(Series, from), FIELD_FROM, .optional = true},
    {"capacity_t", SPELT("series column", "capacity_t"), IN(Series, capacity_t),
     .unit = UNIT_TONNES, .sign = POSITIVE},
    {"power_kw", SPELT("series column", "power_kw"), IN(Series, power_kw), .unit = UNIT_KW,
     .least = 20, .most = 500000},
    {"speed_laden_kn", SPELT("series column", "speed_laden_kn"), IN(Series, speed_kn[LOAD_LADEN]),
     SPEED},
    {"speed_half_kn", SPELT("series column", "speed_half_kn"), IN(Series, speed_kn[LOAD_HALF]),
     SPEED, .optional = true},
    {"speed_ballast_kn", SPELT("series column", "speed_ballast_kn"),
     IN(Series, speed_kn[LOAD_BALLAST]), SPEED},
    {"speed_factor", SPELT("series column", "speed_factor"), IN(Series, speed_factor), SHARE,
     .least = 0.1},
    {"norm_main", SPELT("series column", "norm_main"), IN(Series, norm_main), NORM},
    {"norm_aux", SPELT("series column", "norm_aux"), IN(Series, norm_aux), NORM},
    {"norm_port", SPELT("series column", "norm_port"), IN(Series, norm_port), NORM},
    {"power_factor", SPELT("series column", "power_factor"), IN(Series, power_factor), SHARE,
     .least = 0.05},
    {"plant", SPELT("series column", "plant"), IN(Series, plant), FIELD_WORD, .optional = true,
     .words = PLANT_WORDS},
    {"method", SPELT("series column", "method"), IN(Series, method), FIELD_WORD,
     .words = METHOD_WORDS},
    {"minimum_laden_kn", SPELT("series column", "minimum_laden_kn"), IN(Series, minimum_laden_kn),
     SPEED, .optional = true},
    {"minimum_ballast_kn", SPELT("series column", "minimum_ballast_kn"),
     IN(Series, minimum_ballast_kn), SPEED, .optional = true},
    {"avoid_kn", SPELT("series column", "avoid_kn"), IN(Series, avoid), FIELD_ZONES, UNIT_KNOTS,
     .optional = true},
};

static const Field SHIP_FIELDS[] = {
    {"ship", SPELT("ship column", "ship"), IN(Posting, ship), .type = FIELD_NAME},
    {"from", SPELT("ship column", "from"), IN(Posting, from), FIELD_FROM, .optional = true},
    {"until", SPELT("ship column", "until"), IN(Posting, until), FIELD_UNTIL, .optional = true},
    {"series", SPELT("ship column", "series"), IN(Posting, series), .type = FIELD_NAME},
    {"group", SPELT("ship column", "group"), IN(Posting, group), .type = FIELD_NAME},
    {"imo", SPELT("ship column", "imo"), IN(Posting, imo), FIELD_NAME, .optional = true},
    {"aliases", SPELT("ship column", "aliases"), IN(Posting, aliases), FIELD_TEXT,
     .optional = true},
    {"type", SPELT("ship column", "type"), IN(Posting, type_text), FIELD_TEXT, .optional = true,
     .words = SHIP_TYPE_WORDS},
    {"dwt", SPELT("ship column", "dwt"), IN(Posting, dwt_text), FIELD_TEXT, .optional = true},
    {"gt", SPELT("ship column", "gt"), IN(Posting, gt_text), FIELD_TEXT, .optional = true},
};

static const Field FUEL_FIELDS[] = {
    {"grade", SPELT("fuel column", "grade"), IN(Grade, name), .type = FIELD_NAME},
    {"calorific_factor", SPELT("fuel column", "calorific_factor"), IN(Grade, calorific_factor),
     .unit = UNIT_FACTOR, .least = 0.1, .most = 5},
    {"co2_factor", SPELT("fuel column", "co2_factor"), IN(Grade, co2_factor), .optional = true,
     .most = 5},
    {"aliases", SPELT("fuel column", "aliases"), IN(Grade, aliases), FIELD_TEXT, .optional = true},
    {"density", SPELT("fuel column", "density"), IN(Grade, density_text), FIELD_TEXT,
     .optional = true},
};

static const Field PRICE_FIELDS[] = {
    {"year", SPELT("price column", "year"), IN(Price, year), FIELD_WHOLE, .least = FIRST_YEAR - 1,
     .most = LAST_YEAR},
    {"grade", SPELT("price column", "grade"), IN(Price, grade), .type = FIELD_NAME},
    {"price", SPELT("price column", "price"), IN(Price, price), .may_be_blank = true,
     .is_money = true, .sign = POSITIVE},
};

static const Field CURVE_FIELDS[] = {
    {"series", SPELT("curve column", "series"), IN(CurvePoint, series), .type = FIELD_NAME},
    {"from", SPELT("curve column", "from"), IN(CurvePoint, from), FIELD_FROM, .optional = true},
    {"load", SPELT("curve column", "load"), IN(CurvePoint, load), FIELD_WORD, .words = LOAD_WORDS},
    {"speed_kn", SPELT("curve column", "speed_kn"), IN(CurvePoint, speed_kn), SPEED},
    {"fuel_t_per_mile", SPELT("curve column", "fuel_t_per_mile"), IN(CurvePoint, fuel_t_per_mile),
     .unit = UNIT_TONNES, .sign = POSITIVE, .most = 3,
     .hint = DEFERRED(" t a mile: write 65 kg as 0.065")},
    {"grade", SPELT("curve column", "grade"), IN(CurvePoint, grade), .type = FIELD_NAME},
};

static const Field BONUS_FIELDS[] = {
    {"from", SPELT("bonus column", "from"), IN(Rate, from), FIELD_FROM, .optional = true},
    {"position", SPELT("bonus column", "position"), IN(Rate, position), .type = FIELD_NAME},
    {"level", SPELT("bonus column", "level"), IN(Rate, level), FIELD_WORD, .words = LEVEL_WORDS},
    {"percent", SPELT("bonus column", "percent"), IN(Rate, percent), .unit = UNIT_PERCENT,
     .may_be_blank = true, .most = 100},
};

static const Field CREW_FIELDS[] = {
    {"person", SPELT("crew column", "person"), IN(Tenure, person), .type = FIELD_NAME},
    {"number", SPELT("crew column", "number"), IN(Tenure, number), FIELD_NAME, .optional = true},
    {"position", SPELT("crew column", "position"), IN(Tenure, position), .type = FIELD_NAME},
    {"ship", SPELT("crew column", "ship"), IN(Tenure, ship), FIELD_NAME, .optional = true},
    {"group", SPELT("crew column", "group"), IN(Tenure, group), FIELD_NAME, .optional = true},
    {"from", SPELT("crew column", "from"), IN(Tenure, from), .type = FIELD_DAY},
    {"until", SPELT("crew column", "until"), IN(Tenure, until), FIELD_DAY, .optional = true},
};

static const Field TARGET_FIELDS[] = {
    {"year", SPELT("target column", "year"), IN(Target, year), FIELD_WHOLE, .least = FIRST_YEAR,
     .most = LAST_YEAR},
    {"group", SPELT("target column", "group"), IN(Target, group), FIELD_NAME, .optional = true},
    {"ship", SPELT("target column", "ship"), IN(Target, ship), FIELD_NAME, .optional = true},
    {"saving_t", SPELT("target column", "saving_t"), IN(Target, saving_t), .unit = UNIT_TONNES},
};

static const Field SETTING_FIELDS[] = {
    {"setting", SPELT("setting column", "setting"), IN(SettingRow, setting), .type = FIELD_NAME},
    {"value", SPELT("setting column", "value"), IN(SettingRow, value), FIELD_TEXT,
     .may_be_blank = true},
    {"meaning", SPELT("setting column", "meaning"), IN(SettingRow, meaning), FIELD_TEXT,
     .optional = true},
};

const TableSpec REGISTRY_SPECS[REGISTRY_TABLES] = {
    {TABLE_OF("settings", SETTING_FIELDS, SettingRow), .makes_stale = STALE_READING},
    {TABLE_OF("fuels", FUEL_FIELDS, Grade), .makes_stale = STALE_READING},
    {TABLE_OF("series", SERIES_FIELDS, Series), .makes_stale = STALE_READING},
    {TABLE_OF("ships", SHIP_FIELDS, Posting), .makes_stale = STALE_READING},
    {TABLE_OF("prices", PRICE_FIELDS, Price), .makes_stale = STALE_ACCOUNTS},
    {TABLE_OF("curves", CURVE_FIELDS, CurvePoint), .makes_stale = STALE_ACCOUNTS},
    {TABLE_OF("bonus", BONUS_FIELDS, Rate), .makes_stale = STALE_PAY},
    {TABLE_OF("crew", CREW_FIELDS, Tenure), .makes_stale = STALE_PAY, .is_personal = true},
    {TABLE_OF("targets", TARGET_FIELDS, Target), .makes_stale = STALE_PAY},
};

static const Word COSTING_WORDS[] = {
    {NC_("costing", "standard"), ""}, {NC_("costing", "natural"), ""}, {0}};
static const Word BONUS_BASE_WORDS[] = {
    {NC_("bonus base", "full"), "saving|standard"}, {NC_("bonus base", "capped"), ""}, {0}};

static const Word DOCUMENT_WORDS[] = {
    {NC_("documents", "all"), ""}, {NC_("documents", "periods"), ""}, {0}};

static const Field SETTINGS[] = {
    {"company", SPELT("setting", "company"), IN(Settings, company), .type = FIELD_NAME},
    {"language", SPELT("setting", "language"), IN(Settings, language), FIELD_WORD,
     .words = LANGUAGE_WORDS},
    {"currency", SPELT("setting", "currency"), IN(Settings, currency), .type = FIELD_NAME},
    {"utc_offset", SPELT("setting", "utc_offset"), IN(Settings, utc_offset), .type = FIELD_OFFSET},
    {"dates", SPELT("setting", "dates"), IN(Settings, dates), FIELD_WORD,
     .words = DATE_ORDER_WORDS},
    {"costing", SPELT("setting", "costing"), IN(Settings, costing), FIELD_WORD,
     .words = COSTING_WORDS},
    {"bonus_base", SPELT("setting", "bonus_base"), IN(Settings, bonus_base), FIELD_WORD,
     .words = BONUS_BASE_WORDS},
    {"laden_from_pct", SPELT("setting", "laden_from_pct"), IN(Settings, laden_from_pct),
     .unit = UNIT_PERCENT, .least = 1, .most = 100},
    {"ballast_below_pct", SPELT("setting", "ballast_below_pct"), IN(Settings, ballast_below_pct),
     .unit = UNIT_PERCENT, .most = 100},
    {"balance_warn_t", SPELT("setting", "balance_warn_t"), IN(Settings, balance_warn_t),
     .unit = UNIT_TONNES},
    {"balance_hold_t", SPELT("setting", "balance_hold_t"), IN(Settings, balance_hold_t),
     .unit = UNIT_TONNES},
    {"balance_hold_pct", SPELT("setting", "balance_hold_pct"), IN(Settings, balance_hold_pct),
     .unit = UNIT_PERCENT},
    {"delivery_above_t", SPELT("setting", "delivery_above_t"), IN(Settings, delivery_above_t),
     .unit = UNIT_TONNES},
    {"documents", SPELT("setting", "documents"), IN(Settings, documents), FIELD_WORD,
     .words = DOCUMENT_WORDS},
    {"approver_post", SPELT("setting", "approver_post"), IN(Settings, approver_post),
     .type = FIELD_NAME},
    {"approver", SPELT("setting", "approver"), IN(Settings, approver), .type = FIELD_NAME},
    {"department_head", SPELT("setting", "department_head"), IN(Settings, department_head),
     .type = FIELD_NAME},
    {"chief_accountant", SPELT("setting", "chief_accountant"), IN(Settings, chief_accountant),
     .type = FIELD_NAME},
};

const TableSpec SETTINGS_SPEC = TABLE_SPEC("settings", SETTINGS, Settings);
