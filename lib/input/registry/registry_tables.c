#include "input/registry/registry_tables.h"

#define SPEED_HINT                                                                                 \
    .hint = {N_("The technical speed at this load, in knots. Half laden may be empty."), "16"}
#define NORM_HINT                                                                                  \
    .hint = {N_("The norm in kg of standard fuel for an hour and a kW of built power."),           \
             NC_("example", "0.025")}
#define MINIMUM_HINT                                                                               \
    .hint = {N_("The department's own minimum economic speed (§3.6). May be empty.")}
#define ONLY_HINT                                                                                  \
    .hint = {N_(                                                                                   \
        "For a rate that applies only there. A ship's row wins, then a series', then a group's.")}
#define IN(Record, member) offsetof(Record, member)
#define SPEED .unit = UNIT_KNOTS, .least = 1, .most = 60
#define NORM .optional = true, .most = 2, .unit_advice = DEFERRED(" kg/kW·h: write 232 g as 0.232")
#define SHARE .unit = UNIT_FACTOR, .most = 1.5, .unit_advice = DEFERRED(": write 95% as 0.95")

static const Field SERIES_FIELDS[] = {
    {"series", SPELT("series column", "series"), IN(Series, name), .type = FIELD_NAME},
    {"from", SPELT("series column", "from"), IN(Series, from), FIELD_FROM, .optional = true},
    {"capacity_t", SPELT("series column", "capacity_t"), IN(Series, capacity_t),
     .unit = UNIT_TONNES, .sign = POSITIVE,
     .hint = {N_("The net cargo capacity Q, in tonnes."), "12000"}},
    {"power_kw", SPELT("series column", "power_kw"), IN(Series, power_kw), .unit = UNIT_KW,
     .least = 20, .most = 500000, .hint = {N_("The main engines' built power N, in kW."), "7800"}},
    {"speed_laden_kn", SPELT("series column", "speed_laden_kn"), IN(Series, speed_kn[LOAD_LADEN]),
     SPEED, .optional = true, SPEED_HINT},
    {"speed_half_kn", SPELT("series column", "speed_half_kn"), IN(Series, speed_kn[LOAD_HALF]),
     SPEED, .optional = true, SPEED_HINT},
    {"speed_ballast_kn", SPELT("series column", "speed_ballast_kn"),
     IN(Series, speed_kn[LOAD_BALLAST]), SPEED, .optional = true, SPEED_HINT},
    {"speed_factor", SPELT("series column", "speed_factor"), IN(Series, speed_factor), SHARE,
     .least = 0.1, .optional = true,
     .hint = {N_("The year's assigned speed as a part of the technical one, like 0.95."),
              NC_("example", "0.95")}},
    {"norm_main", SPELT("series column", "norm_main"), IN(Series, norm_main), NORM,
     .hint = {N_("The main engine's norm, in kg of standard fuel for a kW·h."),
              NC_("example", "0.232")}},
    {"norm_aux", SPELT("series column", "norm_aux"), IN(Series, norm_aux), NORM, NORM_HINT},
    {"norm_port", SPELT("series column", "norm_port"), IN(Series, norm_port), NORM, NORM_HINT},
    {"power_factor", SPELT("series column", "power_factor"), IN(Series, power_factor), SHARE,
     .least = 0.05, .optional = true},
    {"plant", SPELT("series column", "plant"), IN(Series, plant), FIELD_WORD, .optional = true,
     .words = PLANT_WORDS, .hint = {N_("The kind of propulsion plant (App. 2). May be empty.")}},
    {"method", SPELT("series column", "method"), IN(Series, method), FIELD_WORD, .optional = true,
     .words = METHOD_WORDS,
     .hint = {N_("By the norm (App. 5) or by the passport curve (App. 8).")}},
    {"minimum_laden_kn", SPELT("series column", "minimum_laden_kn"), IN(Series, minimum_laden_kn),
     SPEED, .optional = true, MINIMUM_HINT},
    {"minimum_ballast_kn", SPELT("series column", "minimum_ballast_kn"),
     IN(Series, minimum_ballast_kn), SPEED, .optional = true, MINIMUM_HINT},
    {"avoid_kn", SPELT("series column", "avoid_kn"), IN(Series, avoid), FIELD_ZONES, UNIT_KNOTS,
     .optional = true,
     .hint = {N_("Barred speeds, like 11.6-12.2, with | between zones. May be empty.")}},
};

