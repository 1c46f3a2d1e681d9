/* The planners' questions and answers. docs/planning.md explains each figure. */
#pragma once

#include "model/registry.h"

typedef enum { ADVICE_COMPUTED, ADVICE_MINIMUM, ADVICE_ZONE_EDGE, ADVICE_NO_ECONOMY } Advice;

typedef struct {
    double miles;       /* S */
    double allowed_h;   /* T */
    double reserve_h;   /* t */
    double computed_kn; /* Vр */
    double speed_kn;    /* what to steam */
    double passage_h;
    Advice advice;
    /* Empty unless a ship is named. */
    double assigned_kn;
    double minimum_kn;
    double time_gain_h;
    double saving_t;
    double money;
    Method priced_by;
} Arrival;

/* A row of App. 3. */
typedef struct {
    const Series *series;
    double minimum_kn[LOADS];
    double both_engines_kn[LOADS]; /* empty for a single engine */
} Minimum;

typedef LIST(Minimum) Minimums;

enum { MOST_TERMS = 8 };

/* The fuel rate is the curve's if it has points, else the polynomial's, else the power law's. */
typedef struct {
    Curve curve;
    double terms[MOST_TERMS]; /* from the highest power */
    size_t term_count;
    double power_factor;   /* k */
    double power_exponent; /* m */
    double price;
    double hourly_cost;
    double miles;
    Zone speeds;
    Zones avoid;
} CostModel;

typedef struct {
    double speed_kn;
    double hours;
    double fuel_t;
    double fuel_cost;
    double time_cost;
    double cost;
} CostPoint;

typedef LIST(CostPoint) CostPoints;

typedef enum { LIMIT_NONE, LIMIT_LOWEST, LIMIT_HIGHEST, LIMIT_ZONE } SpeedLimit;

typedef struct {
    CostPoint best;
    SpeedLimit limit; /* that decided, if any did */
} Optimum;

typedef enum { GEAR_SHIP, GEAR_SHORE, GEAR_UNSTATED } CargoGear;
typedef enum { STATION_DIESEL, STATION_SHAFT, STATION_TURBO } PowerStation;

typedef struct {
    double coastal_miles;
    double cargo_days;
    CargoGear cargo_gear;
    double manoeuvre_h;
} Port;

typedef struct {
    Origin origin;
    const char *name;
    double speed_kn;
    double resistance; /* c, in kN·s²/m² */
    double miles;
    Port ports[2];
    double sfoc_main; /* kg/kW·h */
    double sfoc_generator;
    double cylinder_g_kwh;
    double lube_g_kwh;
    PowerStation station;
    double generator_kw;
    double boiler_kg_h;
    double price_heavy; /* all for a tonne */
    double price_diesel;
    double price_lube;
    double price_cylinder;
} Voyage;

typedef LIST(Voyage) Voyages;

typedef struct {
    double hours;
    double heavy_t;
    double diesel_t;
    double lube_t;
    double cylinder_t;
    double cost;
} Consumption;

/* Cargo work, manoeuvring, coastal waters, the passage, and the first three again in reverse. */
enum { VOYAGE_STAGES = 7 };

typedef struct {
    const char *name;
    double speed_kn;
    double main_kw;
    Consumption stages[VOYAGE_STAGES];
    Consumption total;
} VoyagePlan;

typedef LIST(VoyagePlan) VoyagePlans;

typedef enum { MOTOR_SHAFT_LINE, MOTOR_BEHIND_ENGINE } MotorPosition;
typedef enum { SUPPORT_BOSSINGS, SUPPORT_BRACKETS, SUPPORT_UNSTATED } ShaftSupport;

typedef struct {
    Origin origin;
    const char *name;
    MotorPosition motor_position;
    double speed_kn;
    double deadweight_t;
    double displacement_factor;
    double length_m;
    double beam_m;
    double block_coefficient;
    double papmel_c;
    int shafts; /* 1–3 */
    ShaftSupport shaft_support;
    double wake;
    double rudder_factor;
    double resistance_kilonewton;
    double propeller_m;
    int blades; /* 3–6 */
    double main_kw;
    double main_rpm;
    double generator_kva;
    double cos_phi;
    int generators;
    double motor_limit_kw;
    double main_sfoc[3]; /* g/kW·h = a·x² + b·x + c, at x per cent of the rating */
    double generator_sfoc[3];
} Drive;

typedef LIST(Drive) Drives;

typedef struct {
    const char *name;
    double relative_speed; /* v·√(ψ / Lwl), to enter Papmel's chart with */
    double froude;
    double papmel_kw;
    double resistance_kw;
    double rpm;
    double main_load_pct;
    double main_engine_kg_h;
    double motor_kw;
    double generators_running;
    double generator_load_pct;
    double electric_kg_h;
    bool too_few_generators;
    bool motor_too_small;
} DrivePlan;

typedef LIST(DrivePlan) DrivePlans;
