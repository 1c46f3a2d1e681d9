#include "input/registry/registry_tables.h"

#define IN(Record, member) offsetof(Record, member)
#define SPEED .unit = UNIT_KNOTS, .least = 1, .most = 60
#define NORM .optional = true, .most = 2, .hint = " kg/kW·h: write 232 g as 0.232"
#define SHARE .unit = UNIT_FACTOR, .most = 1.5, .hint = ": write 95% as 0.95"

static const Field SERIES_FIELDS[] = {
    {"series", "серия", IN(Series, name), .type = FIELD_NAME},
    {"from", "с|действует с", IN(Series, from), FIELD_FROM, .optional = true},
    {"capacity_t", "грузоподъемность", IN(Series, capacity_t), .unit = UNIT_TONNES,
     .sign = POSITIVE},
    {"power_kw", "мощность", IN(Series, power_kw), .unit = UNIT_KW, .least = 20, .most = 500000},
    {"speed_laden_kn", "скорость в грузу", IN(Series, speed_kn[LOAD_LADEN]), SPEED},
    {"speed_half_kn", "скорость в полугрузу", IN(Series, speed_kn[LOAD_HALF]), SPEED,
     .optional = true},
    {"speed_ballast_kn", "скорость в балласте", IN(Series, speed_kn[LOAD_BALLAST]), SPEED},
    {"speed_factor", "коэффициент скорости", IN(Series, speed_factor), SHARE, .least = 0.1},
    {"norm_main", "норма гд", IN(Series, norm_main), NORM},
    {"norm_aux", "норма вм в ходу", IN(Series, norm_aux), NORM},
    {"norm_port", "норма на стоянке", IN(Series, norm_port), NORM},
    {"power_factor", "коэффициент мощности", IN(Series, power_factor), SHARE, .least = 0.05},
    {"plant", "установка", IN(Series, plant), FIELD_WORD, .optional = true, .words = PLANT_WORDS},
    {"method", "метод", IN(Series, method), FIELD_WORD, .words = METHOD_WORDS},
    {"minimum_laden_kn", "минимальная в грузу", IN(Series, minimum_laden_kn), SPEED,
     .optional = true},
    {"minimum_ballast_kn", "минимальная в балласте", IN(Series, minimum_ballast_kn), SPEED,
     .optional = true},
    {"avoid_kn", "запретные зоны", IN(Series, avoid), FIELD_ZONES, UNIT_KNOTS, .optional = true},
};

static const Field SHIP_FIELDS[] = {
    {"ship", "судно", IN(Posting, ship), .type = FIELD_NAME},
    {"from", "с|действует с", IN(Posting, from), FIELD_FROM, .optional = true},
    {"until", "по|действует по", IN(Posting, until), FIELD_UNTIL, .optional = true},
    {"series", "серия", IN(Posting, series), .type = FIELD_NAME},
    {"group", "группа", IN(Posting, group), .type = FIELD_NAME},
    {"imo", "имо|номер имо", IN(Posting, imo), FIELD_NAME, .optional = true},
    {"aliases", "другие названия", IN(Posting, aliases), FIELD_TEXT, .optional = true},
};

static const Field FUEL_FIELDS[] = {
    {"grade", "марка|марка топлива", IN(Grade, name), .type = FIELD_NAME},
    {"calorific_factor", "калорийный коэффициент", IN(Grade, calorific_factor), .unit = UNIT_FACTOR,
     .least = 0.1, .most = 5},
    {"co2_factor", "коэффициент co2", IN(Grade, co2_factor), .optional = true, .most = 5},
    {"aliases", "другие названия", IN(Grade, aliases), FIELD_TEXT, .optional = true},
};

static const Field PRICE_FIELDS[] = {
    {"year", "год", IN(Price, year), FIELD_WHOLE, .least = FIRST_YEAR - 1, .most = LAST_YEAR},
    {"grade", "марка|марка топлива", IN(Price, grade), .type = FIELD_NAME},
    {"price", "цена", IN(Price, price), .may_be_blank = true, .sign = POSITIVE},
};

