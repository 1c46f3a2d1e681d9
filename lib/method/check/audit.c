#include "method/check/audit.h"

#include "base/text.h"
#include "method/standard/app5_norm.h"

/* Ships round what they report, so half a unit always passes. */
#define HALF_UNIT 0.5
#define HALF_HUNDREDTH 0.005

typedef struct {
    const char *item;
    double stated;
    double ours;
    double least_tolerance;
} Pair;

Check check_of(CheckKind kind, size_t ship, Period period)
{
    return (Check){.kind = kind,
                   .verdict = VERDICT_NOTED,
                   .ship = ship,
                   .group = "",
                   .period = period,
                   .stated = EMPTY,
                   .ours = EMPTY,
                   .tolerance = EMPTY,
                   .file = ""};
}

static void judge(Check *check)
{
    if (!is_empty(check->ours))
        check->verdict = fabs(check->stated - check->ours) > check->tolerance + 1e-9
                             ? VERDICT_DIFFERS
                             : VERDICT_AGREES;
}

static void compare(Check check, const Pair *pairs, size_t count, double tolerance_pct,
                    Checks *checks)
{
    for (const Pair *pair = pairs; pair < pairs + count; pair++) {
        if (is_empty(pair->stated))
            continue;
        check.item = pair->item;
        check.stated = pair->stated;
        check.ours = pair->ours;
        check.tolerance = fmax(pair->least_tolerance, fabs(pair->ours) * tolerance_pct / 100);
        check.verdict = VERDICT_NOTED;
        judge(&check);
        LIST_ADD(checks, check);
    }
}

void audit_statement(const Account *account, const Statement *statement, double tolerance_pct,
                     Checks *checks)
{
    Check check =
        check_of(CHECK_STATEMENT, account->ship, period_holding(PERIOD_MONTH, account->month));
    check.group = account->group;
    check.file = statement->header.parsed->path;
    check.line = statement->header.line;

    const Operation *stated = &statement->operation;
    const Operation *logged = &account->operation;
    const Pair inputs[] = {
        {"underway_h", stated->underway_h, logged->underway_h, HALF_UNIT},
        {"port_h", stated->port_h, logged->port_h, HALF_UNIT},
        {"miles", stated->miles, logged->miles, HALF_UNIT},
        {"fuel_std_t", stated->fuel_std_t, logged->fuel_std_t, HALF_UNIT},
        {"power_factor", account->power_source == POWER_LOGGED ? stated->power_factor : EMPTY,
         logged->power_factor, HALF_HUNDREDTH},
        {"economy_laden_miles", statement->economy_miles[LOAD_LADEN],
         account->economy_miles[LOAD_LADEN], HALF_UNIT},
        {"economy_half_miles", statement->economy_miles[LOAD_HALF],
         account->economy_miles[LOAD_HALF], HALF_UNIT},
        {"economy_ballast_miles", statement->economy_miles[LOAD_BALLAST],
         account->economy_miles[LOAD_BALLAST], HALF_UNIT},
        {"economy_laden_h", statement->economy_h[LOAD_LADEN], account->economy_h[LOAD_LADEN],
         HALF_UNIT},
        {"economy_half_h", statement->economy_h[LOAD_HALF], account->economy_h[LOAD_HALF],
         HALF_UNIT},
        {"economy_ballast_h", statement->economy_h[LOAD_BALLAST], account->economy_h[LOAD_BALLAST],
         HALF_UNIT},
    };
    if (!account->from_statement)
        compare(check, inputs, COUNT(inputs), tolerance_pct, checks);

    App5 norm = app5_work_out(account);
    bool overburn = norm.tonnes.result <= 0;
    const Pair claims[] = {
        {"norm_t", statement->claimed_norm_t, norm.norm_t, HALF_UNIT},
        {"result_t", statement->claimed_t.result, norm.tonnes.result, HALF_UNIT},
        {"technical_t", statement->claimed_t.technical, overburn ? 0 : norm.tonnes.technical,
         HALF_UNIT},
        {"economy_t", statement->claimed_t.economy, account->savings.saving_t, HALF_UNIT},
        {"result_pct", statement->claimed_pct.result, norm.percent.result, HALF_UNIT},
        {"technical_pct", statement->claimed_pct.technical, overburn ? 0 : norm.percent.technical,
         HALF_UNIT},
        {"economy_pct", statement->claimed_pct.economy, norm.percent.economy, HALF_UNIT},
    };
    check.kind = CHECK_CLAIM;
    compare(check, claims, COUNT(claims), tolerance_pct, checks);
}

void audit_methods(const Account *account, Checks *checks)
{
    Check check =
        check_of(CHECK_METHODS, account->ship, period_holding(PERIOD_MONTH, account->month));
    check.group = account->group;
    check.item = "saving_t";
    check.stated = account->method == METHOD_NORM ? account->savings.saving_curve_t
                                                  : account->savings.saving_norm_t;
    check.ours = account->savings.saving_t;
    if (account->savings.economy_h > 0 && !is_empty(check.stated) && !is_empty(check.ours))
        LIST_ADD(checks, check);
}