static const Field SHIP_FIELDS[] = {
    {"ship", SPELT("ship column", "ship"), IN(Posting, ship), .type = FIELD_NAME},
    {"from", SPELT("ship column", "from"), IN(Posting, from), FIELD_FROM, .optional = true},
    {"until", SPELT("ship column", "until"), IN(Posting, until), FIELD_UNTIL, .optional = true,
     .hint = {N_("The last year or month in the fleet. Empty while the ship is in it.")}},
    {"series", SPELT("ship column", "series"), IN(Posting, series), .type = FIELD_NAME},
    {"group", SPELT("ship column", "group"), IN(Posting, group), .type = FIELD_NAME},
    {"imo", SPELT("ship column", "imo"), IN(Posting, imo), FIELD_NAME, .optional = true,
     .hint = {N_("The IMO number. May be empty.")}},
    {"aliases", SPELT("ship column", "aliases"), IN(Posting, aliases), FIELD_TEXT,
     .optional = true},
    {"type", SPELT("ship column", "type"), IN(Posting, type_text), FIELD_TEXT, .optional = true,
     .words = SHIP_TYPE_WORDS, .hint = {N_("For the carbon intensity rating. May be empty.")}},
    {"dwt", SPELT("ship column", "dwt"), IN(Posting, dwt_text), FIELD_TEXT, .optional = true,
     .hint = {N_("The deadweight in tonnes, for the carbon intensity rating. May be empty."),
              "13500"}},
    {"gt", SPELT("ship column", "gt"), IN(Posting, gt_text), FIELD_TEXT, .optional = true,
     .hint = {N_("The gross tonnage, for the carbon intensity rating. May be empty."), "9600"}},
};

static const Field FUEL_FIELDS[] = {
    {"grade", SPELT("fuel column", "grade"), IN(Grade, name), .type = FIELD_NAME},
    {"calorific_factor", SPELT("fuel column", "calorific_factor"), IN(Grade, calorific_factor),
     .unit = UNIT_FACTOR, .least = 0.1, .most = 5,
     .hint = {N_("Tonnes of standard fuel in a natural tonne."), NC_("example", "1.37")}},
    {"co2_factor", SPELT("fuel column", "co2_factor"), IN(Grade, co2_factor), .optional = true,
     .most = 5,
     .hint = {N_("Tonnes of CO₂ from a tonne burnt. May be empty."), NC_("example", "3.114")}},
    {"aliases", SPELT("fuel column", "aliases"), IN(Grade, aliases), FIELD_TEXT, .optional = true},
    {"density", SPELT("fuel column", "density"), IN(Grade, density_text), FIELD_TEXT,
     .optional = true,
     .hint = {N_("Tonnes in a cubic metre. Needed only for logs in litres or m³.")}},
};

static const Field PRICE_FIELDS[] = {
    {"year", SPELT("price column", "year"), IN(Price, year), FIELD_WHOLE, .least = FIRST_YEAR - 1,
     .most = LAST_YEAR},
    {"grade", SPELT("price column", "grade"), IN(Price, grade), .type = FIELD_NAME},
    {"price", SPELT("price column", "price"), IN(Price, price), .may_be_blank = true,
     .is_money = true, .sign = POSITIVE,
     .hint = {N_("The year's average price of a tonne. Empty until it is known."), "31000"}},
};