static const Field CURVE_FIELDS[] = {
    {"series", "серия", IN(CurvePoint, series), .type = FIELD_NAME},
    {"from", "с|действует с", IN(CurvePoint, from), FIELD_FROM, .optional = true},
    {"load", "загрузка", IN(CurvePoint, load), FIELD_WORD, .words = LOAD_WORDS},
    {"speed_kn", "скорость", IN(CurvePoint, speed_kn), SPEED},
    {"fuel_t_per_mile", "расход на милю", IN(CurvePoint, fuel_t_per_mile), .unit = UNIT_TONNES,
     .sign = POSITIVE, .most = 3, .hint = " t a mile: write 65 kg as 0.065"},
    {"grade", "марка|марка топлива", IN(CurvePoint, grade), .type = FIELD_NAME},
};

static const Field BONUS_FIELDS[] = {
    {"from", "с|действует с", IN(Rate, from), FIELD_FROM, .optional = true},
    {"position", "должность", IN(Rate, position), .type = FIELD_NAME},
    {"level", "уровень", IN(Rate, level), FIELD_WORD, .words = LEVEL_WORDS},
    {"percent", "процент", IN(Rate, percent), .unit = UNIT_PERCENT, .may_be_blank = true,
     .most = 100},
};

static const Field SETTING_FIELDS[] = {
    {"setting", "параметр", IN(SettingRow, setting), .type = FIELD_NAME},
    {"value", "значение", IN(SettingRow, value), FIELD_TEXT, .may_be_blank = true},
};

const TableSpec REGISTRY_SPECS[REGISTRY_TABLES] = {
    TABLE_SPEC("settings", SETTING_FIELDS, SettingRow),
    TABLE_SPEC("fuels", FUEL_FIELDS, Grade),
    TABLE_SPEC("series", SERIES_FIELDS, Series),
    TABLE_SPEC("ships", SHIP_FIELDS, Posting),
    TABLE_SPEC("prices", PRICE_FIELDS, Price),
    TABLE_SPEC("curves", CURVE_FIELDS, CurvePoint),
    TABLE_SPEC("bonus", BONUS_FIELDS, Rate),
};

static const Word COSTING_WORDS[] = {
    {{"standard", "условное"}, ""}, {{"natural", "натуральное"}, ""}, {{0}, 0}};
static const Word BONUS_BASE_WORDS[] = {
    {{"full", "полная"}, "saving|standard"}, {{"capped", "ограниченная"}, ""}, {{0}, 0}};

static const Field SETTINGS[] = {
    {"company", "пароходство|компания", IN(Settings, company), .type = FIELD_NAME},
    {"language", "язык", IN(Settings, language), FIELD_WORD, .words = LANGUAGE_WORDS},
    {"currency", "валюта", IN(Settings, currency), .type = FIELD_NAME},
    {"utc_offset", "часовой пояс", IN(Settings, utc_offset), .type = FIELD_OFFSET},
    {"dates", "даты", IN(Settings, dates), FIELD_WORD, .words = DATE_ORDER_WORDS},
    {"costing", "оценка", IN(Settings, costing), FIELD_WORD, .words = COSTING_WORDS},
    {"bonus_base", "база премии", IN(Settings, bonus_base), FIELD_WORD, .words = BONUS_BASE_WORDS},
    {"laden_from_pct", "в грузу от", IN(Settings, laden_from_pct), .unit = UNIT_PERCENT, .least = 1,
     .most = 100},
    {"ballast_below_pct", "в балласте до", IN(Settings, ballast_below_pct), .unit = UNIT_PERCENT,
     .most = 100},
};

const TableSpec SETTINGS_SPEC = TABLE_SPEC("settings", SETTINGS, Settings);
