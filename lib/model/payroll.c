#include "model/payroll.h"

double share_days(const Share *share)
{
    double days = 0;
    for (Month month = share->bonus->settled.first; month <= share->bonus->settled.last; month++)
        days += share->days[month_number(month) - 1];
    return days;
}

PaySums pay_line_sums(const PayLine *line, Period period)
{
    PaySums sums = {0};
    for (size_t at = quarter_of(period.first); at <= quarter_of(period.last); at++) {
        const PaySums *quarter = &line->quarters[at];
        sums = (PaySums){money_round(sums.amount + quarter->amount),
                         money_round(sums.held_amount + quarter->held_amount),
                         money_round(sums.withheld + quarter->withheld),
                         money_round(sums.paid + quarter->paid)};
    }
    return sums;
}

/* Each quarter is settled by itself, so one's excess is not set against what another lacks. */
static double sum_of_balances(const PayLine *line, double sign)
{
    double sum = 0;
    for (size_t at = 0; at < QUARTERS && !line->is_unplaced; at++) {
        double balance = sign * pay_balance(&line->quarters[at]);
        sum += balance <= 0 ? 0 : balance;
    }
    return money_round(sum);
}

double pay_line_payable(const PayLine *line)
{
    return sum_of_balances(line, 1);
}

double pay_line_overpaid(const PayLine *line)
{
    return sum_of_balances(line, -1);
}

void payroll_free(Payroll *payroll)
{
    LIST_FREE(&payroll->settled);
    LIST_FREE(&payroll->shares);
    LIST_FREE(&payroll->adjusted);
    LIST_FREE(&payroll->lines);
    LIST_FREE(&payroll->order);
    LIST_FREE(&payroll->payouts);
    LIST_FREE(&payroll->remarked);
    LIST_FREE(&payroll->findings);
    arena_free(&payroll->arena);
}
