#include "plan/electric.h"

#define METRES_A_SECOND_IN_A_KNOT 0.515 /* as the source has it */
#define KW_IN_A_HORSEPOWER 0.736
#define SEA_WATER_T_PER_M3 1.025
#define GRAVITY 9.81
#define ENGINE_TURNING_SHARE 0.043 /* of its rating, to turn a dead engine */

/* The part of the thrust that the hull's suction takes. */
static double thrust_deduction(const Drive *drive)
{
    if (drive->shafts != 2)
        return drive->wake * drive->rudder_factor;
    return drive->shaft_support == SUPPORT_BRACKETS ? 0.7 * drive->wake + 0.06
                                                    : 0.25 * drive->wake + 0.14;
}

static void work_out_power(const Drive *drive, DrivePlan *plan)
{
    static const double appendages[] = {[1] = 1, [2] = 1.05, [3] = 1.075}; /* X */
    double waterline_m = drive->length_m / 0.97;
    double volume_m3 = drive->displacement_factor * drive->deadweight_t / SEA_WATER_T_PER_M3;
    double sharpness = 10 * drive->block_coefficient * drive->beam_m / waterline_m;     /* ψ */
    double length_factor = waterline_m < 100 ? 0.7 + 0.3 * sqrt(waterline_m / 100) : 1; /* λ */
    double speed_m_s = METRES_A_SECOND_IN_A_KNOT * drive->speed_kn;

    plan->relative_speed = drive->speed_kn * sqrt(sharpness / waterline_m);
    plan->froude = speed_m_s / sqrt(GRAVITY * waterline_m);
    double towing_kw = KW_IN_A_HORSEPOWER * volume_m3 / waterline_m * pow(speed_m_s, 3) /
                       drive->papmel_c * appendages[drive->shafts] / length_factor *
                       sqrt(sharpness);
    plan->papmel_kw = towing_kw / (1 - thrust_deduction(drive));
    plan->resistance_kw = drive->resistance_kilonewton * speed_m_s;
}

/* g/kW·h at a load in per cent. */
static double specific_fuel(const double *terms, double load_pct)
{
    return (terms[0] * load_pct + terms[1]) * load_pct + terms[2];
}

static void choose_generators(const Drive *drive, DrivePlan *plan)
{
    static const double most_load_pct[] = {[1] = 85, [2] = 85, [3] = 87, [4] = 90};
    double one_set_pct = 100 * plan->motor_kw / (drive->generator_kva * drive->cos_phi);
    size_t sets = 1;
    while (sets < 4 && one_set_pct / (double)sets > most_load_pct[sets])
        sets++;
    plan->generators_running =
        sets < 4 ? (double)sets : fmax(4, ceil(one_set_pct / most_load_pct[4]));
    plan->generator_load_pct = one_set_pct / plan->generators_running;
}

DrivePlan electric_work_out(const Drive *drive)
{
    static const double rpm_factor[] = {[3] = 125, [4] = 115, [5] = 104, [6] = 93}; /* by blades */
    DrivePlan plan = {.name = drive->name};
    work_out_power(drive, &plan);
    double power_kw = fmax(plan.papmel_kw, plan.resistance_kw);
    plan.rpm = rpm_factor[drive->blades] * cbrt(power_kw / pow(drive->propeller_m, 5));

    plan.main_load_pct = 100 * pow(plan.rpm / drive->main_rpm, 3);
    plan.main_engine_kg_h = specific_fuel(drive->main_sfoc, plan.main_load_pct) *
                            plan.main_load_pct / 100 * drive->main_kw / 1000;

    plan.motor_kw =
        power_kw +
        (drive->motor_position == MOTOR_BEHIND_ENGINE ? ENGINE_TURNING_SHARE * drive->main_kw : 0);
    choose_generators(drive, &plan);
    plan.electric_kg_h =
        specific_fuel(drive->generator_sfoc, plan.generator_load_pct) * plan.motor_kw / 1000;
    plan.too_few_generators = plan.generators_running > drive->generators;
    plan.motor_too_small = plan.motor_kw > drive->motor_limit_kw;
    return plan;
}
