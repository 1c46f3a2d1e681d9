#include "method/pay/payment_audit.h"

#include "method/check/audit.h"
#include "method/pay/crew.h"

#define KOPECK 0.01

/* A check, with what else decides its verdict. */
typedef struct {
    Check check;
    double held_amount;
    bool is_settled; /* it has a payment for the whole period, and not only advances */
    bool has_stranger;
} Case;

static Case case_of(CheckKind kind, const Books *books, const PayLine *line)
{
    Case blank = {.check = check_of(kind, line->ship, books->period)};
    blank.check.group = line->group;
    blank.check.item = line->position;
    blank.check.person = kind == CHECK_PERSON ? line->person : NULL;
    blank.check.ours = 0;
    blank.check.tolerance = KOPECK;
    return blank;
}

static void add_payout(Case *open, const Payout *payout, bool settles)
{
    open->check.stated = figure_sum(open->check.stated, payout->payment.amount);
    open->check.file = payout->payment.claim.reading->path;
    open->check.line = payout->payment.claim.line;
    open->is_settled |= settles && payout->payment.period.kind == open->check.period.kind;
}

static Check judged(Case open)
{
    Check check = open.check;
    double over = check.stated - (check.ours - open.held_amount);
    if (is_empty(check.stated)) {
        check.verdict = check.ours == 0 ? VERDICT_AGREES : VERDICT_UNPAID;
        return check;
    }
    bool is_advance = over < -KOPECK - 1e-9 && !open.is_settled;
    check.cause = open.has_stranger ? N_("paid to someone who was not in the post")
                  : check.stated > check.ours + KOPECK + 1e-9 ? N_("more was paid than is due")
                  : over > KOPECK + 1e-9                      ? N_("what is held was paid")
                  : is_advance ? N_("paid in part, within what is due")
                               : NULL;
    /* An empty `over` is a payment on a base that has no price. */
    check.verdict = !open.has_stranger && (is_advance || fabs(over) <= KOPECK + 1e-9)
                        ? VERDICT_AGREES
                        : VERDICT_DIFFERS;
    return check;
}

void audit_payments(const Books *books, const Payroll *payroll, Checks *checks)
{
    Arena arena = {0};
    Map index = {0};
    size_t count = payroll->lines.count;
    Case *people = arena_new(&arena, count, sizeof *people);
    Case *posts = arena_new(&arena, count, sizeof *posts);
    size_t *post_of = arena_new(&arena, count, sizeof *post_of);
    EACH (each, &payroll->order) {
        const PayLine *line = *each;
        size_t at = (size_t)(line - payroll->lines.items);
        const char *key =
            post_key(&arena, books->registry, line->ship, line->group, line->position);
        if (map_get_text(&index, key) == NOT_FOUND) {
            posts[index.count] = case_of(CHECK_PAYMENT, books, line);
            map_put_text(&index, key, index.count);
        }
        post_of[at] = map_get_text(&index, key);
        people[at] = case_of(CHECK_PERSON, books, line);
        people[at].check.ours = line->amount;
        people[at].held_amount = line->held_amount;
        posts[post_of[at]].check.ours += line->amount;
        posts[post_of[at]].held_amount += line->held_amount;
    }
    EACH (share, &payroll->shares)
        posts[post_of[share->line]].check.holds |= share->bonus->holds;
    EACH (payout, &payroll->payouts) {
        bool is_named = payout->payment.person[0] != '\0';
        /* One person's payment does not settle a post that others held too. */
        add_payout(&posts[post_of[payout->line]], payout, !is_named);
        if (is_named && payroll->lines.items[payout->line].person[0] != '\0') {
            add_payout(&people[payout->line], payout, true);
            people[payout->line].check.stated = payroll->lines.items[payout->line].paid;
            people[payout->line].has_stranger |= payout->is_to_stranger;
        }
    }
    for (size_t i = 0; i < index.count; i++)
        LIST_ADD(checks, judged(posts[i]));
    for (size_t i = 0; i < count; i++)
        if (!is_empty(people[i].check.stated))
            LIST_ADD(checks, judged(people[i]));
    map_free(&index);
    arena_free(&arena);
}
