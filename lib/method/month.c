#include "method/month.h"

#include "method/check/balance.h"
#include "method/check/fleet_checks.h"
#include "method/check/log_checks.h"
#include "method/check/logged_days.h"
#include "method/check/mode_checks.h"
#include "method/check/month_checks.h"
#include "method/check/norm_checks.h"
#include "method/check/passage_checks.h"
#include "method/check/position_checks.h"
#include "method/check/power_checks.h"
#include "method/check/pricing.h"
#include "method/check/statement_checks.h"
#include "method/check/time_checks.h"
#include "method/extras.h"
#include "method/legs.h"
#include "method/standard/month_account.h"

/* The standard's account comes first, from the log as it is written. The order of the checks
 * matters: positions pass over rows that a passage has doubted, and the month's power is judged
 * without the rows that are doubted already. */
void month_work_out(const MonthFacts *facts, MonthResult *result)
{
    month_account(facts, result);
    size_t standard_findings = result->findings.count;
    Doubts doubts = {.facts = facts,
                     .result = result,
                     .rests_on_statement = result->account.power_source == POWER_STATED};
    if (facts->statement != NULL)
        statement_check(&doubts);
    time_check(&doubts);
    log_check(&doubts);
    passage_check(&doubts);
    position_check(&doubts);
    balance_check(&doubts);
    month_check(&doubts);
    logged_days_list(&doubts);
    mode_check(&doubts);
    power_check(&doubts);
    norm_check(&doubts);
    doubts_price(&doubts, standard_findings);
    doubts_free(&doubts);

    Account *account = &result->account;
    account->copy_of = facts->copy_of;
    /* No doubt about the ship, so it holds no tonne; but no bonus can be worked out without it. */
    if (is_empty(account->natural_costing ? account->money : account->price))
        account->holds |= finding_hold(FINDING_HELD_PRICE);
    /* A closing would freeze its zero, so it must be asked for. */
    EACH (day, &result->logged.days)
        if (day->activity == ACTIVITY_ECONOMY && !series_has_norms(facts->terms.series))
            account->holds |= finding_hold(FINDING_NO_NORMS);
    extras_work_out(facts, result);
    legs_find(facts, &result->legs);
    result->account.sketch = log_sketch(facts->log);
}
