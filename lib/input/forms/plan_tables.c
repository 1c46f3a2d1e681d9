#include "input/forms/plan_tables.h"

static const Word GEAR_WORDS[] = {{NC_("gear", "ship"), ""}, {NC_("gear", "shore"), ""}, {0}};
static const Word STATION_WORDS[] = {{NC_("station", "diesel"), ""},
                                     {NC_("station", "shaft"), ""},
                                     {NC_("station", "turbo"), ""},
                                     {0}};
static const Word MOTOR_WORDS[] = {{NC_("motor", "shaft_line"), "shaft line"},
                                   {NC_("motor", "behind_engine"), "behind engine"},
                                   {0}};
static const Word SUPPORT_WORDS[] = {
    {NC_("support", "bossings"), ""}, {NC_("support", "brackets"), ""}, {0}};

#define VOYAGE(member) offsetof(Voyage, member)
#define SFOC .sign = POSITIVE, .most = 1, .unit_advice = DEFERRED(" kg/kW·h: write 160 g as 0.16")

static const Field VOYAGE_COLUMNS[] = {
    {"name", SPELT("voyage column", "name"), VOYAGE(name), FIELD_NAME, .optional = true},
    {"speed_kn", SPELT("voyage column", "speed_kn"), VOYAGE(speed_kn), .unit = UNIT_KNOTS,
     .least = 0.1, .most = 60},
    {"resistance", SPELT("voyage column", "resistance"), VOYAGE(resistance), .sign = POSITIVE,
     .most = 1000},
    {"miles", SPELT("voyage column", "miles"), VOYAGE(miles), .unit = UNIT_MILES, .sign = POSITIVE},
    {"coastal_miles", SPELT("voyage column", "coastal_miles"), VOYAGE(ports[0].coastal_miles),
     .unit = UNIT_MILES},
    {"cargo_days", SPELT("voyage column", "cargo_days"), VOYAGE(ports[0].cargo_days),
     .sign = NOT_NEGATIVE},
    {"cargo_gear", SPELT("voyage column", "cargo_gear"), VOYAGE(ports[0].cargo_gear), FIELD_WORD,
     .words = GEAR_WORDS},
    {"manoeuvre_h", SPELT("voyage column", "manoeuvre_h"), VOYAGE(ports[0].manoeuvre_h),
     .unit = UNIT_HOURS},
    {"sfoc_main", SPELT("voyage column", "sfoc_main"), VOYAGE(sfoc_main), SFOC},
    {"sfoc_generator", SPELT("voyage column", "sfoc_generator"), VOYAGE(sfoc_generator), SFOC},
    {"cylinder_g_kwh", SPELT("voyage column", "cylinder_g_kwh"), VOYAGE(cylinder_g_kwh),
     .most = 100},
    {"lube_g_kwh", SPELT("voyage column", "lube_g_kwh"), VOYAGE(lube_g_kwh), .most = 100},
    {"station", SPELT("voyage column", "station"), VOYAGE(station), FIELD_WORD,
     .words = STATION_WORDS},
    {"generator_kw", SPELT("voyage column", "generator_kw"), VOYAGE(generator_kw), .unit = UNIT_KW},
    {"boiler_kg_h", SPELT("voyage column", "boiler_kg_h"), VOYAGE(boiler_kg_h),
     .sign = NOT_NEGATIVE},
    {"price_heavy", SPELT("voyage column", "price_heavy"), VOYAGE(price_heavy),
     .sign = NOT_NEGATIVE},
    {"price_diesel", SPELT("voyage column", "price_diesel"), VOYAGE(price_diesel),
     .sign = NOT_NEGATIVE},
    {"price_lube", SPELT("voyage column", "price_lube"), VOYAGE(price_lube), .sign = NOT_NEGATIVE},
    {"price_cylinder", SPELT("voyage column", "price_cylinder"), VOYAGE(price_cylinder),
     .sign = NOT_NEGATIVE},
    {"coastal_miles_2", SPELT("voyage column", "coastal_miles_2"), VOYAGE(ports[1].coastal_miles),
     .unit = UNIT_MILES, .optional = true},
    {"cargo_days_2", SPELT("voyage column", "cargo_days_2"), VOYAGE(ports[1].cargo_days),
     .optional = true},
    {"cargo_gear_2", SPELT("voyage column", "cargo_gear_2"), VOYAGE(ports[1].cargo_gear),
     FIELD_WORD, .optional = true, .words = GEAR_WORDS},
    {"manoeuvre_h_2", SPELT("voyage column", "manoeuvre_h_2"), VOYAGE(ports[1].manoeuvre_h),
     .unit = UNIT_HOURS, .optional = true},
};

