#include "method/standard/app6_totals.h"

#include "base/text.h"
#include "method/standard/app5_norm.h"

static int row_order(const Account *a, const Account *b)
{
    int order = strcmp(a->group, b->group);
    if (order == 0)
        order = strcmp(a->series, b->series);
    return order != 0 ? order : COMPARE(a->ship, b->ship);
}

int account_order(const void *a, const void *b)
{
    int order = row_order(a, b);
    return order != 0 ? order : COMPARE(((const Account *)a)->month, ((const Account *)b)->month);
}

bool app6_bears_on(const Account *account, Period period)
{
    if (account->month < period.first)
        return account->month >= period_first_priced(period) && !account->natural_costing &&
               account->savings.saving_t > 0;
    return account->month <= period.last;
}

double app6_money(const Account *account, double tonnes, Period period, double year_price)
{
    if (account->natural_costing)
        return account->money;
    if (!period_ends_year(period))
        return tonnes * account->price;
    return tonnes * year_price - (account->month < period.first ? tonnes * account->price : 0);
}

static Total blank_total(Level level, const char *group, const char *series, size_t first_account)
{
    return (Total){
        .level = level,
        .group = group,
        .series = series,
        .ship = NO_SHIP,
        .first_account = first_account,
        .savings = {0, 0, 0, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY},
        .money = EMPTY,
        .quarter_t = {EMPTY, EMPTY, EMPTY, EMPTY},
        .quarter_money = {EMPTY, EMPTY, EMPTY, EMPTY},
        .correction = EMPTY,
    };
}

static void add(double *sum, double figure)
{
    *sum = figure_sum(*sum, figure);
}

static void add_figures(Total *total, const Operation *operation, const Savings *savings)
{
    add(&total->operation.underway_h, operation->underway_h);
    add(&total->operation.port_h, operation->port_h);
    add(&total->operation.miles, operation->miles);
    add(&total->operation.fuel_std_t, operation->fuel_std_t);
    add(&total->savings.economy_h, savings->economy_h);
    add(&total->savings.economy_miles, savings->economy_miles);
    add(&total->savings.time_gain_h, savings->time_gain_h);
    add(&total->savings.norm_t, savings->norm_t);
    add(&total->savings.corrected_norm_t, savings->corrected_norm_t);
    add(&total->savings.result_t, savings->result_t);
    add(&total->savings.saving_norm_t, savings->saving_norm_t);
    add(&total->savings.saving_curve_t, savings->saving_curve_t);
    add(&total->savings.saving_t, savings->saving_t);
    add(&total->savings.co2_avoided_t, savings->co2_avoided_t);

    /* Items 1–2: from the summed hours, never averaged. */
    total->speed_ratio = app5_speed_ratio(total->savings.time_gain_h, total->operation.underway_h);
    total->port_ratio = app5_port_ratio(total->savings.time_gain_h, total->operation.underway_h,
                                        total->operation.port_h);
}

/* A ship's accounts in one series and group: a run of the period's and a run of the earlier. */
typedef struct {
    const Account *runs[2];
    size_t counts[2];
} ShipAccounts;

/* Q4's money is the year's less that of Q1–Q3. If any of that is unknown, no row is given any:
 * the ships that saved only in Q4 would pass for the whole fleet. */
static double price_for_correction(const Books *books)
{
    Period fourth = period_holding(PERIOD_QUARTER, books->period.last);
    const Accounts *lists[] = {&books->accounts, &books->earlier};
    for (size_t i = 0; i < COUNT(lists); i++)
        EACH (account, lists[i])
            if (account->month < fourth.first && app6_bears_on(account, fourth) &&
                is_empty(account->price))
                return EMPTY;
    return books->year_price.price;
}

static double row_money(const ShipAccounts *row, Period period, double year_price)
{
    double money = EMPTY;
    for (size_t run = 0; run < COUNT(row->runs); run++) {
        for (size_t i = 0; i < row->counts[run]; i++) {
            const Account *account = &row->runs[run][i];
            if (app6_bears_on(account, period))
                add(&money, app6_money(account, account->savings.saving_t, period, year_price));
        }
    }
    return money;
}

static void add_account(Total *total, const Account *account, const Books *books)
{
    Period corrected = books->period.kind == PERIOD_YEAR
                           ? period_holding(PERIOD_QUARTER, books->period.last)
                           : books->period;
    double saving_t = account->savings.saving_t;
    if (period_holds(books->period, account->month)) {
        total->ships = 1;
        total->account_count++;
        add_figures(total, &account->operation, &account->savings);
        total->held_t += account_held_t(account);
        add(&total->quarter_t[(month_number(account->month) - 1) / 3], saving_t);
    } else if (app6_bears_on(account, books->period)) {
        total->earlier_t += saving_t;
        total->earlier_money += account->money;
    } else {
        return;
    }
    total->held |= account_is_held(account);
    if (account->month < corrected.first && app6_bears_on(account, corrected))
        add(&total->correction, app6_money(account, saving_t, corrected, books->year_price.price));
}

