#include "method/check/relevance.h"

#include "method/check/doubt_kinds.h"

static bool is_weightless(const Finding *finding)
{
    return doubt_is_open(&finding->doubt) && finding->doubt.weight == WEIGHT_NONE;
}

static bool is_moot(const Books *books, const Finding *finding)
{
    if (is_weightless(finding) && doubt_kind(finding->code)->hidden_if_free)
        return true;
    if (finding->code == FINDING_LOG_GAP) /* the rest of the month is yet to come */
        return finding->month >= month_of(books->now) &&
               finding->gap.end == (double)month_start(finding->month + 1);
    /* An earlier release's holds have no price, and say only that the month is held. */
    bool only_holds =
        finding->code == FINDING_HELD_DOUBT ||
        (!finding->is_priced && holds_first(finding_hold(finding->code)) == finding->code);
    const Account *account =
        only_holds ? books_account(books, finding->ship, finding->month) : NULL;
    return account != NULL && account_open_holds(account) == 0;
}

static bool is_idle(const Books *books, const Finding *finding)
{
    if (finding->code == FINDING_MONEY_MOVED)
        return books_closing(books, finding->month)->record != 0;
    const Account *account = books_account(books, finding->ship, finding->month);
    if (account == NULL)
        return finding->doubt.ruling != RULING_NONE;
    switch (finding->code) {
    case FINDING_OVERBURN:
        return account->closed || account->method == METHOD_CURVE ||
               finding->overburn.forfeited_t < 1e-9;
    case FINDING_MODE_NO_SAVING:
    case FINDING_MODE_OFF_CURVE:
    case FINDING_MODE_NO_CURVE:
        return account->method == METHOD_NORM;
    case FINDING_BALANCE_DIFFERS: /* one that adds up to much is FINDING_HELD_BALANCE */
        return account->closed || account->accepted != 0;
    default:
        return finding->is_priced &&
               (finding->doubt.weight <= WEIGHT_SLIGHT || account->closed ||
                account->accepted != 0 ||
                (finding->code == FINDING_HELD_COVERAGE && finding->month >= month_of(books->now)));
    }
}

void findings_weigh(Books *books)
{
    LIST_KEEP(&books->findings, finding, !is_moot(books, finding));
    EACH (finding, &books->findings) {
        finding->is_idle = is_idle(books, finding);
        if (is_weightless(finding))
            finding->doubt.id = (DoubtId){0};
    }
}
