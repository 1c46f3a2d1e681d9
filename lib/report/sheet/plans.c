/* The planners' answers. */
#include "report/sheet/reports.h"

enum { MOST_CHARTED_VOYAGES = 6, MOST_SIDE_BY_SIDE = 4 };

static Sheet *new_sheet(Report *report, Phrase name, Phrase title)
{
    Sheet *sheet = sheet_new(report, name, title, false);
    sheet->is_one_page = true;
    return sheet;
}

static Phrase arrival_advice(const Arrival *arrival)
{
    static const Phrase advice[] = {
        [ADVICE_COMPUTED] = N_("Steam at {0.2} kn."),
        [ADVICE_MINIMUM] = N_("{1.2} kn is below the minimum economic speed, so steam at that "
                              "minimum, {0.2} kn, and arrive early (§3.4)."),
        [ADVICE_ZONE_EDGE] =
            N_("The speed falls in a barred zone, so steam at its upper edge, {0.2} kn (§3.2.3)."),
        [ADVICE_NO_ECONOMY] =
            N_("Economy mode is not allowed: arriving on time within the ship's limits takes {0.2} "
               "kn, and its assigned speed is {2.2} kn (§1.1.2)."),
    };
    return advice[arrival->advice];
}

void report_arrival(Report *report, const Arrival *arrival, const char *ship)
{
    static const Phrase limits[] = {N_("due_time"), N_("minimum_speed"), N_("barred_zone"),
                                    N_("economy_not_allowed")};
    Sheet *sheet = new_sheet(report, N_("App. 1"), N_("Speed for arriving on time (App. 1)"));
    report->subject = ship;
    Table *table = table_new(sheet, "arrival",
                             "speed_kn miles allowed_h reserve_h computed_kn passage_h assigned_kn "
                             "minimum_kn time_gain_h saving_t saving_money");
    if (report_is_data(report))
        table_add_columns(table, "ship method limit advice");
    table->is_sideways = table->has_no_header = true;
    table_head(table, "speed_kn", N_("Speed to steam, kn"));
    table_head(table, "miles", N_("Distance S, miles"));
    table_row(table, ROW_PLAIN);
    put_number(table, "speed_kn", arrival->speed_kn);
    put_number(table, "miles", arrival->miles);
    put_number(table, "allowed_h", arrival->allowed_h);
    put_number(table, "reserve_h", arrival->reserve_h);
    put_formula(table, "computed_kn", arrival->computed_kn, "[miles]/([allowed_h]-[reserve_h])");
    put_formula(table, "passage_h", arrival->passage_h, "[miles]/[speed_kn]");
    put_number(table, "assigned_kn", arrival->assigned_kn);
    put_number(table, "minimum_kn", arrival->minimum_kn);
    put_number(table, "time_gain_h", arrival->time_gain_h);
    put_number(table, "saving_t", arrival->saving_t);
    put_number(table, "saving_money", arrival->money);
    put_text(table, "ship", ship);
    put_word(table, "limit", limits[arrival->advice]);
    const char *advice =
        report_fill(report, arrival_advice(arrival),
                    &(Placeholders){.figures = {arrival->speed_kn, arrival->computed_kn,
                                                arrival->assigned_kn}});
    put_text(table, "advice", advice);
    sheet_note(sheet, advice);
    if (ship[0] == '\0' || arrival->advice == ADVICE_NO_ECONOMY)
        return;
    if (!is_empty(arrival->saving_t))
        put_word(table, "method", METHOD_WORDS[arrival->priced_by].name);
    sheet_note(
        sheet,
        report_say(report,
                   is_empty(arrival->saving_t) ? N_("The series has no norms, and no curve for "
                                                    "these speeds, to price the saving by.")
                   : arrival->priced_by == METHOD_CURVE
                       ? N_("The saving is against the assigned speed, by the passport curve.")
                       : N_("The saving is against the assigned speed, by the norms and the cubic "
                            "law, since no curve covers these speeds.")));
}

static const char *zones_text(Report *report, Zones zones)
{
    Buffer text = {0};
    EACH (zone, &zones) {
        buffer_add_text(&text, text.length > 0 ? " | " : "");
        wording_fill(&text, "{0.g}-{1.g}", report_is_data(report) ? ENGLISH : report->language,
                     &(Placeholders){.figures = {zone->low_kn, zone->high_kn}});
    }
    return buffer_finish(&text, &report->arena);
}