static size_t run_length(const Accounts *accounts, size_t first, const Account *like)
{
    size_t end = first;
    while (end < accounts->count && row_order(&accounts->items[end], like) == 0)
        end++;
    return end - first;
}

static void add_ship_rows(Books *books)
{
    const Accounts *lists[] = {&books->accounts, &books->earlier};
    size_t next[] = {0, 0};
    double correction_price = price_for_correction(books);
    while (next[0] < lists[0]->count || next[1] < lists[1]->count) {
        bool earlier_first = next[0] == lists[0]->count ||
                             (next[1] < lists[1]->count &&
                              row_order(&lists[1]->items[next[1]], &lists[0]->items[next[0]]) < 0);
        const Account *first = &lists[earlier_first]->items[next[earlier_first]];
        Total total = blank_total(LEVEL_SHIP, first->group, first->series, next[0]);
        total.ship = first->ship;
        total.speed_ratio = total.port_ratio = 1;
        ShipAccounts row = {0};
        for (size_t run = 0; run < COUNT(lists); run++) {
            row.counts[run] = run_length(lists[run], next[run], first);
            row.runs[run] = row.counts[run] > 0 ? &lists[run]->items[next[run]] : NULL;
            next[run] += row.counts[run];
            for (size_t i = 0; i < row.counts[run]; i++)
                add_account(&total, &row.runs[run][i], books);
        }
        total.money = row_money(&row, books->period,
                                books->period.kind == PERIOD_YEAR ? books->year_price.price
                                                                  : correction_price);
        for (Month month = books->period.first;
             books->period.kind != PERIOD_MONTH && month < books->period.last; month += 3)
            total.quarter_money[month_number(month) / 3] =
                row_money(&row, period_holding(PERIOD_QUARTER, month), correction_price);
        if (total.ships > 0 || total.earlier_t > 0)
            LIST_ADD(&books->totals, total);
    }
}

static void add_row(Total *total, const Total *row)
{
    total->account_count += row->account_count;
    add_figures(total, &row->operation, &row->savings);
    add(&total->money, row->money);
    add(&total->correction, row->correction);
    for (size_t quarter = 0; quarter < COUNT(row->quarter_t); quarter++) {
        add(&total->quarter_t[quarter], row->quarter_t[quarter]);
        add(&total->quarter_money[quarter], row->quarter_money[quarter]);
    }
    total->earlier_t += row->earlier_t;
    total->earlier_money += row->earlier_money;
    total->held |= row->held;
    total->held_t += row->held_t;
}

static bool belongs(const Total *row, const Total *total)
{
    return (total->level == LEVEL_FLEET || text_is(row->group, total->group)) &&
           (total->level != LEVEL_SERIES || text_is(row->series, total->series));
}

static void add_level(Books *books, Level level, size_t ship_rows)
{
    /* A ship that moves has several rows, but is one ship: its mark is the total it is in. */
    size_t *counted_in = memory_new(books->registry->ships.count, sizeof *counted_in);
    for (size_t i = 0; i < ship_rows;) {
        const Total *first = &books->totals.items[i];
        Total total = blank_total(level, level == LEVEL_FLEET ? "" : first->group,
                                  level == LEVEL_SERIES ? first->series : "", first->first_account);
        for (; i < ship_rows && belongs(&books->totals.items[i], &total); i++) {
            const Total *row = &books->totals.items[i];
            add_row(&total, row);
            if (row->ships > 0 && counted_in[row->ship] != books->totals.count) {
                counted_in[row->ship] = books->totals.count;
                total.ships++;
            }
        }
        LIST_ADD(&books->totals, total);
    }
    free(counted_in);
}

void app6_add_up(Books *books)
{
    Period year = period_holding(PERIOD_YEAR, books->period.last);
    for (size_t i = 0; i < COUNT(books->month_sums); i++)
        books->month_sums[i] = (MonthSum){EMPTY, EMPTY, EMPTY, EMPTY};
    EACH (account, &books->accounts) {
        MonthSum *sum = &books->month_sums[month_number(account->month) - 1];
        add(&sum->saving_t, account->savings.saving_t);
        add(&sum->money, account->money);
        add(&sum->time_gain_h, account->savings.time_gain_h);
        add(&sum->co2_avoided_t, account->savings.co2_avoided_t);
        account->steps = app5_work_out(account);
        account->year_money =
            app6_money(account, account->savings.saving_t, year, books->year_price.price);
    }
    add_ship_rows(books);
    size_t ship_rows = books->totals.count;
    for (Level level = LEVEL_SERIES; level <= LEVEL_FLEET; level++)
        add_level(books, level, ship_rows);
    if (ship_rows == 0) {
        Total fleet = blank_total(LEVEL_FLEET, "", "", 0);
        fleet.speed_ratio = fleet.port_ratio = 1;
        LIST_ADD(&books->totals, fleet);
    }
}
