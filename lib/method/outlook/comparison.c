#include "method/outlook/comparison.h"

#include "base/text.h"
#include "method/outlook/targets.h"

/* A real ship's index moves by 7% from month to month, so only whole years are compared. */
#define WORSE_FROM_PCT 8.0
#define STUB_SHARE 0.1
enum { FEWEST_MONTHS_OF_TWELVE = 9 };

static double saving_pct(double saving_t, double fuel_std_t)
{
    return 100 * figure_ratio(saving_t, fuel_std_t + saving_t);
}

typedef struct {
    const char *series;
    double saving_t;
    double fuel_std_t;
    double share;
    double rank;
} RankedShip;

static int ranked_ship_order(const void *left, const void *right)
{
    const RankedShip *a = *(const RankedShip *const *)left;
    const RankedShip *b = *(const RankedShip *const *)right;
    return text_is(a->series, b->series) ? COMPARE(b->share, a->share)
                                         : strcmp(a->series, b->series);
}

/* A ship that changed its group runs once; one that changed its series, in each. */
static void rank_ships(Books *books)
{
    Arena arena = {0};
    RankedShip **of_account = arena_new(&arena, books->accounts.count, sizeof(RankedShip *));
    LIST(RankedShip *) ranked_ships = {0};
    Map index = {0};
    EACH (account, &books->accounts) {
        const size_t key[] = {account->ship, (size_t)hash_text(0, account->series)};
        size_t at = map_get(&index, key, sizeof key);
        if (at >= ranked_ships.count) {
            map_put(&index, key, sizeof key, at = ranked_ships.count);
            LIST_ADD(&ranked_ships, arena_new(&arena, 1, sizeof(RankedShip)));
        }
        RankedShip *ranked = of_account[account - books->accounts.items] = ranked_ships.items[at];
        ranked->series = account->series;
        ranked->saving_t += figure_or(account->savings.saving_t, 0);
        ranked->fuel_std_t += account->operation.fuel_std_t;
        ranked->share = round(1e6 * figure_or(saving_pct(ranked->saving_t, ranked->fuel_std_t), 0));
    }
    LIST_SORT(&ranked_ships, ranked_ship_order);
    for (size_t i = 0, first = 0; i < ranked_ships.count; i++) {
        first =
            text_is(ranked_ships.items[i]->series, ranked_ships.items[first]->series) ? first : i;
        bool is_tied =
            i > first && ranked_ships.items[i - 1]->share == ranked_ships.items[i]->share;
        ranked_ships.items[i]->rank =
            is_tied ? ranked_ships.items[i - 1]->rank : (double)(i - first + 1);
    }
    EACH (account, &books->accounts)
        account->rank = of_account[account - books->accounts.items]->rank;
    LIST_FREE(&ranked_ships);
    map_free(&index);
    arena_free(&arena);
}

typedef struct {
    double fuel_std_t;
    double norm_t;
    int months;
} FuelAndNorm;

/* By quarter, and then for the last twelve months and the twelve before. */
typedef FuelAndNorm Burns[TREND_QUARTERS + 2];

static void add_burn(FuelAndNorm *burn, const PastMonth *month)
{
    *burn = (FuelAndNorm){burn->fuel_std_t + month->fuel_std_t, burn->norm_t + month->norm_t,
                          burn->months + 1};
}

/* A month that is short of fuel or of days would pass for a good or a bad one. */
static bool is_telling(const PastMonth *month)
{
    return month->norm_t > 0 && month->fuel_std_t > 0 && !month->lacks_data;
}

static void add_trend(Books *books, size_t ship, const FuelAndNorm *burns, Month last)
{
    Trend trend = {ship, .worse_pct = EMPTY};
    int months = 0;
    for (size_t i = 0; i < TREND_QUARTERS; i++) {
        trend.quarter_pct[i] = 100 * (1 - figure_ratio(burns[i].fuel_std_t, burns[i].norm_t));
        months += burns[i].months;
    }
    const FuelAndNorm *now = &burns[TREND_QUARTERS];
    const FuelAndNorm *before = now + 1;
    if (SMALLER(now->months, before->months) >= FEWEST_MONTHS_OF_TWELVE)
        trend.worse_pct =
            100 * (now->fuel_std_t / now->norm_t / (before->fuel_std_t / before->norm_t) - 1);
    trend.is_worse = trend.worse_pct >= WORSE_FROM_PCT;
    if (trend.is_worse)
        LIST_ADD(&books->findings, (Finding){.code = FINDING_GETTING_WORSE,
                                             .month = last,
                                             .ship = ship,
                                             .figures = {trend.worse_pct, last}});
    if (months > 0)
        LIST_ADD(&books->trends, trend);
}