void add_minimums(Sheet *sheet, const Minimums *minimums)
{
    Report *report = sheet->report;
    Table *table = table_new(sheet, "app3",
                             "series laden_kn ballast_kn both_engines_laden_kn "
                             "both_engines_ballast_kn plant avoid_kn remark");
    table_head(table, "series", N_("Lead ship of the series"));
    EACH (minimum, minimums) {
        const Series *series = minimum->series;
        table_row(table, ROW_PLAIN);
        put_text(table, "series", series->name);
        put_number(table, "laden_kn", minimum->minimum_kn[LOAD_LADEN]);
        put_number(table, "ballast_kn", minimum->minimum_kn[LOAD_BALLAST]);
        put_number(table, "both_engines_laden_kn", minimum->both_engines_kn[LOAD_LADEN]);
        put_number(table, "both_engines_ballast_kn", minimum->both_engines_kn[LOAD_BALLAST]);
        if (series->plant != PLANT_UNSTATED)
            put_word(table, "plant", PLANT_WORDS[series->plant].name);
        put_text(table, "avoid_kn", zones_text(report, series->avoid));
        if (!is_empty(series->minimum_laden_kn) || !is_empty(series->minimum_ballast_kn))
            put_text(table, "remark", report_say(report, N_("the department's own figure (§3.6)")));
        else if (series->plant == PLANT_UNSTATED)
            put_text(table, "remark", report_say(report, N_("the registry gives no plant")));
    }
    sheet_note(sheet, report_say(report, N_("Note. The figures hold for a clean hull and a sound "
                                            "propeller, in wind and sea of force 3–4 at most.")));
}

void report_minimums(Report *report, const Minimums *minimums, Month month)
{
    report->subject =
        wording_period(&report->arena, period_holding(PERIOD_MONTH, month), report->language);
    Sheet *sheet = sheet_new(report, N_("App. 3"),
                             N_("Indicative minimum economic speeds of diesel ships"), false);
    sheet_approval(sheet);
    add_minimums(sheet, minimums);
    sheet_signature(sheet, N_("Head of heat engineering"), report->settings->department_head);
    sheet_date(sheet);
}

static void put_cost(Table *table, const CostPoint *point)
{
    table_row(table, ROW_PLAIN);
    put_number(table, "speed_kn", point->speed_kn);
    put_formula(table, "cost", point->cost, "[fuel_cost]+[time_cost]");
    put_number(table, "hours", point->hours);
    put_number(table, "fuel_t", point->fuel_t);
    put_number(table, "fuel_cost", point->fuel_cost);
    put_number(table, "time_cost", point->time_cost);
}

static Chart *cost_chart(Sheet *sheet)
{
    Chart *chart = sheet_chart(sheet, CHART_SCATTER, N_("Cost against speed"));
    chart->x_title = report_say(sheet->report, N_("Speed, kn"));
    chart->y_title = report_say(sheet->report, N_("Cost"));
    return chart;
}

void report_optimum(Report *report, const Optimum *optimum, const CostPoints *sweep)
{
    static const char *const keys[] = {"", "lowest_speed", "highest_speed", "barred_zone"};
    static const Phrase limits[] = {
        N_("The cost is least at {0.2} kn."),
        N_("The lower limit decides: the cost is least at {0.2} kn, and would fall further below "
           "it."),
        N_("The upper limit decides: the cost is least at {0.2} kn, and would fall further above "
           "it."),
        N_("A barred zone is the limit that decides: the cost is least at its edge, {0.2} kn."),
    };
    Sheet *sheet = new_sheet(report, N_("Optimum"), N_("The speed of least voyage cost"));
    Table *best =
        table_new(sheet, "optimum",
                  report_is_data(report) ? "speed_kn cost hours fuel_t fuel_cost time_cost limit"
                                         : "speed_kn cost hours fuel_t fuel_cost time_cost");
    put_cost(best, &optimum->best);
    put_text(best, "limit", keys[optimum->limit]);
    sheet_note(sheet, report_fill(report, limits[optimum->limit],
                                  &(Placeholders){.figures = {optimum->best.speed_kn}}));
    if (report->format != FORMAT_XLSX)
        return;
    Chart *chart = cost_chart(sheet);
    Table *table = table_new(sheet, "sweep", "speed_kn cost hours fuel_t fuel_cost time_cost");
    EACH (point, sweep)
        put_cost(table, point);
    LIST_ADD(&chart->series, (ChartSeries){.name = chart->y_title,
                                           .table = table,
                                           .x_key = "speed_kn",
                                           .y_key = "cost",
                                           .first_row = 0,
                                           .last_row = sweep->count - 1,
                                           .is_line = true});
    LIST_ADD(&chart->series, (ChartSeries){.name = sheet->name,
                                           .table = best,
                                           .x_key = "speed_kn",
                                           .y_key = "cost",
                                           .first_row = 0,
                                           .last_row = 0,
                                           .is_line = false});
}

static void put_consumption(Table *table, const VoyagePlan *plan, const Consumption *used)
{
    put_text(table, "name", plan->name);
    put_number(table, "main_kw", plan->main_kw);
    put_number(table, "heavy_t", used->heavy_t);
    put_number(table, "diesel_t", used->diesel_t);
    put_number(table, "lube_t", used->lube_t);
    put_number(table, "cylinder_t", used->cylinder_t);
    put_number(table, "cost", used->cost);
    put_number(table, "speed_kn", plan->speed_kn);
    put_number(table, "hours", used->hours);
}

