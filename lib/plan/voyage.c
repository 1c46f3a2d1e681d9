#include "plan/voyage.h"

#define METRES_A_SECOND_IN_A_KNOT 0.512 /* as the source has it */
#define PROPELLER_EFFICIENCY 0.7
#define SHAFT_GENERATOR_KW 300.0

/* What runs during a stage. */
typedef struct {
    double hours;
    double main_kw;
    int generators;
    bool boiler;
    bool on_heavy_fuel;
} Machinery;

static Consumption consume(const Voyage *voyage, Machinery running)
{
    double main_kwh = running.main_kw * running.hours;
    double generator_kwh = running.generators * voyage->generator_kw * running.hours;
    double fuel_kg = main_kwh * voyage->sfoc_main + generator_kwh * voyage->sfoc_generator +
                     (running.boiler ? voyage->boiler_kg_h * running.hours : 0);
    Consumption used = {
        .hours = running.hours,
        .heavy_t = running.on_heavy_fuel ? fuel_kg / 1e3 : 0,
        .diesel_t = running.on_heavy_fuel ? 0 : fuel_kg / 1e3,
        .lube_t = (main_kwh + generator_kwh) * voyage->lube_g_kwh / 1e6,
        .cylinder_t = main_kwh * voyage->cylinder_g_kwh / 1e6,
    };
    used.cost = used.heavy_t * voyage->price_heavy + used.diesel_t * voyage->price_diesel +
                used.lube_t * voyage->price_lube + used.cylinder_t * voyage->price_cylinder;
    return used;
}

static Machinery cargo_work(const Port *port)
{
    return (Machinery){24 * port->cargo_days, 0, port->cargo_gear == GEAR_SHIP ? 2 : 1, true,
                       false};
}

static Machinery manoeuvring(const Port *port, double main_kw)
{
    return (Machinery){port->manoeuvre_h, main_kw / 2, 2, true, false};
}

static Machinery steaming(const Voyage *voyage, double miles, double main_kw, bool on_heavy_fuel)
{
    return (Machinery){miles / voyage->speed_kn,
                       main_kw + (voyage->station == STATION_SHAFT ? SHAFT_GENERATOR_KW : 0),
                       voyage->station == STATION_DIESEL ? 1 : 0, false, on_heavy_fuel};
}

VoyagePlan voyage_work_out(const Voyage *voyage)
{
    const Port *from = &voyage->ports[0];
    const Port *to = &voyage->ports[1];
    double main_kw = voyage->resistance * pow(METRES_A_SECOND_IN_A_KNOT * voyage->speed_kn, 3) /
                     PROPELLER_EFFICIENCY;
    const Machinery stages[VOYAGE_STAGES] = {
        cargo_work(from),
        manoeuvring(from, main_kw),
        steaming(voyage, from->coastal_miles, main_kw, false),
        steaming(voyage, voyage->miles - from->coastal_miles - to->coastal_miles, main_kw, true),
        steaming(voyage, to->coastal_miles, main_kw, false),
        manoeuvring(to, main_kw),
        cargo_work(to),
    };
    VoyagePlan plan = {.name = voyage->name, .speed_kn = voyage->speed_kn, .main_kw = main_kw};
    for (size_t i = 0; i < VOYAGE_STAGES; i++) {
        Consumption used = consume(voyage, stages[i]);
        plan.stages[i] = used;
        plan.total.hours += used.hours;
        plan.total.heavy_t += used.heavy_t;
        plan.total.diesel_t += used.diesel_t;
        plan.total.lube_t += used.lube_t;
        plan.total.cylinder_t += used.cylinder_t;
        plan.total.cost += used.cost;
    }
    return plan;
}