static void find_trends(Books *books, const PastMonths *past)
{
    Month last = books->period.first;
    EACH (account, &books->accounts)
        last = account->month < month_of(books->now) ? LARGER(last, account->month) : last;
    books->last_trend_quarter = period_holding(PERIOD_QUARTER, last).first;
    Burns *ships = memory_new(books->registry->ships.count, sizeof *ships);
    EACH (month, past) {
        if (month->month > last || !is_telling(month))
            continue;
        int quarters_back = (books->last_trend_quarter + 2 - month->month) / 3;
        if (quarters_back < TREND_QUARTERS)
            add_burn(&ships[month->ship][TREND_QUARTERS - 1 - quarters_back], month);
        if (month->month > last - 24)
            add_burn(&ships[month->ship][TREND_QUARTERS + (month->month <= last - 12)], month);
    }
    for (size_t ship = 0; ship < books->registry->ships.count; ship++)
        add_trend(books, ship, ships[ship], last);
    free(ships);
}

/* Such as the few hours by which a log spills into another year. */
static bool is_stub(bool lacks_data, double fuel_std_t, double others_fuel_std_t)
{
    return lacks_data && !(fuel_std_t >= STUB_SHARE * others_fuel_std_t);
}

/* A statement has no passages, and a series with no curve cannot price one. */
static void add_up_missed(Books *books)
{
    EACH (account, &books->accounts)
        account->missed_t = account->missed_money = account->from_statement ? EMPTY : 0;
    EACH (missed, &books->missed) {
        Account *account =
            books_account(books, missed->passage.ship, month_of(missed->waiting.start));
        if (account == NULL)
            continue;
        /* The largest come first, and those with no figure last. */
        bool is_first = !(account->missed_t > 0);
        account->missed_t =
            is_first ? missed->saving_t : figure_sum(account->missed_t, missed->saving_t);
        account->missed_money =
            is_first ? missed->money : figure_sum(account->missed_money, missed->money);
    }
}

void comparison_mark_accounts(Books *books, const PastMonths *past)
{
    rank_ships(books);
    EACH (month, past) {
        /* A month that is still running would be set against a whole one. */
        Account *account = month->month + 12 < month_of(books->now)
                               ? books_account(books, month->ship, month->month + 12)
                               : NULL;
        if (account != NULL &&
            !is_stub(month->lacks_data, month->fuel_std_t, account->operation.fuel_std_t) &&
            !is_stub(account->lacks_data, account->operation.fuel_std_t, month->fuel_std_t)) {
            account->has_last_year = true;
            account->last_year =
                (MonthSum){month->saving_t, month->money, month->time_gain_h, month->co2_avoided_t};
        }
    }
    add_up_missed(books);
    if (books->period.kind != PERIOD_MONTH)
        find_trends(books, past);
}

static void add_sums(MonthSum *sum, MonthSum more)
{
    *sum = (MonthSum){figure_sum(sum->saving_t, more.saving_t), figure_sum(sum->money, more.money),
                      figure_sum(sum->time_gain_h, more.time_gain_h),
                      figure_sum(sum->co2_avoided_t, more.co2_avoided_t)};
}

/* `counted_in` has, by ship, the last total that it was a like ship of. */
static void compare(const Books *books, Total *total, const Total **counted_in)
{
    const MonthSum none = {EMPTY, EMPTY, EMPTY, EMPTY};
    Comparison *sum = &total->comparison;
    *sum = (Comparison){
        .like_ships = 0,
        .like = none,
        .last_year = none,
        .target_t = EMPTY,
        .saving_pct = saving_pct(total->savings.saving_t, total->operation.fuel_std_t),
        .economy_pct = 100 * figure_ratio(total->savings.economy_h, total->operation.underway_h),
        .rank = EMPTY,
        .measured_t = EMPTY,
        .missed_t = EMPTY,
        .missed_money = EMPTY,
        .near_minimum_h = EMPTY,
        .below_minimum_h = EMPTY};
    for (size_t i = 0; i < total->account_count; i++) {
        const Account *account = &books->accounts.items[total->first_account + i];
        sum->rank = total->level == LEVEL_SHIP ? account->rank : EMPTY;
        sum->overburn_t += fmax(0, -account->savings.result_t);
        sum->missed_t = figure_sum(sum->missed_t, account->missed_t);
        sum->missed_money = figure_sum(sum->missed_money, account->missed_money);
        sum->near_minimum_h = figure_sum(sum->near_minimum_h, account->near_minimum_h);
        sum->below_minimum_h = figure_sum(sum->below_minimum_h, account->below_minimum_h);
        if (!account->has_last_year)
            continue;
        add_sums(&sum->like,
                 (MonthSum){account->savings.saving_t, account->money, account->savings.time_gain_h,
                            account->savings.co2_avoided_t});
        add_sums(&sum->last_year, account->last_year);
        sum->like_ships += counted_in[account->ship] != total;
        counted_in[account->ship] = total;
    }
}

