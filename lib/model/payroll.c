#include "model/payroll.h"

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

double pay_line_payable(const PayLine *line)
{
    double balance = pay_balance(&line->sums);
    return balance <= 0 || line->is_unplaced ? 0 : balance;
}

double pay_line_overpaid(const PayLine *line)
{
    double balance = pay_balance(&line->sums);
    return balance >= 0 || line->is_unplaced ? 0 : -balance;
}

void payroll_free(Payroll *payroll)
{
    LIST_FREE(&payroll->settled);
    LIST_FREE(&payroll->shares);
    LIST_FREE(&payroll->lines);
    LIST_FREE(&payroll->order);
    LIST_FREE(&payroll->payouts);
    LIST_FREE(&payroll->remarked);
    LIST_FREE(&payroll->findings);
    arena_free(&payroll->arena);
}