static const Field CURVE_FIELDS[] = {
    {"series", SPELT("curve column", "series"), IN(CurvePoint, series), .type = FIELD_NAME},
    {"from", SPELT("curve column", "from"), IN(CurvePoint, from), FIELD_FROM, .optional = true},
    {"load", SPELT("curve column", "load"), IN(CurvePoint, load), FIELD_WORD, .words = LOAD_WORDS},
    {"speed_kn", SPELT("curve column", "speed_kn"), IN(CurvePoint, speed_kn), SPEED,
     .hint = {N_("The speed of this point of the curve, in knots."), "13"}},
    {"fuel_t_per_mile", SPELT("curve column", "fuel_t_per_mile"), IN(CurvePoint, fuel_t_per_mile),
     .unit = UNIT_TONNES, .sign = POSITIVE, .most = 3,
     .unit_advice = DEFERRED(" t a mile: write 65 kg as 0.065"),
     .hint = {N_("Natural tonnes burnt in a mile at that speed."), NC_("example", "0.0586")}},
    {"grade", SPELT("curve column", "grade"), IN(CurvePoint, grade), .type = FIELD_NAME},
};

static const Field BONUS_FIELDS[] = {
    {"from", SPELT("bonus column", "from"), IN(Rate, from), FIELD_FROM, .optional = true},
    {"position", SPELT("bonus column", "position"), IN(Rate, position), .type = FIELD_NAME},
    {"level", SPELT("bonus column", "level"), IN(Rate, level), FIELD_WORD, .words = LEVEL_WORDS,
     .hint = {N_("Whose saving it is paid on: the ship's, the group's or the fleet's.")}},
    {"percent", SPELT("bonus column", "percent"), IN(Rate, percent), .unit = UNIT_PERCENT,
     .may_be_blank = true, .most = 100,
     .hint = {N_("The bonus, in per cent of the money saved."), NC_("example", "1.5")}},
    {"ship", SPELT("bonus column", "ship"), IN(Rate, ship), FIELD_TEXT, .optional = true,
     ONLY_HINT},
    {"series", SPELT("bonus column", "series"), IN(Rate, series), FIELD_TEXT, .optional = true,
     ONLY_HINT},
    {"group", SPELT("bonus column", "group"), IN(Rate, group), FIELD_TEXT, .optional = true,
     ONLY_HINT},
};

static const Field CREW_FIELDS[] = {
    {"person", SPELT("crew column", "person"), IN(Tenure, person), .type = FIELD_NAME},
    {"number", SPELT("crew column", "number"), IN(Tenure, number), FIELD_NAME, .optional = true},
    {"position", SPELT("crew column", "position"), IN(Tenure, position), .type = FIELD_NAME},
    {"ship", SPELT("crew column", "ship"), IN(Tenure, ship), FIELD_NAME, .optional = true},
    {"group", SPELT("crew column", "group"), IN(Tenure, group), FIELD_NAME, .optional = true},
    {"from", SPELT("crew column", "from"), IN(Tenure, from), .type = FIELD_DAY,
     .loose_headings = SPELT("crew column", "hired"),
     .hint = {N_("The first day in the post."), NC_("example", "2025-01-15")}},
    {"until", SPELT("crew column", "until"), IN(Tenure, until), FIELD_DAY, .optional = true,
     .loose_headings = SPELT("crew column", "dismissed"),
     .hint = {N_("The last day in the post. Empty while the person is still in it.")}},
    {"share", SPELT("crew column", "share"), IN(Tenure, share_text), FIELD_TEXT, .optional = true,
     .hint = {N_("A weight, for people who hold a post together on purpose. Empty is 1.")}},
};

static const Field TARGET_FIELDS[] = {
    {"year", SPELT("target column", "year"), IN(Target, year), FIELD_WHOLE, .least = FIRST_YEAR,
     .most = LAST_YEAR},
    {"group", SPELT("target column", "group"), IN(Target, group), FIELD_NAME, .optional = true},
    {"ship", SPELT("target column", "ship"), IN(Target, ship), FIELD_NAME, .optional = true},
    {"saving_t", SPELT("target column", "saving_t"), IN(Target, saving_t), .unit = UNIT_TONNES,
     .hint = {N_("The year's plan in tonnes of standard fuel. With no ship and no group it is the "
                 "fleet's."),
              "500"}},
};

