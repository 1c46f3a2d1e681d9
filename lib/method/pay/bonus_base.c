#include "method/pay/bonus_base.h"

#include "method/standard/app6_totals.h"

/* A ship's months in a quarter that are set against one another. The second of each pair leaves out
 * what is held. */
typedef struct {
    double tonnes[2];
    double result_t[2];
    Holds holds;
} NetQuarter;

static bool is_netted(const Books *books, const Account *account, Period settled)
{
    return account->method == METHOD_NORM &&
           books_pay_terms(books, account->month, settled).edition->settings.bonus_base ==
               BONUS_NET;
}

static NetQuarter *quarter_for(NetQuarter *quarters, const Account *account)
{
    return &quarters[4 * account->ship + (size_t)(month_number(account->month) - 1) / 3];
}

/* A result that is struck or held makes up for no overburn. */
static void add_to_net(NetQuarter *quarter, const Account *account)
{
    double tonnes = figure_or(account->bonus_t, 0);
    double result_t = figure_or(account->savings.result_t, 0);
    double sure = account_is_held(account) ? 1 - account->held_share : 1;
    result_t = account->is_struck_out ? fmin(result_t, 0) : result_t;
    quarter->tonnes[0] += tonnes;
    quarter->tonnes[1] += sure * tonnes;
    quarter->result_t[0] += result_t;
    quarter->result_t[1] += fmin(result_t, sure * result_t);
    quarter->holds |= account_is_held(account) ? account_open_holds(account) : 0;
}

static double part_that_counts(double tonnes, double result_t)
{
    return tonnes > 0 ? fmin(1, fmax(0, result_t) / tonnes) : 1;
}

/* `net` is NULL unless the month is netted. */
static BasePart part_of(const Books *books, const Account *account, Period settled,
                        const NetQuarter *net)
{
    double counts = net == NULL ? 1 : part_that_counts(net->tonnes[0], net->result_t[0]);
    double surely = net == NULL ? 1 : part_that_counts(net->tonnes[1], net->result_t[1]);
    BasePart part = {.account = account,
                     .settled = settled,
                     .tonnes = counts * account->bonus_t,
                     .price = account->natural_costing    ? EMPTY
                              : period_ends_year(settled) ? books->year_price.price
                                                          : account->price,
                     .earlier_price = account->month < settled.first ? account->price : 0};
    part.money = app6_money(account, part.tonnes, settled, books->year_price.price);
    base_part_hold(&part, books->year_price);
    if (net != NULL && surely < counts) {
        part.holds |= net->holds;
        part.held_share = 1 - (1 - part.held_share) * surely / counts;
    }
    return part;
}

/* The year's correction rests on the earlier months as they were when it was closed. */
static void add_parts(const Books *books, Period settled, BaseParts *parts)
{
    bool has_base = books->has_year_base && period_ends_year(settled);
    LIST(const Account *) accounts = {0};
    EACH (account, has_base ? &books->year_base : &books->earlier)
        LIST_ADD(&accounts, account);
    EACH (account, &books->accounts)
        if (!has_base || account->month >= settled.first)
            LIST_ADD(&accounts, account);
    LIST_KEEP(&accounts, each,
              (*each)->month >= period_first_priced(settled) && (*each)->month <= settled.last);
    NetQuarter *quarters = NULL;
    EACH (each, &accounts) {
        if (!is_netted(books, *each, settled))
            continue;
        if (quarters == NULL)
            quarters = memory_new(4 * books->registry->ships.count, sizeof *quarters);
        add_to_net(quarter_for(quarters, *each), *each);
    }
    EACH (each, &accounts)
        if (app6_bears_on(*each, settled))
            LIST_ADD(parts, part_of(books, *each, settled,
                                    is_netted(books, *each, settled) ? quarter_for(quarters, *each)
                                                                     : NULL));
    free(quarters);
    LIST_FREE(&accounts);
}

/* Settled by the quarter: a month is an advance, and longer periods add up their quarters. */
void bonus_base_list(const Books *books, BaseParts *parts)
{
    PeriodKind step = books->period.kind == PERIOD_MONTH ? PERIOD_MONTH : PERIOD_QUARTER;
    for (Month month = books->period.first; month <= books->period.last; month += (Month)step)
        add_parts(books, period_holding(step, month), parts);
}
