#include "method/outlook/norms.h"

#include "base/text.h"
#include "method/check/medians.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/app5_norm.h"
#include "method/standard/app8_curve.h"

typedef struct {
    const Account *account;
    const Series *series; /* today's row for the month; NULL if it is gone */
    LoggedMonth logged;
    const Mode *modes;
    size_t mode_count;
} ReviewedMonth;

/* Those of a ship in one series, or of a series. */
typedef struct {
    ReviewedMonth *items;
    size_t count;
} ReviewedMonths;

/* Each is empty if there are too few hours to tell. */
typedef struct {
    double full_h[LOADS];
    double speed_kn[LOADS];
    double t_per_mile[LOADS];
    double standing_t_an_hour;
    double burnt_over_norm;
} Medians;

static LoggedMonths logged_of(ReviewedMonths months)
{
    LoggedMonths logged = {0};
    EACH (month, &months)
        LIST_ADD(&logged, month->logged);
    return logged;
}

static Medians medians_of(ReviewedMonths months)
{
    LoggedMonths logged = logged_of(months);
    Medians medians = {.standing_t_an_hour = figure_or(
                           logged_median(&logged, ACTIVITY_PORT, ANY_LOAD, day_t_an_hour), 0)};
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        medians.full_h[load] = logged_hours(&logged, ACTIVITY_FULL, load);
        medians.speed_kn[load] = full_speed_median(&logged, load, day_speed_kn);
        medians.t_per_mile[load] = full_speed_median(&logged, load, day_t_per_mile);
    }
    Samples ratios = {0};
    bool is_telling = logged_hours(&logged, ACTIVITY_FULL, ANY_LOAD) >= FEWEST_FULL_H;
    EACH (month, &months)
        if (is_telling && month->series != NULL)
            LIST_ADD(&ratios, (Sample){logged_over_norm(&month->logged, month->series), 1});
    medians.burnt_over_norm = samples_take_median(&ratios);
    LIST_FREE(&logged);
    return medians;
}

/* The load's part of the month's credit, had these been the assigned speeds. */
static double saving_at(const Books *books, const ReviewedMonth *month, Load load,
                        const double *speed_kn)
{
    Account account = *month->account;
    double own_gain_h = 0;
    double own_curve_t = 0;
    account.savings.time_gain_h = 0;
    for (size_t i = 0; i < month->mode_count && !account.is_struck_out; i++) {
        Mode mode = month->modes[i];
        mode.assigned_kn = figure_or(speed_kn[mode.load], mode.assigned_kn);
        if (mode.verdict == MODE_EXCEEDS_MONTH || mode.miles == 0 ||
            !speed_is_below(mode.miles / mode.hours, mode.assigned_kn))
            continue;
        double gain_h = app5_time_gain(mode.hours, mode.miles, mode.assigned_kn);
        account.savings.time_gain_h += gain_h;
        if (mode.load != load)
            continue;
        own_gain_h += gain_h;
        if (mode.verdict == MODE_COUNTED && mode.curve_verdict == CURVE_MISSING)
            continue;
        app8_work_out(&mode, registry_curve(books->registry, account.series, load, account.month));
        own_curve_t += mode.saving_curve_t;
    }
    if (account.method == METHOD_CURVE || own_gain_h == 0)
        return own_curve_t;
    return app5_work_out(&account).tonnes.economy * own_gain_h / account.savings.time_gain_h;
}

/* What the same miles take at full speed, and then standing for the hours gained. */
static double measured_t(const LoggedDay *day, const Medians *full)
{
    double standing_h = day->port_h + day->hours - day->miles / full->speed_kn[day->load];
    return day->miles * full->t_per_mile[day->load] + standing_h * full->standing_t_an_hour -
           day->fuel_t;
}

static NormRow blank_row(ReviewedMonths months, size_t ship, Load load, const Medians *medians)
{
    const ReviewedMonth *last = months.items;
    EACH (month, &months)
        last = month->account->month > last->account->month ? month : last;
    const Series *series = last->series;
    return (NormRow){.series = last->account->series,
                     .ship = ship,
                     .load = load,
                     .month = last->account->month,
                     .full_h = medians->full_h[load],
                     .assigned_kn = series != NULL ? assigned_speed(series, load)
                                                   : last->account->assigned_kn[load],
                     .logged_kn = medians->speed_kn[load],
                     .burnt_over_norm = medians->burnt_over_norm,
                     .minimum_kn = series != NULL ? minimum_speed(series, load) : EMPTY};
}