static const Field SETTING_FIELDS[] = {
    {"setting", SPELT("setting column", "setting"), IN(SettingRow, setting), .type = FIELD_NAME,
     .hint = {N_("Which setting. Those that are left out have their usual values.")}},
    {"value", SPELT("setting column", "value"), IN(SettingRow, value), FIELD_TEXT,
     .may_be_blank = true,
     .hint = {N_("The setting's value. If it is empty, the usual one holds."),
              NC_("example", "Made-up Shipping")}},
    {"meaning", SPELT("setting column", "meaning"), IN(SettingRow, meaning), FIELD_TEXT,
     .optional = true, .hint = {N_("What the setting does. This column is not read.")}},
};

const TableSpec REGISTRY_SPECS[REGISTRY_TABLES] = {
    {TABLE_OF("settings", SETTING_FIELDS, SettingRow), .purpose = N_("The settings."),
     .makes_stale = STALE_READING},
    {TABLE_OF("fuels", FUEL_FIELDS, Grade), .purpose = N_("The grades of fuel."),
     .makes_stale = STALE_READING},
    {TABLE_OF("series", SERIES_FIELDS, Series),
     .purpose = N_("The series of ships, with their speeds and norms."),
     .makes_stale = STALE_READING},
    {TABLE_OF("ships", SHIP_FIELDS, Posting),
     .purpose = N_("The ships, with their series and groups."), .makes_stale = STALE_READING},
    {TABLE_OF("prices", PRICE_FIELDS, Price), .purpose = N_("The average prices of fuel."),
     .makes_stale = STALE_ACCOUNTS},
    {TABLE_OF("curves", CURVE_FIELDS, CurvePoint),
     .purpose = N_("The passport curves of fuel against speed."), .makes_stale = STALE_ACCOUNTS},
    {TABLE_OF("bonus", BONUS_FIELDS, Rate), .purpose = N_("The bonus rates of the posts."),
     .makes_stale = STALE_PAY},
    {TABLE_OF("crew", CREW_FIELDS, Tenure), .purpose = N_("Who held which post, and when."),
     .makes_stale = STALE_PAY, .is_personal = true},
    {TABLE_OF("targets", TARGET_FIELDS, Target), .purpose = N_("The planned savings."),
     .makes_stale = STALE_PAY},
};

static const Word COSTING_WORDS[] = {
    {NC_("costing", "standard"), ""}, {NC_("costing", "natural"), ""}, {0}};
static const Word BONUS_BASE_WORDS[] = {{NC_("bonus base", "full"), "saving|standard"},
                                        {NC_("bonus base", "capped"), ""},
                                        {NC_("bonus base", "net"), ""},
                                        {0}};

static const Word DOCUMENT_WORDS[] = {
    {NC_("documents", "all"), ""}, {NC_("documents", "periods"), ""}, {0}};