const TableSpec VOYAGE_SPEC = TABLE_SPEC("voyages", VOYAGE_COLUMNS, Voyage);

#define DRIVE(member) offsetof(Drive, member)
#define TERM .optional = true, .sign = ANY_SIGN, .most = 10000

static const Field DRIVE_COLUMNS[] = {
    {"name", SPELT("drive column", "name"), DRIVE(name), FIELD_NAME, .optional = true},
    {"motor_position", SPELT("drive column", "motor_position"), DRIVE(motor_position), FIELD_WORD,
     .words = MOTOR_WORDS},
    {"speed_kn", SPELT("drive column", "speed_kn"), DRIVE(speed_kn), .unit = UNIT_KNOTS,
     .least = 0.1, .most = 60},
    {"deadweight_t", SPELT("drive column", "deadweight_t"), DRIVE(deadweight_t),
     .unit = UNIT_TONNES, .least = 1, .most = 1e6},
    {"displacement_factor", SPELT("drive column", "displacement_factor"),
     DRIVE(displacement_factor), .least = 1, .most = 20},
    {"length_m", SPELT("drive column", "length_m"), DRIVE(length_m), .least = 1, .most = 1000},
    {"beam_m", SPELT("drive column", "beam_m"), DRIVE(beam_m), .least = 0.5, .most = 200},
    {"block_coefficient", SPELT("drive column", "block_coefficient"), DRIVE(block_coefficient),
     .least = 0.1, .most = 1},
    {"papmel_c", SPELT("drive column", "papmel_c"), DRIVE(papmel_c), .least = 1, .most = 1000},
    {"shafts", SPELT("drive column", "shafts"), DRIVE(shafts), FIELD_WHOLE, .least = 1, .most = 3},
    {"wake", SPELT("drive column", "wake"), DRIVE(wake), .most = 0.9},
    {"rudder_factor", SPELT("drive column", "rudder_factor"), DRIVE(rudder_factor),
     .may_be_blank = true, .most = 1.1},
    {"resistance_kilonewton", SPELT("drive column", "resistance_kilonewton"),
     DRIVE(resistance_kilonewton), .most = 1e6},
    {"propeller_m", SPELT("drive column", "propeller_m"), DRIVE(propeller_m), .least = 0.1,
     .most = 20},
    {"blades", SPELT("drive column", "blades"), DRIVE(blades), FIELD_WHOLE, .least = 3, .most = 6},
    {"main_kw", SPELT("drive column", "main_kw"), DRIVE(main_kw), .unit = UNIT_KW, .least = 1,
     .most = 1e6},
    {"main_rpm", SPELT("drive column", "main_rpm"), DRIVE(main_rpm), .least = 1, .most = 10000},
    {"generator_kva", SPELT("drive column", "generator_kva"), DRIVE(generator_kva), .least = 1,
     .most = 1e6},
    {"cos_phi", SPELT("drive column", "cos_phi"), DRIVE(cos_phi), .least = 0.1, .most = 1},
    {"generators", SPELT("drive column", "generators"), DRIVE(generators), FIELD_WHOLE, .least = 1,
     .most = 100},
    {"motor_limit_kw", SPELT("drive column", "motor_limit_kw"), DRIVE(motor_limit_kw),
     .unit = UNIT_KW, .optional = true, .sign = POSITIVE},
    {"shaft_support", SPELT("drive column", "shaft_support"), DRIVE(shaft_support), FIELD_WORD,
     .optional = true, .words = SUPPORT_WORDS},
    {"main_sfoc_a", "", DRIVE(main_sfoc[0]), TERM},
    {"main_sfoc_b", "", DRIVE(main_sfoc[1]), TERM},
    {"main_sfoc_c", "", DRIVE(main_sfoc[2]), TERM},
    {"generator_sfoc_a", "", DRIVE(generator_sfoc[0]), TERM},
    {"generator_sfoc_b", "", DRIVE(generator_sfoc[1]), TERM},
    {"generator_sfoc_c", "", DRIVE(generator_sfoc[2]), TERM},
};

