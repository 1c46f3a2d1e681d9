#include "method/month.h"

#include "method/check/fleet_checks.h"
#include "method/check/holds.h"
#include "method/check/log_checks.h"
#include "method/check/statement_checks.h"
#include "method/legs.h"
#include "method/standard/month_account.h"

void month_work_out(const MonthFacts *facts, MonthResult *result)
{
    month_account(facts, result);
    if (facts->statement != NULL)
        statement_check(facts, result);
    log_check(facts, &result->findings);
    holds_check(facts, result);
    legs_find(facts, &result->legs);
    result->account.sketch = log_sketch(facts->log);
}