static void add_stages(Sheet *sheet, const VoyagePlans *plans)
{
    static const Phrase stages[VOYAGE_STAGES] = {
        N_("cargo work, first port"),  N_("manoeuvring, first port"),
        N_("coastal waters, outward"), N_("passage"),
        N_("coastal waters, inward"),  N_("manoeuvring, second port"),
        N_("cargo work, second port"),
    };
    Table *table = table_new(sheet, "stages",
                             "name stage speed_kn hours heavy_t diesel_t lube_t cylinder_t cost");
    table_as_list(table, 1);
    EACH (plan, plans) {
        for (size_t i = 0; i < VOYAGE_STAGES; i++) {
            table_row(table, ROW_PLAIN);
            put_consumption(table, plan, &plan->stages[i]);
            put_word(table, "stage", stages[i]);
        }
        table_row(table, ROW_TOTAL);
        put_consumption(table, plan, &plan->total);
        put_word(table, "stage", N_("total"));
    }
}

void report_voyages(Report *report, const VoyagePlans *plans, size_t speeds, bool by_stage)
{
    Phrase title = N_("Fuel, oils and cost of each voyage");
    Sheet *sheet = sheet_new(report, N_("Voyages"), title, false);
    if (by_stage && report_is_data(report)) {
        add_stages(sheet, plans);
        return;
    }
    Chart *chart = speeds > 1 && plans->count > 0 ? cost_chart(sheet) : NULL;
    Table *table =
        table_new(sheet, "voyages",
                  report_is_data(report)
                      ? "name main_kw heavy_t diesel_t lube_t cylinder_t cost speed_kn hours"
                      : "name speed_kn hours main_kw heavy_t diesel_t lube_t cylinder_t cost");
    EACH (plan, plans) {
        size_t row = table_row(table, ROW_PLAIN);
        put_consumption(table, plan, &plan->total);
        if (chart != NULL && row % speeds == 0 && chart->series.count < MOST_CHARTED_VOYAGES)
            LIST_ADD(&chart->series, (ChartSeries){.name = NULL,
                                                   .table = table,
                                                   .x_key = "speed_kn",
                                                   .y_key = "cost",
                                                   .first_row = row,
                                                   .last_row = row + speeds - 1,
                                                   .is_line = true});
    }
    if (by_stage || (!report_is_data(report) && speeds == 1))
        add_stages(sheet_new(report, N_("Stages"), title, false), plans);
}

static const char *drive_warning(Report *report, const DrivePlan *plan)
{
    Buffer text = {0};
    if (plan->too_few_generators)
        buffer_add_item(&text, " ",
                        report_fill(report, N_("Too few generators: it needs {0.0}."),
                                    &(Placeholders){.figures = {plan->generators_running}}));
    if (plan->motor_too_small)
        buffer_add_item(&text, " ",
                        report_fill(report, N_("The motor is too small: it needs {0.0} kW."),
                                    &(Placeholders){.figures = {plan->motor_kw}}));
    if (plan->main_load_pct > 100)
        buffer_add_item(&text, " ", report_say(report, N_("The main engine would be overloaded.")));
    return buffer_finish(&text, &report->arena);
}

void report_drives(Report *report, const DrivePlans *plans)
{
    Sheet *sheet = sheet_new(report, N_("Electric drive"),
                             N_("An electric drive at dead slow, against the main engine"),
                             plans->count > MOST_SIDE_BY_SIDE);
    Table *table = table_new(sheet, "drives",
                             "name papmel_kw resistance_kw rpm motor_kw generators_running "
                             "generator_load_pct main_engine_kg_h electric_kg_h "
                             "saving_kg_h main_load_pct relative_speed froude warning");
    table->is_sideways = plans->count <= MOST_SIDE_BY_SIDE;
    EACH (plan, plans) {
        table_row(table, ROW_PLAIN);
        put_text(table, "name", plan->name);
        put_number(table, "papmel_kw", plan->papmel_kw);
        put_number(table, "resistance_kw", plan->resistance_kw);
        put_number(table, "rpm", plan->rpm);
        put_number(table, "motor_kw", plan->motor_kw);
        put_number(table, "generators_running", plan->generators_running);
        put_number(table, "generator_load_pct", plan->generator_load_pct);
        put_number(table, "main_engine_kg_h", plan->main_engine_kg_h);
        put_number(table, "electric_kg_h", plan->electric_kg_h);
        put_formula(table, "saving_kg_h", plan->main_engine_kg_h - plan->electric_kg_h,
                    "[main_engine_kg_h]-[electric_kg_h]");
        put_number(table, "main_load_pct", plan->main_load_pct);
        put_number(table, "relative_speed", plan->relative_speed);
        put_number(table, "froude", plan->froude);
        const char *warning = drive_warning(report, plan);
        put_text(table, "warning",
                 warning[0] != '\0' && report->format == FORMAT_TEXT
                     ? arena_format(&report->arena, "%s: %s", plan->name, warning)
                     : warning);
    }
}
