/* App. 8, and the curves that its formulas read. */
#include "report/sheet/sheets.h"

static Curve curve_of(const Books *books, const Account *account, Load load)
{
    return registry_curve(books_edition(books, account->month), account->series_as_kept, load,
                          account->month);
}

size_t curve_row(const Workbook *workbook, const Account *account, Load load, size_t *points)
{
    Curve curve = curve_of(workbook->books, account, load);
    *points = curve.count;
    EACH (listed, &workbook->curves)
        if (curve.count > 0 && listed->curve.points == curve.points)
            return listed->row;
    return NOT_FOUND;
}

void curves_arrange(Workbook *workbook)
{
    size_t row = 0;
    EACH (account, &workbook->books->accounts) {
        for (size_t i = 0; i < account->mode_count; i++) {
            size_t points = 0;
            if (curve_row(workbook, account, account->modes[i].load, &points) == NOT_FOUND &&
                points > 0) {
                LIST_ADD(
                    &workbook->curves,
                    (ListedCurve){curve_of(workbook->books, account, account->modes[i].load), row});
                row += points;
            }
        }
    }
}

static void add_point(Table *table, const CurvePoint *point, bool is_last)
{
    size_t low = table_row(table, ROW_PLAIN) - is_last;
    const CurvePoint *from = point - is_last;
    double slope = (standard_t_per_mile(from + 1) - standard_t_per_mile(from)) /
                   (from[1].speed_kn - from->speed_kn);
    put_text(table, "series", point->series);
    put_word(table, "load", LOAD_WORDS[point->load].name);
    put_number(table, "speed_kn", point->speed_kn);
    put_number(table, "natural_t_per_mile", point->fuel_t_per_mile);
    put_text(table, "grade", point->grade);
    put_number(table, "calorific_factor", point->calorific_factor);
    put_formula(table, "standard_t_per_mile", standard_t_per_mile(point),
                "[natural_t_per_mile]*[calorific_factor]");
    put_formulaf(
        table, "slope", slope,
        "([standard_t_per_mile@%zu]-[standard_t_per_mile@%zu])/([speed_kn@%zu]-[speed_kn@%zu])",
        low + 1, low, low + 1, low);
    put_formula(table, "intercept", standard_t_per_mile(point) - slope * point->speed_kn,
                "[standard_t_per_mile]-[slope]*[speed_kn]");
}

void add_curves(const Workbook *workbook)
{
    if (workbook->curves.count == 0)
        return;
    Sheet *sheet = sheet_new(workbook->report, N_("Curves"),
                             N_("The passport curves that App. 8 reads"), false);
    Table *table = table_new(sheet, "curves",
                             "series load speed_kn natural_t_per_mile grade calorific_factor "
                             "standard_t_per_mile slope intercept");
    table_as_list(table, 0);
    EACH (listed, &workbook->curves)
        for (size_t i = 0; i < listed->curve.count; i++)
            add_point(table, &listed->curve.points[i], i + 1 == listed->curve.count);
}

const char *mode_remark(Report *report, const Account *account, const Mode *mode)
{
    static const Phrase by_verdict[] = {
        [MODE_NOT_SLOWER] = N_("its speed is 0, or not below the assigned one"),
        [MODE_EXCEEDS_MONTH] = N_("the modes have more hours or miles than the month"),
    };
    static const Phrase by_curve[] = {
        [CURVE_SAVES] = "",
        [CURVE_MISSING] = N_("no curve for this load"),
        [CURVE_OUT_OF_RANGE] = N_("a speed is off the curve"),
        [CURVE_NO_SAVING] = N_("no less fuel a mile"),
    };
    if (mode->verdict != MODE_COUNTED)
        return report_say(report, by_verdict[mode->verdict]);
    return is_empty(account->savings.saving_curve_t)
               ? ""
               : report_say(report, by_curve[mode->curve_verdict]);
}

/* g is read off the straight piece that the speed falls in, and is never extrapolated. */
static void put_off_curve(Table *table, const char *key, double g, const char *speed, size_t first,
                          size_t last)
{
    put_formulaf(table, key, g,
                 "IF(ABS(MEDIAN(%s,[curves.speed_kn@%zu],[curves.speed_kn@%zu])-%s)>1E-9,\"\","
                 "LOOKUP(%s+1E-9,[curves.speed_kn@%zu:%zu],[curves.intercept@%zu:%zu])+LOOKUP(%s+"
                 "1E-9,[curves.speed_kn@%zu:%zu],[curves.slope@%zu:%zu])*%s)",
                 speed, first, last, speed, speed, first, last, first, last, speed, first, last,
                 first, last, speed);
}