const TableSpec DRIVE_SPEC = TABLE_SPEC("electric", DRIVE_COLUMNS, Drive);

static const char *name_or_line(const char *name, Origin origin, Arena *arena)
{
    return name[0] != '\0' ? name : message_deferred(arena, "line %d", origin.line);
}

void voyages_read(const InputFile *file, const TableContext *context, Voyages *voyages)
{
    TABLE_READ(file, &VOYAGE_SPEC, context, voyages);
    EACH (voyage, voyages) {
        const Port *first = &voyage->ports[0];
        Port *second = &voyage->ports[1];
        voyage->name = name_or_line(voyage->name, voyage->origin, context->arena);
        second->coastal_miles = figure_or(second->coastal_miles, first->coastal_miles);
        second->cargo_days = figure_or(second->cargo_days, first->cargo_days);
        second->manoeuvre_h = figure_or(second->manoeuvre_h, first->manoeuvre_h);
        second->cargo_gear =
            second->cargo_gear == GEAR_UNSTATED ? first->cargo_gear : second->cargo_gear;
        if (first->coastal_miles + second->coastal_miles > voyage->miles)
            fault_in_row(
                context->faults, voyage->origin.line, "coastal_miles",
                "found %g miles at the two ends together, expected at most the voyage's %g",
                first->coastal_miles + second->coastal_miles, voyage->miles);
    }
}

static void settle_terms(double *terms, const double *usual, const char *column, Origin origin,
                         Faults *faults)
{
    int given = !is_empty(terms[0]) + !is_empty(terms[1]) + !is_empty(terms[2]);
    if (given == 1 || given == 2)
        fault_in_row(faults, origin.line, column,
                     "found %d of the terms a, b and c, expected all three or none", given);
    for (size_t i = 0; i < 3; i++)
        terms[i] = figure_or(terms[i], usual[i]);
}

void drives_read(const InputFile *file, const TableContext *context, Drives *drives)
{
    static const double usual_main[] = {0.011, -1.704, 234.5};
    static const double usual_generator[] = {0.006758, -1.031, 227.6};
    TABLE_READ(file, &DRIVE_SPEC, context, drives);
    EACH (drive, drives) {
        int line = drive->origin.line;
        drive->name = name_or_line(drive->name, drive->origin, context->arena);
        settle_terms(drive->main_sfoc, usual_main, "main_sfoc_a", drive->origin, context->faults);
        settle_terms(drive->generator_sfoc, usual_generator, "generator_sfoc_a", drive->origin,
                     context->faults);
        if (drive->shafts == 2 && drive->shaft_support == SUPPORT_UNSTATED)
            fault_in_row(
                context->faults, line, "shaft_support",
                "found nothing, expected bossings or brackets, since there are two shafts");
        if (drive->shafts != 2 && is_empty(drive->rudder_factor))
            fault_in_row(context->faults, line, "rudder_factor",
                         "found an empty cell, expected a number");
    }
}
