#include "method/month.h"

#include "method/check/balance.h"
#include "method/check/fleet_checks.h"
#include "method/check/log_checks.h"
#include "method/check/power_checks.h"
#include "method/check/statement_checks.h"
#include "method/check/time_checks.h"
#include "method/extras.h"
#include "method/legs.h"
#include "method/standard/month_account.h"

void month_work_out(const MonthFacts *facts, MonthResult *result)
{
    month_account(facts, result);
    Doubts doubts = {.facts = facts, .result = result};
    if (facts->statement != NULL)
        statement_check(&doubts);
    time_check(&doubts);
    log_check(&doubts);
    doubts_settle(&doubts);
    balance_check(facts, result);
    holds_check(facts, result);
    extras_work_out(facts, result);
    legs_find(facts, &result->legs);
    result->account.sketch = log_sketch(facts->log);
}
