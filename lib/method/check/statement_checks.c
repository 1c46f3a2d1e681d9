#include "method/check/statement_checks.h"

#include "base/digest.h"
#include "method/check/audit.h"
#include "method/check/expected.h"
#include "method/standard/app2_speeds.h"
#include "method/standard/month_account.h"

/* What rounding and a change of the clocks can explain, in hours, miles or tonnes. */
#define DISPROOF_MARGIN 2.0
#define DISPROOF_SHARE 0.01

static void check_claims(const MonthFacts *facts, MonthResult *result)
{
    const Statement *statement = facts->statement;
    Finding finding = {.code = FINDING_CLAIM_DIFFERS,
                       .month = facts->month,
                       .ship = facts->ship,
                       .file = statement->header.parsed->path,
                       .line = statement->header.line};
    Checks checks = {0};
    audit_statement(&result->account, statement, USUAL_TOLERANCE_PCT, &checks);
    EACH (check, &checks) {
        if (check->verdict != VERDICT_DIFFERS)
            continue;
        finding.text = check->item;
        finding.mismatch = (Mismatch){check->stated, check->ours};
        LIST_ADD(&result->findings, finding);
    }
    LIST_FREE(&checks);
}

static Finding statement_finding(const MonthFacts *facts, FindingCode code, double stated,
                                 double expected)
{
    const RowHeader *header = &facts->statement->header;
    return (Finding){.code = code,
                     .month = facts->month,
                     .ship = facts->ship,
                     .file = header->parsed->path,
                     .line = header->line,
                     .mismatch = {stated, expected}};
}

/* A doubt about the statement alone outlasts any change to the log. */
static DoubtedRow statement_row(const MonthFacts *facts, double figure)
{
    return (DoubtedRow){WHOLE_MONTH, figure,
                        .subject = hash_numbers(facts->statement->header.content, &figure, 1)};
}

static void check_own_figures(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    const Statement *statement = facts->statement;
    /* A ship that sails round the world gains a day. */
    double stated_h = statement->operation.underway_h + statement->operation.port_h;
    double month_h = month_hours(facts->month);
    if (stated_h > month_h + 24)
        doubts_add(doubts, statement_finding(facts, FINDING_STATEMENT_HOURS, stated_h, month_h),
                   statement_row(facts, stated_h - month_h));
    for (Load load = LOAD_LADEN; load < LOAD_UNSTATED && doubts->result->account.from_statement;
         load++) {
        double speed_kn = figure_ratio(statement->economy_miles[load], statement->economy_h[load]);
        double assigned_kn = assigned_speed(facts->terms.series, load);
        if (speed_kn > 0 && speed_kn < SLOWEST_OF_ASSIGNED * assigned_kn)
            doubts_add(doubts,
                       statement_finding(facts, FINDING_ECONOMY_TOO_SLOW, speed_kn, assigned_kn),
                       statement_row(facts, load));
    }
}

typedef struct {
    const char *item;
    double stated;
    double logged;
    double most_unlogged;
} Bound;

static void check_bound(Doubts *doubts, Bound bound)
{
    double nearest = fmin(fmax(bound.stated, bound.logged), bound.logged + bound.most_unlogged);
    if (!(fabs(bound.stated - nearest) > DISPROOF_MARGIN + DISPROOF_SHARE * nearest))
        return;
    Finding finding =
        statement_finding(doubts->facts, FINDING_STATEMENT_DISPROVED, bound.stated, nearest);
    finding.text = bound.item;
    doubts_add(doubts, finding, (DoubtedRow){.stretch = WHOLE_MONTH});
}

/* A partial log is part of the month, and the rest of the month can hold only so much. */
static void check_against_log(Doubts *doubts)
{
    MonthFacts facts = *doubts->facts;
    const Statement *statement = facts.statement;
    facts.statement = NULL;
    MonthResult alone = {0};
    month_account(&facts, &alone);
    const Account *log = &alone.account;
    double rest_h = fmax(0, 1 - log->coverage) * month_hours(facts.month);
    double rest_miles = rest_h * FASTEST_OVER_TECHNICAL *
                        fmax(log->assigned_kn[LOAD_LADEN], log->assigned_kn[LOAD_BALLAST]);
    check_bound(doubts, (Bound){"underway_h", statement->operation.underway_h,
                                log->operation.underway_h, rest_h});
    check_bound(doubts,
                (Bound){"port_h", statement->operation.port_h, log->operation.port_h, rest_h});
    check_bound(doubts,
                (Bound){"miles", statement->operation.miles, log->operation.miles, rest_miles});
    check_bound(doubts, (Bound){"fuel_std_t", statement->operation.fuel_std_t,
                                log->operation.fuel_std_t, INFINITY});
    /* It may claim less economy steaming than the log shows, and its modes share the unlogged
     * hours. */
    for (size_t load = 0; load < LOADS; load++) {
        double stated_h = figure_or(statement->economy_h[load], 0);
        double unlogged_h = fmin(fmax(0, stated_h - log->economy_h[load]), rest_h);
        check_bound(doubts,
                    (Bound){ECONOMY_HOURS[load], stated_h, 0, log->economy_h[load] + rest_h});
        if (stated_h >= log->economy_h[load] && stated_h > 0)
            check_bound(doubts,
                        (Bound){ECONOMY_MILES[load], statement->economy_miles[load],
                                log->economy_miles[load] +
                                    unlogged_h * SLOWEST_OF_ASSIGNED * log->assigned_kn[load],
                                INFINITY});
        rest_h -= unlogged_h;
    }
    month_result_free(&alone);
}

void statement_check(Doubts *doubts)
{
    check_claims(doubts->facts, doubts->result);
    check_own_figures(doubts);
    if (doubts->result->account.from_statement && doubts->facts->log->count > 0)
        check_against_log(doubts);
}