static const Field SETTINGS[] = {
    {"company", SPELT("setting", "company"), IN(Settings, company), .type = FIELD_NAME,
     .hint = {N_("The company's name, as the forms print it.")}},
    {"language", SPELT("setting", "language"), IN(Settings, language), FIELD_WORD,
     .words = LANGUAGE_WORDS, .hint = {N_("The language of the pages and forms: en or ru.")}},
    {"currency", SPELT("setting", "currency"), IN(Settings, currency), .type = FIELD_NAME,
     .hint = {N_("The currency of the prices and bonuses, like RUB.")}},
    {"utc_offset", SPELT("setting", "utc_offset"), IN(Settings, utc_offset), .type = FIELD_OFFSET,
     .hint = {N_(
         "The office's time zone, like +03:00 for Moscow. Months begin and end by this clock.")}},
    {"dates", SPELT("setting", "dates"), IN(Settings, dates), FIELD_WORD, .words = DATE_ORDER_WORDS,
     .hint = {N_(
         "How to read a date like 03/04/2025: dmy has the day first, mdy the month, and ymd the "
         "year. If empty, each file's other dates must show it.")}},
    {"costing", SPELT("setting", "costing"), IN(Settings, costing), FIELD_WORD,
     .words = COSTING_WORDS,
     .hint = {N_(
         "How a saving by the curve is priced: standard is by the price of standard fuel, and "
         "natural by the price of each grade. Usually standard.")}},
    {"bonus_base", SPELT("setting", "bonus_base"), IN(Settings, bonus_base), FIELD_WORD,
     .words = BONUS_BASE_WORDS,
     .hint = {N_(
         "What bonuses are paid on: full is the whole saving by economy modes, capped is no "
         "more than the ship saved against its norm in the month, and net the same in the quarter. "
         "Usually full.")}},
    {"laden_from_pct", SPELT("setting", "laden_from_pct"), IN(Settings, laden_from_pct),
     .unit = UNIT_PERCENT, .least = 1, .most = 100,
     .hint = {N_(
         "A ship is laden if its cargo is at least this per cent of its capacity. Usually 75.")}},
    {"ballast_below_pct", SPELT("setting", "ballast_below_pct"), IN(Settings, ballast_below_pct),
     .unit = UNIT_PERCENT, .most = 100,
     .hint = {N_(
         "A ship is in ballast if its cargo is below this per cent of its capacity. Usually 25.")}},
    {"balance_warn_t", SPELT("setting", "balance_warn_t"), IN(Settings, balance_warn_t),
     .unit = UNIT_TONNES,
     .hint = {N_(
         "There is a finding if the stated fuel on board is off the worked-out figure by more "
         "tonnes than this. Usually 0.5.")}},
    {"balance_hold_t", SPELT("setting", "balance_hold_t"), IN(Settings, balance_hold_t),
     .unit = UNIT_TONNES,
     .hint = {N_(
         "A month is held if the fuel on board is off by more tonnes than this, and by more "
         "than the per cent in the next setting. Usually 5.")}},
    {"balance_hold_pct", SPELT("setting", "balance_hold_pct"), IN(Settings, balance_hold_pct),
     .unit = UNIT_PERCENT,
     .hint = {N_("The same limit, in per cent of the fuel burnt in the month. Usually 2.")}},
    {"delivery_above_t", SPELT("setting", "delivery_above_t"), IN(Settings, delivery_above_t),
     .unit = UNIT_TONNES,
     .hint = {N_(
         "If the fuel on board rises by more tonnes than this, it is taken as bunkering that was "
         "not logged. Usually 20.")}},
    {"documents", SPELT("setting", "documents"), IN(Settings, documents), FIELD_WORD,
     .words = DOCUMENT_WORDS,
     .hint = {N_(
         "Which documents are written: all, or periods for only the periods' workbooks. Usually "
         "all.")}},
    {"approver_post", SPELT("setting", "approver_post"), IN(Settings, approver_post),
     .type = FIELD_NAME, .hint = {N_("The post of the person who approves the forms.")}},
    {"approver", SPELT("setting", "approver"), IN(Settings, approver), .type = FIELD_NAME,
     .hint = {N_("The name of the person who approves the forms.")}},
    {"department_head", SPELT("setting", "department_head"), IN(Settings, department_head),
     .type = FIELD_NAME,
     .hint = {N_("The name of the head of the heat-engineering department, for the forms.")}},
    {"chief_accountant", SPELT("setting", "chief_accountant"), IN(Settings, chief_accountant),
     .type = FIELD_NAME, .hint = {N_("The name of the chief accountant, for the payroll.")}},
};

const TableSpec SETTINGS_SPEC = TABLE_SPEC("settings", SETTINGS, Settings);
