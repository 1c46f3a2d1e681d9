/* The planners' commands. */
#include "command.h"

#include "base/text.h"
#include "job/planning.h"

#define MOST 1e12
#define SLOWEST_KN 0.1
#define FASTEST_KN 60.0

/* Reads the registry from its folder, so that a planner needs no import, and only if it must. */
static bool choose_subject(Call *call, Rulebook *rulebook, Subject *subject, bool needs_registry)
{
    const char *load = call->options[OPTION_LOAD];
    Period month = period_holding(PERIOD_MONTH, month_of(call->host->now));
    *subject = (Subject){.ship = call->options[OPTION_SHIP]};
    if (load != NULL && subject->ship == NULL)
        return error_set(&call->error, ERROR_USAGE, "--load goes with --ship");
    if (load != NULL && word_find(LOAD_WORDS, load) < 0)
        return error_set(&call->error, ERROR_USAGE,
                         "--load: \"%s\" is not known, expected laden, half or ballast", load);
    if (call->options[OPTION_MONTH] != NULL &&
        !call_period(call, call->options[OPTION_MONTH], &month))
        return false;
    subject->load = load == NULL ? LOAD_LADEN : (Load)word_find(LOAD_WORDS, load);
    subject->month = month.last;
    if ((needs_registry || subject->ship != NULL) &&
        setup_read_rulebook(call->host, call->folder, rulebook, &call->error))
        subject->registry = rulebook->registry;
    return error_is_clear(&call->error);
}

static Report *report_for(const Call *call, const Subject *subject)
{
    return call_report(call, subject->registry == NULL ? NULL : &subject->registry->settings);
}

/* Both stay empty if the option is not given. */
static bool read_speeds(Call *call, Zone *range)
{
    const char *text = call->options[OPTION_SPEEDS];
    Zones zones;
    *range = (Zone){EMPTY, EMPTY};
    if (text == NULL)
        return true;
    if (!planning_parse_zones(text, &call->arena, &zones) || zones.count != 1 ||
        zones.items[0].low_kn < SLOWEST_KN || zones.items[0].high_kn > FASTEST_KN)
        return error_set(&call->error, ERROR_USAGE,
                         "--speeds: \"%s\" is an empty or impossible range, expected a lower and a "
                         "higher speed in knots, like 11.5..14.4",
                         text);
    *range = zones.items[0];
    return true;
}

static void orders(Call *call)
{
    SpeedOrders list = {0};
    Time now = call->host->now_utc;
    const char *at = call->options[OPTION_AT];
    if (call_open_to_read(call) &&
        (at == NULL || planning_parse_time("--at", at, workspace_registry(&call->workspace), &now,
                                           &call->error)) &&
        gather_orders(&call->workspace, now, &list) && workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &list.registry->settings);
        report_orders(report, &list);
        call_deliver(call, report, NULL);
    }
    orders_free(&list);
}

const Command ORDERS = {
    "orders",
    "",
    0,
    0,
    PRINTS_TABLE | WITH(AT),
    .run = orders,
    .summary = "the speed to order each ship that is on passage",
    .details = "For each passage in office/ that has no arrival: the miles to go from the end of\n"
               "its log, the speed by App. 1, the expected arrival, and what obeying would save.",
};

static void arrival(Call *call)
{
    Rulebook rulebook = {0};
    ArrivalRequest request = {.now = call->options[OPTION_NOW],
                              .due = call->options[OPTION_DUE],
                              .reserve_h = EMPTY,
                              .price = EMPTY};
    Arrival answer;
    if (call_number(call, OPTION_MILES, 0.1, 1e6, &request.miles) &&
        call_number(call, OPTION_RESERVE, 0, MOST, &request.reserve_h) &&
        call_number(call, OPTION_PRICE, 0, MOST, &request.price) &&
        choose_subject(call, &rulebook, &request.subject, false) &&
        planning_arrival(call->host, &request, &answer, &call->error)) {
        Report *report = report_for(call, &request.subject);
        report_arrival(report, &answer, request.subject.ship != NULL ? request.subject.ship : "");
        call_deliver(call, report, NULL);
    }
    rulebook_free(&rulebook);
}

const Command PLAN_ARRIVAL = {
    "plan arrival",
    "",
    0,
    0,
    PRINTS_TABLE | WITH(MILES) | WITH(NOW) | WITH(DUE) | WITH(RESERVE) | WITH(SHIP) | WITH(LOAD) |
        WITH(PRICE),
    WITH(MILES) | WITH(DUE),
    arrival,
    "the speed that arrives on time (App. 1)",
    "Works out the speed that arrives on time. For a ship it keeps to its limits, and adds\n"
    "the fuel and money saved. A time with no offset is UTC, or with --ship the workspace's.",
};

static void minimum(Call *call)
{
    Rulebook rulebook = {0};
    Subject subject;
    Minimums minimums = {0};
    if (choose_subject(call, &rulebook, &subject, true)) {
        planning_minimums(subject.registry, subject.month, &minimums);
        Report *report = report_for(call, &subject);
        report_minimums(report, &minimums, subject.month);
        call_deliver(call, report, NULL);
    }
    LIST_FREE(&minimums);
    rulebook_free(&rulebook);
}

const Command PLAN_MINIMUM = {
    "plan minimum",
    "",
    0,
    0,
    PRINTS_TABLE | WITH(MONTH),
    .run = minimum,
    .summary = "minimum economic speeds (App. 2 and 3)",
    .details = "Lists each series' minimum economic speed, laden and in ballast.\nWith -o "
               "FILE.xlsx it writes the App. 3 form.",
};

