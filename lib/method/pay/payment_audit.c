#include "method/pay/payment_audit.h"

#include "base/message.h"
#include "method/check/audit.h"
#include "method/pay/crew.h"

#define KOPECK 0.01

/* A check of a post or a person, with what else decides its verdict. */
typedef struct {
    Check check;
    const PayLine *line; /* a post's first */
    PaySums sums;
    double settling; /* paid for the whole period, and not as advances */
    double to_stranger;
    double overpaid;  /* the most in any quarter, to any of its rows that has no check of its own */
    double held_paid; /* the same, counting what is held */
    bool has_payments;
    bool is_named; /* by any of them */
    bool is_told;  /* of a post: it has been dealt with */
} Case;

typedef struct {
    Arena arena;
    Case *posts;
    Case *people;  /* by line */
    bool is_final; /* someone has had a settlement for the period */
} Cases;

static bool exceeds(double money, double limit)
{
    return money > limit + KOPECK + 1e-9;
}

static Case case_of(CheckKind kind, Period period, const PayLine *line)
{
    Case blank = {check_of(kind, line->ship, period), .line = line};
    blank.check.group = line->group;
    blank.check.item = line->position;
    blank.check.tolerance = KOPECK;
    if (kind == CHECK_PERSON)
        blank.check.person = line->person[0] != '\0' ? line->person : line->number;
    return blank;
}

static void add_payout(Case *open, const Payout *payout, bool settles)
{
    open->has_payments = true;
    open->check.file = payout->payment.header.parsed->path;
    open->check.line = payout->payment.header.line;
    open->settling += settles ? payout->amount : 0;
}

/* NULL if what was paid is in order. */
static Phrase cause_of_difference(const Case *open)
{
    const PaySums *sums = &open->sums;
    double free = sums->amount - sums->held_amount;
    /* An advance for the wrong month does no harm once the person has had just what is due. */
    if (exceeds(open->to_stranger, 0) && exceeds(fabs(pay_balance(sums)), 0))
        return N_("paid to someone who was not in the post, or to one of two namesakes");
    if (exceeds(sums->paid, sums->amount) || exceeds(open->overpaid, 0))
        return N_("more was paid than is due");
    if (exceeds(sums->paid, free) || exceeds(open->held_paid, 0))
        return N_("what is held was paid");
    if (exceeds(0, sums->paid))
        return N_("more was taken back than was paid");
    if (is_empty(free))
        return N_("the bonus has no price yet");
    if (exceeds(pay_balance(sums), 0) && exceeds(open->settling, 0))
        return N_("less was paid than is due");
    return NULL;
}

static void judge(Case *open, bool is_final)
{
    Check *check = &open->check;
    const PaySums *sums = &open->sums;
    bool is_short = exceeds(pay_balance(sums), 0);
    check->ours = sums->amount;
    if (!open->has_payments) {
        check->verdict = sums->amount == 0 ? VERDICT_AGREES : VERDICT_UNPAID;
        return;
    }
    check->stated = money_round(sums->paid);
    check->cause = cause_of_difference(open);
    check->verdict = check->cause != NULL   ? VERDICT_DIFFERS
                     : is_short && is_final ? VERDICT_UNPAID
                                            : VERDICT_AGREES;
    if (check->cause == NULL && is_short)
        check->cause = N_("paid in part, within what is due");
}

static bool has_quarter(Period period, size_t quarter)
{
    return quarter >= quarter_of(period.first) && quarter <= quarter_of(period.last);
}

/* One row's excess is not made good by what another row or quarter lacks. */
static void note_excess(Case *open, const PayLine *line, Period period)
{
    for (size_t at = quarter_of(period.first); at <= quarter_of(period.last) && !line->is_unplaced;
         at++) {
        const PaySums *sums = &line->quarters[at];
        open->overpaid = fmax(open->overpaid, sums->paid - sums->amount);
        open->held_paid = fmax(open->held_paid, sums->paid - sums->amount + sums->held_amount);
    }
}

