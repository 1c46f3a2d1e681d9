#include "method/check/statement_checks.h"

#include "method/check/audit.h"

void statement_check(const MonthFacts *facts, MonthResult *result)
{
    const Statement *statement = facts->statement;
    Finding finding = {FINDING_CLAIM_DIFFERS, facts->month, facts->ship,
                       statement->claim.reading->path, .line = statement->claim.line};
    Checks checks = {0};
    audit_statement(&result->account, statement, USUAL_TOLERANCE_PCT, &checks);
    EACH (check, &checks) {
        if (check->verdict != VERDICT_DIFFERS)
            continue;
        finding.text = check->item;
        finding.figures[0] = check->stated;
        finding.figures[1] = check->ours;
        LIST_ADD(&result->findings, finding);
    }
    LIST_FREE(&checks);

    /* A ship that sails round the world gains a day. */
    double stated_h = statement->operation.underway_h + statement->operation.port_h;
    if (stated_h > month_hours(facts->month) + 24)
        LIST_ADD(&result->findings,
                 (Finding){FINDING_STATEMENT_HOURS, facts->month, facts->ship, finding.file,
                           finding.line, .figures = {stated_h, month_hours(facts->month)}});
}