/* False if the ship neither steamed at full speed nor had a mode with the row's load. */
static bool add_savings(const Books *books, ReviewedMonths months, const Medians *medians,
                        NormRow *row)
{
    bool has_modes = false;
    EACH (month, &months) {
        for (size_t i = 0; i < month->mode_count; i++) {
            has_modes |= month->modes[i].load == row->load;
            row->saving_t += month->modes[i].load == row->load ? month->modes[i].saving_t : 0;
        }
        row->saving_at_logged_t += saving_at(books, month, row->load, medians->speed_kn);
        EACH (day, &month->logged.days) {
            bool is_economy = day->activity == ACTIVITY_ECONOMY && day->load == row->load;
            has_modes |= is_economy;
            row->measured_t += is_economy ? measured_t(day, medians) : 0;
        }
    }
    return has_modes || row->full_h > 0;
}

static void add_row(Books *books, NormRow row)
{
    if (is_empty(row.logged_kn))
        row.measured_t = EMPTY;
    if (is_empty(row.logged_kn) || is_empty(row.assigned_kn))
        row.saving_at_logged_t = EMPTY;
    LIST_ADD(&books->norms, row);
}

static ReviewedMonths run_from(ReviewedMonths all, size_t first, bool is_of_one_ship)
{
    ReviewedMonths run = {all.items + first, 0};
    const Account *like = run.items->account;
    while (first + run.count < all.count &&
           text_is(run.items[run.count].account->series, like->series) &&
           (!is_of_one_ship || run.items[run.count].account->ship == like->ship))
        run.count++;
    return run;
}

/* So that a series' sums are whole, a ship with too few hours of its own goes by its sisters'. */
static void fill_in(Medians *ship, const Medians *series)
{
    for (size_t load = 0; load < LOADS; load++) {
        ship->speed_kn[load] = figure_or(ship->speed_kn[load], series->speed_kn[load]);
        ship->t_per_mile[load] = figure_or(ship->t_per_mile[load], series->t_per_mile[load]);
    }
}

static void review_series(Books *books, ReviewedMonths months)
{
    Medians of_series = medians_of(months);
    NormRow sums[LOADS];
    bool has_load[LOADS] = {0};
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++)
        sums[load] = blank_row(months, NO_SHIP, load, &of_series);
    for (size_t first = 0; first < months.count;) {
        ReviewedMonths own = run_from(months, first, true);
        Medians of_ship = medians_of(own);
        Medians filled = of_ship;
        fill_in(&filled, &of_series);
        for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
            NormRow row = blank_row(own, own.items->account->ship, load, &of_ship);
            if (!add_savings(books, own, &filled, &row))
                continue;
            has_load[load] = true;
            sums[load].saving_t += row.saving_t;
            sums[load].saving_at_logged_t += row.saving_at_logged_t;
            sums[load].measured_t += row.measured_t;
            add_row(books, row);
        }
        first += own.count;
    }
    LoggedMonths logged = logged_of(months);
    LoggedMonth *kept = arena_copy(&books->arena, logged.items, logged.count, sizeof *kept);
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED; load++) {
        sums[load].logged = (LoggedMonths){kept, logged.count, logged.count};
        if (has_load[load])
            add_row(books, sums[load]);
    }
    LIST_FREE(&logged);
}

static int by_series(const void *left, const void *right)
{
    const Account *a = ((const ReviewedMonth *)left)->account;
    const Account *b = ((const ReviewedMonth *)right)->account;
    int order = strcmp(a->series, b->series);
    return order != 0           ? order
           : a->ship != b->ship ? COMPARE(a->ship, b->ship)
                                : COMPARE(a->month, b->month);
}

void norms_review(Books *books, const LoggedMonths *logged, const Modes *modes)
{
    ReviewedMonths all = {memory_new(books->accounts.count, sizeof(ReviewedMonth)),
                          books->accounts.count};
    for (size_t i = 0; i < all.count; i++) {
        const Account *account = &books->accounts.items[i];
        all.items[i] = (ReviewedMonth){
            .account = account,
            .series = registry_series(books->registry, account->series, account->month),
            .logged = logged->items[i]};
    }
    EACH (mode, modes) { /* an account's follow one another */
        const Account *account = books_account(books, mode->ship, mode->month);
        if (account != NULL && all.items[account - books->accounts.items].mode_count++ == 0)
            all.items[account - books->accounts.items].modes = mode;
    }
    LIST_SORT(&all, by_series);
    for (size_t first = 0; first < all.count; first += run_from(all, first, false).count)
        review_series(books, run_from(all, first, false));
    free(all.items);
}