/* `period` is the payroll's, or some of its quarters. */
static Cases list_cases(const Payroll *payroll, Period period)
{
    Cases cases = {0};
    cases.posts = arena_new(&cases.arena, payroll->post_count, sizeof(Case));
    cases.people = arena_new(&cases.arena, payroll->lines.count, sizeof(Case));
    EACH (line, &payroll->lines) {
        Case *post = &cases.posts[line->post];
        Case *person = &cases.people[line - payroll->lines.items];
        if (post->line == NULL)
            *post = case_of(CHECK_PAYMENT, period, line);
        *person = case_of(CHECK_PERSON, period, line);
        person->sums = pay_line_sums(line, period);
        post->sums.amount = money_round(post->sums.amount + person->sums.amount);
        post->sums.held_amount += person->sums.held_amount;
        post->sums.paid += person->sums.paid;
    }
    EACH (share, &payroll->shares)
        if (period_holds(period, share->bonus->settled.last))
            cases.posts[payroll->lines.items[share->line].post].check.holds |= share->bonus->holds;
    EACH (payout, &payroll->payouts) {
        if (!has_quarter(period, payout->quarter))
            continue;
        Case *person = &cases.people[payout->line];
        bool is_named = payment_is_named(&payout->payment);
        bool settles = payout->payment.period.kind == period.kind && period.kind != PERIOD_MONTH;
        /* One person's payment does not settle a post that others held too. */
        add_payout(&cases.posts[person->line->post], payout, settles && !is_named);
        add_payout(person, payout, settles);
        person->is_named |= is_named;
        person->to_stranger += payout->is_to_stranger ? payout->amount : 0;
        cases.is_final |= settles;
    }
    EACH (line, &payroll->lines) {
        Case *person = &cases.people[line - payroll->lines.items];
        note_excess(person, line, period);
        if (!person->is_named || person->check.person[0] == '\0')
            note_excess(&cases.posts[line->post], line, period);
    }
    for (size_t i = 0; i < payroll->post_count; i++)
        judge(&cases.posts[i], false);
    for (size_t i = 0; i < payroll->lines.count; i++)
        judge(&cases.people[i], cases.is_final);
    return cases;
}

/* Someone whom no payment names has a check only if the final list has left them out. */
static bool is_listed(const Cases *cases, const Case *person)
{
    return person->check.person[0] != '\0' &&
           (person->is_named || (cases->is_final && person->check.verdict == VERDICT_UNPAID &&
                                 exceeds(pay_balance(&person->sums), 0)));
}

void audit_payments(const Books *books, const Payroll *payroll, Checks *checks)
{
    Cases cases = list_cases(payroll, books->period);
    EACH (line, &payroll->order) {
        Case *post = &cases.posts[(*line)->post];
        if (!post->is_told)
            LIST_ADD(checks, post->check);
        post->is_told = true;
    }
    for (size_t i = 0; i < payroll->lines.count; i++)
        if (is_listed(&cases, &cases.people[i]))
            LIST_ADD(checks, cases.people[i].check);
    arena_free(&cases.arena);
}

static void tell(FindingCode code, const Case *open, Arena *arena, Findings *findings)
{
    const Check *check = &open->check;
    const char *post = post_text(arena, check->ship, check->group, check->item);
    LIST_ADD(findings,
             (Finding){.code = code,
                       .month = check->period.last,
                       .ship = check->ship,
                       .file = check->file,
                       .line = check->line,
                       .figures = {check->stated, open->sums.amount - open->sums.held_amount},
                       .text = arena_format(arena, "%s, %s", post, period_text(check->period).text),
                       .other_text =
                           arena_format(arena, DEFERRED_OPEN "%s" DEFERRED_CLOSE, check->cause)});
}

/* A half or a year can add only a short payment to what its quarters tell. */
static bool is_news(const Case *open)
{
    return open->check.verdict == VERDICT_DIFFERS &&
           (open->check.period.kind <= PERIOD_QUARTER ||
            (exceeds(open->settling, 0) && exceeds(pay_balance(&open->sums), 0)));
}

static void reconcile(const Payroll *payroll, Period period, Arena *arena, Findings *findings)
{
    Cases cases = list_cases(payroll, period);
    for (const Case *person = cases.people; person < cases.people + payroll->lines.count;
         person++) {
        if (!is_news(person) || (!person->line->is_unplaced && !is_listed(&cases, person)))
            continue;
        tell(!person->line->is_unplaced ? FINDING_PAYMENT_DIFFERS
             : person->is_named         ? FINDING_PAYMENT_UNPLACED
                                        : FINDING_PAYMENT_UNNAMED,
             person, arena, findings);
        cases.posts[person->line->post].is_told |= !person->line->is_unplaced;
    }
    for (const Case *post = cases.posts; post < cases.posts + payroll->post_count; post++)
        if (is_news(post) && !post->is_told)
            tell(FINDING_PAYMENT_DIFFERS, post, arena, findings);
    arena_free(&cases.arena);
}

void payments_reconcile(const Books *books, const Payroll *payroll, Arena *arena,
                        Findings *findings)
{
    static const PeriodKind kinds[] = {PERIOD_QUARTER, PERIOD_HALF, PERIOD_YEAR};
    Period whole = books->period;
    if (payroll->payouts.count == 0)
        return;
    if (whole.kind == PERIOD_MONTH)
        reconcile(payroll, whole, arena, findings);
    for (size_t i = 0; i < COUNT(kinds) && kinds[i] <= whole.kind; i++)
        for (Month month = whole.first; month <= whole.last; month += (Month)kinds[i])
            reconcile(payroll, period_holding(kinds[i], month), arena, findings);
}