static void put_saving_by_curve(Table *table, const Workbook *workbook, const Account *account,
                                const Mode *mode)
{
    size_t points = 0;
    size_t first = curve_row(workbook, account, mode->load, &points);
    if (first == NOT_FOUND || mode->verdict != MODE_COUNTED ||
        mode->curve_verdict == CURVE_MISSING) {
        put_number(table, "saving_curve_t", mode->saving_curve_t);
        return;
    }
    put_off_curve(table, "assigned_t_per_mile", mode->assigned_t_per_mile, "[assigned_kn]", first,
                  first + points - 1);
    put_off_curve(table, "economy_t_per_mile", mode->economy_t_per_mile, "[speed_kn]", first,
                  first + points - 1);
    put_formula(table, "saving_curve_t", mode->saving_curve_t,
                "IF(COUNT([assigned_t_per_mile],[economy_t_per_mile])=2,[counted]*MAX(0,[miles]*(["
                "assigned_t_per_mile]-[economy_t_per_mile])),0)");
}

static void put_credit(Table *table, const Workbook *workbook, const Account *account,
                       const Mode *mode)
{
    size_t row = (size_t)(account - workbook->books->accounts.items);
    if (account->is_struck_out)
        put_number(table, "saving_t", 0);
    else if (account->method == METHOD_CURVE)
        put_formula(table, "saving_t", mode->saving_t, "N([saving_curve_t])");
    else
        put_formulaf(
            table, "saving_t", mode->saving_t,
            "IF([time_gain_h]=0,0,[app5.saving_t@%zu]*[time_gain_h]/[app5.time_gain_h@%zu])", row,
            row);
    put_text(table, "grade", mode->grade);
    put_number(table, "calorific_factor", mode->calorific_factor);
    put_formula(table, "natural_t", mode->natural_t, "[saving_t]/[calorific_factor]");
    if (account->natural_costing) {
        put_number(table, "price", mode->price);
        put_formula(table, "saving_money", mode->money, "[natural_t]*[price]");
    } else {
        put_priced(table, "saving_money", mode->money, price_row(workbook, account->price));
    }
}

static void add_mode(Table *table, const Workbook *workbook, const Account *account,
                     const Mode *mode)
{
    static const char *const assigned[LOADS] = {"assigned_laden_kn", "assigned_half_kn",
                                                "assigned_ballast_kn"};
    Report *report = workbook->report;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(workbook->books->registry, account->ship));
    put_number(table, "number", mode->number);
    put_text(table, "voyage", mode->voyage);
    put_word(table, "load", LOAD_WORDS[mode->load].name);
    put_number(table, "start", (double)mode->start);
    put_number(table, "end", (double)mode->end);
    put_number(table, "hours", mode->hours);
    put_number(table, "miles", mode->miles);
    put_formula(table, "speed_kn", figure_ratio(mode->miles, mode->hours), "[miles]/[hours]");
    put_formulaf(table, "assigned_kn", mode->assigned_kn, "[app5.%s@%zu]", assigned[mode->load],
                 (size_t)(account - workbook->books->accounts.items));
    if (mode->verdict == MODE_EXCEEDS_MONTH || mode->hours == 0)
        put_number(table, "counted", 0);
    else
        put_formula(table, "counted", mode->verdict == MODE_COUNTED,
                    "IF(AND([speed_kn]>0,[speed_kn]<[assigned_kn]-1E-9),1,0)");
    put_formula(table, "time_gain_h", mode->time_gain_h,
                "[counted]*([hours]-[miles]/[assigned_kn])");
    put_saving_by_curve(table, workbook, account, mode);
    put_credit(table, workbook, account, mode);
    put_place(table, mode->file, mode->line, mode->last_line);
    const char *remark = mode_remark(report, account, mode);
    if (mode->other_files[0] != '\0')
        remark = report_fill(
            report, N_("{a}{b}goes on in {c}"),
            &(Placeholders){.texts = {remark, remark[0] != '\0' ? "; " : "", mode->other_files}});
    put_text(table, "remark", remark);
}

void add_app8(const Workbook *workbook)
{
    Sheet *sheet = sheet_new(workbook->report, N_("App. 8"),
                             N_("Each economy mode, and its saving by the passport curve"), true);
    Table *table = table_new(
        sheet, "app8",
        "ship number voyage load start end hours miles speed_kn assigned_kn counted time_gain_h "
        "assigned_t_per_mile economy_t_per_mile saving_curve_t saving_t grade calorific_factor "
        "natural_t");
    bool has_natural_prices = false;
    EACH (account, &workbook->books->accounts)
        has_natural_prices |= account->natural_costing;
    table_add_columns(table, has_natural_prices ? "price saving_money file lines remark"
                                                : "saving_money file lines remark");
    table_head(table, "miles", N_("Miles"));
    table_head(table, "saving_t", N_("Its part of the credit, t"));
    table_as_list(table, 2);
    EACH (account, &workbook->books->accounts)
        for (size_t i = 0; i < account->mode_count; i++)
            add_mode(table, workbook, account, &account->modes[i]);
    add_strikes(sheet, workbook->books, NULL);
}