static void add_part(Total *whole, const Total *part)
{
    Comparison *sum = &whole->comparison;
    const Comparison *more = &part->comparison;
    whole->operation.fuel_std_t += part->operation.fuel_std_t;
    whole->operation.underway_h += part->operation.underway_h;
    whole->savings.saving_t = figure_sum(whole->savings.saving_t, part->savings.saving_t);
    whole->savings.economy_h = figure_sum(whole->savings.economy_h, part->savings.economy_h);
    add_sums(&sum->like, more->like);
    add_sums(&sum->last_year, more->last_year);
    sum->target_t = figure_sum(sum->target_t, more->target_t);
    sum->missed_t = figure_sum(sum->missed_t, more->missed_t);
    sum->near_minimum_h = figure_sum(sum->near_minimum_h, more->near_minimum_h);
    sum->below_minimum_h = figure_sum(sum->below_minimum_h, more->below_minimum_h);
    sum->saving_pct = saving_pct(whole->savings.saving_t, whole->operation.fuel_std_t);
    sum->economy_pct = 100 * figure_ratio(whole->savings.economy_h, whole->operation.underway_h);
}

static int largest_share_first(const void *left, const void *right)
{
    const Total *a = left;
    const Total *b = right;
    int order =
        COMPARE(figure_or(b->comparison.saving_pct, -1), figure_or(a->comparison.saving_pct, -1));
    return order != 0 ? order : COMPARE(a->ship, b->ship);
}

static void add_up_whole_ships(Books *books)
{
    size_t *places = memory_new(books->registry->ships.count, sizeof *places); /* from 1 */
    books->whole_ships.count = 0;
    EACH (total, &books->totals) {
        if (total->level != LEVEL_SHIP || total->account_count == 0)
            continue;
        if (places[total->ship] != 0) {
            add_part(&books->whole_ships.items[places[total->ship] - 1], total);
            continue;
        }
        LIST_ADD(&books->whole_ships, *total);
        places[total->ship] = books->whole_ships.count;
    }
    LIST_SORT(&books->whole_ships, largest_share_first);
    free(places);
}

void comparison_add_up(Books *books)
{
    const Total **counted_in = memory_new(books->registry->ships.count, sizeof(const Total *));
    EACH (total, &books->totals)
        compare(books, total, counted_in);
    free(counted_in);
    targets_spread(books);
    add_up_whole_ships(books);
}

/* Of a ship's year, by its economy miles. All goes to its last month if it has none. */
static double share_in(const Books *books, const Total *total, size_t ship)
{
    double whole = 0;
    double part = 0;
    bool has_last = false;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Account *account = books_account(books, ship, month);
        if (account == NULL)
            continue;
        has_last =
            (size_t)(account - books->accounts.items) - total->first_account < total->account_count;
        whole += figure_or(account->savings.economy_miles, 0);
        part += has_last ? figure_or(account->savings.economy_miles, 0) : 0;
    }
    return whole > 0 ? part / whole : has_last;
}

void comparison_add_measured(Books *books, const NormRows *norms)
{
    EACH (row, norms) {
        if (row->ship == NO_SHIP || is_empty(row->measured_t))
            continue;
        EACH (total, &books->totals) {
            double share = total->level != LEVEL_SHIP || total->ship == row->ship
                               ? share_in(books, total, row->ship)
                               : 0;
            if (share > 0)
                total->comparison.measured_t =
                    figure_sum(total->comparison.measured_t, share * row->measured_t);
        }
    }
}
