/* The fleet's reference tables, and what they put in force for a ship in a month. */
#pragma once

#include "base/calendar.h"
#include "base/map.h"
#include "model/figure.h"
#include "model/names.h"

#define STANDARD_FUEL "standard"

/* The `from` of a row that has always held, and the `until` of one that still does. */
enum { ALWAYS = 0, FOR_EVER = INT32_MAX };

/* Where a row was read. Every registry row begins with one. */
typedef struct {
    const char *file;
    int line;
} Origin;

typedef struct {
    double low_kn;
    double high_kn;
} Zone;

typedef struct {
    Zone *items;
    size_t count;
} Zones;

typedef struct {
    Origin origin;
    const char *name;
    Month from;
    double capacity_t;      /* Q */
    double power_kw;        /* N */
    double speed_kn[LOADS]; /* Vт */
    double speed_factor;
    double norm_main; /* the three b: all empty or none */
    double norm_aux;
    double norm_port;
    double power_factor; /* Cз */
    Plant plant;
    Method method;
    double minimum_laden_kn;
    double minimum_ballast_kn;
    Zones avoid;
} Series;

/* A row may have only its capacity and power, until the logs have shown the rest. */
static inline bool series_has_norms(const Series *series)
{
    return !is_empty(series->speed_factor);
}

/* A row of ships.csv. */
typedef struct {
    Origin origin;
    const char *ship;
    Month from;
    Month until;
    const char *series;
    const char *group;
    const char *imo;
    const char *aliases;
    /* Earlier releases passed these columns over, so whatever they hold must be taken. */
    const char *type_text;
    const char *dwt_text;
    const char *gt_text;
    ShipType type;
    double dwt; /* each is empty unless it is a believable one */
    double gt;
} Posting;

typedef struct {
    const char *name;
    const Posting *postings; /* by `from` */
    size_t posting_count;
} Ship;

typedef struct {
    Origin origin;
    const char *name;
    const char
        *first_name; /* that the store knew it by; for hashes, which must outlast a renaming */
    double calorific_factor;
    double co2_factor;
    const char *aliases;
    const char *density_text; /* earlier releases passed this column over, whatever it held */
    double density;           /* t/m³; empty unless that is a believable one */
} Grade;

typedef struct {
    Origin origin;
    int year;
    const char *grade;
    double price;
} Price;

typedef struct {
    Origin origin;
    const char *series;
    Month from;
    Load load;
    double speed_kn;
    double fuel_t_per_mile; /* natural */
    const char *grade;
    double calorific_factor; /* of that grade */
} CurvePoint;

static inline double standard_t_per_mile(const CurvePoint *point)
{
    return point->fuel_t_per_mile * point->calorific_factor;
}

/* By rising speed; no points if there is no curve. */
typedef struct {
    const CurvePoint *points;
    size_t count;
} Curve;

typedef struct {
    Origin origin;
    Month from;
    const char *position;
    Level level;
    double percent;   /* empty while the company has set none */
    const char *ship; /* these three narrow it, unless they are "" */
    const char *series;
    const char *group;
} Rate;

/* A row of crew.csv: one person in one post. */
typedef struct {
    Origin origin;
    const char *person;
    const char *number;
    const char *position;
    const char *ship;  /* "" unless the post is a ship's */
    const char *group; /* "" unless it is a group's */
    Time from;         /* days, both included */
    Time until;
    const char *share_text; /* earlier releases passed this column over, whatever it held */
    double share;           /* a weight; empty unless that is a number above 0 */
    bool is_vacancy;        /* the row says that nobody is in the post */
} Tenure;

static inline bool tenure_meets(const Tenure *tenure, Month first, Month last)
{
    return tenure->from < month_start(last + 1) && tenure->until >= month_start(first);
}

/* A group that an earlier edition had. */
typedef struct {
    const char *name;
    const char *successor; /* its latest name, which is the same unless it was renamed */
} FormerGroup;

/* A year's planned saving of a ship, a group, or with neither the fleet. */
typedef struct {
    Origin origin;
    int year;
    const char *group;
    const char *ship;
    double saving_t;
} Target;

typedef enum { DOCUMENTS_ALL, DOCUMENTS_PERIODS } DocumentSet;
typedef enum { COSTING_STANDARD, COSTING_NATURAL } Costing;
typedef enum { BONUS_FULL, BONUS_CAPPED, BONUS_NET } BonusBase;

typedef struct {
    const char *company;
    const char *currency;
    Language language;
    Time utc_offset;
    DateOrder dates;
    Costing costing;
    BonusBase bonus_base;
    double laden_from_pct;
    double ballast_below_pct;
    double balance_warn_t;
    double balance_hold_t;
    double balance_hold_pct;
    double delivery_above_t;
    DocumentSet documents;
    const char *approver_post; /* these four are for the forms, and may be NULL */
    const char *approver;
    const char *department_head;
    const char *chief_accountant;
} Settings;

/* References between rows are spelt as their targets are, so plain strcmp compares them. */
typedef struct {
    Arena arena;
    Settings settings;
    LIST(Series) series;    /* by name, then from */
    LIST(Posting) postings; /* by ship, then from */
    LIST(Ship) ships;       /* by name */
    LIST(Grade) grades;
    LIST(Price) prices;
    LIST(CurvePoint) points; /* by series, load, from, speed */
    LIST(Rate) rates;
    LIST(Tenure) crew; /* by from */
    LIST(Target) targets;
    LIST(FormerGroup) former_groups; /* from the store, not from a table */
    Map ship_names;                  /* each folded name, alias and IMO number */
    Map grade_names;                 /* each folded name and alias */
    Map group_names;                 /* each folded name, to a posting that has it */
} Registry;

typedef struct {
    const Registry *registry;
    const Posting *posting;
    const Series *series;
    Curve curves[LOADS];
    double logged_kn[LOADS]; /* in a what-if, in place of the assigned speed; else 0 */
} Terms;

/* "crew", "bonus" or "targets" if the path is that table's; else NULL. No account rests on these,
 * so a fault in one stops only the payroll. */
const char *registry_pay_table(const char *path);

/* Empty, with the default settings. */
Registry *registry_new(void);
void registry_free(Registry *registry);

/* An index into `ships` or `grades` for any spelling, or NOT_FOUND. */
size_t registry_find_ship(const Registry *registry, const char *text);
size_t registry_find_grade(const Registry *registry, const char *text);
/* The registry's own spelling, or NULL. */
const char *registry_find_group(const Registry *registry, const char *text);
/* The same, but a former group gives its successor. */
const char *registry_group_today(const Registry *registry, const char *text);
/* The same, but one that it never had is given back as it is. */
const char *registry_group_name(const Registry *registry, const char *text);

/* Those of all the series' curves, one after another. */
Curve registry_points(const Registry *registry, const char *series);

/* Each is NULL, empty or false if nothing is in force. */
const Posting *registry_posting(const Ship *ship, Month month);
const Series *registry_series(const Registry *registry, const char *name, Month month);
Curve registry_curve(const Registry *registry, const char *series, Load load, Month month);
const Price *registry_price_row(const Registry *registry, int year, const char *grade);
double registry_price(const Registry *registry, int year, const char *grade);
bool registry_terms(const Registry *registry, size_t ship, Month month, Terms *terms);