/* Numbers between commas; 0 if the option is not given or is wrong. */
static size_t read_terms(Call *call, Option option, size_t least, size_t most, double *terms)
{
    char *rest =
        call->options[option] == NULL ? NULL : arena_text(&call->arena, call->options[option]);
    size_t count = 0;
    bool is_sound = true;
    for (char *term = strsep(&rest, ","); term != NULL && is_sound; term = strsep(&rest, ","))
        is_sound =
            count < most && planning_parse_number(text_trim(term, strlen(term)), &terms[count++]);
    if (call->options[option] != NULL && (!is_sound || count < least))
        error_set(
            &call->error, ERROR_USAGE,
            "--%s: \"%s\" is not %s, expected %zu %s numbers with decimal points, between commas",
            OPTIONS[option].name, call->options[option], OPTIONS[option].value, most,
            least == most ? "such" : "or fewer");
    return count;
}

static bool read_model(Call *call, CostModel *model)
{
    double power[2] = {EMPTY, EMPTY};
    size_t sources = (read_terms(call, OPTION_FUEL_POWER, 2, 2, power) > 0);
    *model = (CostModel){.power_factor = power[0], .power_exponent = power[1], .price = EMPTY};
    model->term_count = read_terms(call, OPTION_FUEL_POLY, 1, MOST_TERMS, model->terms);
    sources += model->term_count > 0;
    if (sources > 1 || (sources == 0 && call->options[OPTION_SHIP] == NULL))
        error_set(&call->error, ERROR_USAGE,
                  "plan optimum needs one fuel rate: --fuel-poly, --fuel-power, or the curve of a "
                  "--ship");
    const char *avoid = call->options[OPTION_AVOID];
    if (avoid != NULL && !planning_parse_zones(avoid, &call->arena, &model->avoid))
        error_set(&call->error, ERROR_USAGE,
                  "--avoid: \"%s\" is not a range of speeds, expected one like 11.6-12.2", avoid);
    return error_is_clear(&call->error) && read_speeds(call, &model->speeds) &&
           call_number(call, OPTION_PRICE, 0, MOST, &model->price) &&
           call_number(call, OPTION_HOURLY_COST, 0, MOST, &model->hourly_cost) &&
           call_number(call, OPTION_MILES, 0.1, 1e6, &model->miles);
}

static void optimum(Call *call)
{
    Rulebook rulebook = {0};
    Subject subject;
    CostModel model;
    Optimum answer;
    CostPoints sweep = {0};
    if (read_model(call, &model) && choose_subject(call, &rulebook, &subject, false) &&
        planning_optimum(&subject, &model, &answer, &sweep, &call->error)) {
        Report *report = report_for(call, &subject);
        report->subject = subject.ship != NULL ? subject.ship : "";
        report_optimum(report, &answer, &sweep);
        call_deliver(call, report, NULL);
    }
    LIST_FREE(&sweep);
    rulebook_free(&rulebook);
}

const Command PLAN_OPTIMUM = {
    "plan optimum",
    "",
    0,
    0,
    PRINTS_TABLE | WITH(FUEL_POLY) | WITH(FUEL_POWER) | WITH(SHIP) | WITH(LOAD) | WITH(MONTH) |
        WITH(PRICE) | WITH(HOURLY_COST) | WITH(MILES) | WITH(SPEEDS) | WITH(AVOID),
    WITH(HOURLY_COST) | WITH(MILES),
    optimum,
    "the speed of least voyage cost",
    "Finds the speed at which fuel and time together cost least. The fuel rate is a\n"
    "polynomial, a power law, or a ship's curve; a ship also supplies the speeds, the barred\n"
    "zones and the price, unless they are given. A workbook draws cost against speed.",
};

static void voyage(Call *call)
{
    Sweep sweep = {.step_kn = 0.5};
    VoyagePlans plans = {0};
    size_t speeds = 0;
    if (call->options[OPTION_STEP] != NULL && call->options[OPTION_SPEEDS] == NULL)
        error_set(&call->error, ERROR_USAGE, "--step goes with --speeds");
    else if (read_speeds(call, &sweep.range) &&
             call_number(call, OPTION_STEP, 0.001, FASTEST_KN, &sweep.step_kn) &&
             planning_voyages(call->host, call->operands[0], sweep, &call->arena, &plans, &speeds,
                              &call->error)) {
        Report *report = call_report(call, NULL);
        report_voyages(report, &plans, speeds, call->options[OPTION_STAGES] != NULL);
        call_deliver(call, report, NULL);
    }
    LIST_FREE(&plans);
}

const Command PLAN_VOYAGE = {
    "plan voyage",
    "FILE",
    1,
    1,
    PRINTS_TABLE | WITH(SPEEDS) | WITH(STEP) | WITH(STAGES),
    .run = voyage,
    .summary = "a voyage's fuel, oils and cost",
    .details = "Works out the fuel, oils and cost of each row of FILE, by stage and in "
               "total.\nWith --speeds it compares each voyage at a range of speeds.",
};

static void electric(Call *call)
{
    DrivePlans plans = {0};
    if (planning_drives(call->host, call->operands[0], &call->arena, &plans, &call->error)) {
        Report *report = call_report(call, NULL);
        report_drives(report, &plans);
        call_deliver(call, report, NULL);
    }
    LIST_FREE(&plans);
}

const Command PLAN_ELECTRIC = {
    "plan electric",
    "FILE",
    1,
    1,
    PRINTS_TABLE,
    .run = electric,
    .summary = "an electric drive at dead slow",
    .details = "For each row of FILE: the power by both methods, the generators needed, and the "
               "fuel\nburnt against the main engine's.",
};
