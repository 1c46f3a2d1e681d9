#include "method/pay/payroll.h"

#include "base/text.h"
#include "method/pay/crew.h"
#include "method/pay/crew_checks.h"

/* The lines and the shares of one post. */
typedef struct {
    LIST(size_t) lines;
    LIST(const Share *) shares;
} Post;

typedef struct {
    Payroll *payroll;
    const Registry *registry;
    Map index;
    LIST(Post) posts;
} Clerk;

static Post *post_for(Clerk *clerk, const PayLine *line)
{
    const char *key =
        post_key(&clerk->payroll->arena, clerk->registry, line->ship, line->group, line->position);
    size_t at = map_get_text(&clerk->index, key);
    if (at >= clerk->posts.count) {
        at = clerk->posts.count;
        map_put_text(&clerk->index, key, at);
        LIST_ADD(&clerk->posts, (Post){0});
    }
    return &clerk->posts.items[at];
}

/* Made from `blank` if the post has none yet for that person. */
static size_t line_for(Payroll *payroll, Post *post, PayLine blank)
{
    EACH (at, &post->lines) {
        const PayLine *line = &payroll->lines.items[*at];
        if (blank.person[0] == '\0' ? line->person[0] == '\0'
            : line->number[0] != '\0' && blank.number[0] != '\0'
                ? text_is(line->number, blank.number)
                : person_is_called(line->person, line->number, blank.person))
            return *at;
    }
    LIST_ADD(&post->lines, payroll->lines.count);
    LIST_ADD(&payroll->lines, blank);
    return payroll->lines.count - 1;
}

static void add_share(Clerk *clerk, Share *share)
{
    const Bonus *bonus = share->bonus;
    PayLine blank = {bonus->level,  bonus->group,  bonus->ship,          bonus->position,
                     share->person, share->number, .order = bonus->order};
    Post *post = post_for(clerk, &blank);
    LIST_ADD(&post->shares, share);
    share->line = line_for(clerk->payroll, post, blank);
    PayLine *line = &clerk->payroll->lines.items[share->line];
    line->group = bonus->group;
    line->days += share->days[0] + share->days[1] + share->days[2];
    line->amount = money_round(line->amount + share->amount);
    line->held_amount = money_round(line->held_amount + share->held_amount);
}

static bool served_in(const Share *share, Period period)
{
    Period settled = share->bonus->settled;
    for (Month month = LARGER(settled.first, period.first);
         month <= SMALLER(settled.last, period.last); month++)
        if (share->days[month - settled.first] > 0)
            return true;
    return false;
}

/* A payment with no name is its post's one holder's. Where there were several, it is nobody's. */
static void add_payment(Clerk *clerk, const Books *books, const Payment *payment)
{
    Payroll *payroll = clerk->payroll;
    size_t ship =
        payment->ship[0] == '\0' ? NO_SHIP : registry_find_ship(books->registry, payment->ship);
    PayLine blank = {ship != NO_SHIP             ? LEVEL_SHIP
                     : payment->group[0] != '\0' ? LEVEL_GROUP
                                                 : LEVEL_FLEET,
                     payment->group,
                     ship,
                     payment->position,
                     payment->person,
                     "",
                     .order = SIZE_MAX};
    Post *post = post_for(clerk, &blank);
    const Share *holder = NULL;
    bool has_several = false;
    bool is_holders = false;
    EACH (each, &post->shares) {
        const Share *share = *each;
        blank.order = share->bonus->order;
        blank.group = share->bonus->group;
        blank.position = share->bonus->position;
        if (share->person[0] == '\0' || !served_in(share, payment->period) || is_holders)
            continue;
        is_holders = person_is_called(share->person, share->number, payment->person);
        has_several |= holder != NULL && holder->line != share->line;
        holder = share;
    }
    bool is_named = payment->person[0] != '\0';
    if (holder == NULL && post->shares.count > 0 && post->lines.count == 1 &&
        payroll->lines.items[post->lines.items[0]].person[0] == '\0')
        blank.person = ""; /* the crew list does not have this post */
    size_t line = holder != NULL && (is_named ? is_holders : !has_several)
                      ? holder->line
                      : line_for(payroll, post, blank);
    payroll->lines.items[line].paid =
        money_round(payroll->lines.items[line].paid + payment->amount);
    LIST_ADD(&payroll->payouts, (Payout){*payment, line,
                                         .is_to_stranger = blank.person[0] != '\0' && !is_holders &&
                                                           post->shares.count > 0});
    if (!is_named && has_several)
        LIST_ADD(&payroll->findings,
                 (Finding){FINDING_PAYMENT_UNNAMED, payment->period.last, ship,
                           payment->claim.reading->path, payment->claim.line,
                           .figures = {payment->amount}, .text = payment->position});
}

static int reading_order(const void *left, const void *right)
{
    const PayLine *a = *(const PayLine *const *)left;
    const PayLine *b = *(const PayLine *const *)right;
    if (a->level != b->level)
        return COMPARE(a->level, b->level);
    if (!text_is(a->group, b->group))
        return strcmp(a->group, b->group);
    if (a->ship != b->ship)
        return COMPARE(a->ship, b->ship);
    return a->order != b->order ? COMPARE(a->order, b->order) : COMPARE(a, b);
}

void payroll_work_out(const Books *books, const People *people, const Payments *payments,
                      Payroll *payroll)
{
    Clerk clerk = {payroll, .registry = books->registry};
    crew_share_bonuses(books, people, payroll);
    crew_check(books, people, &payroll->arena, &payroll->findings);
    EACH (share, &payroll->shares)
        add_share(&clerk, share);
    EACH (payment, payments)
        if (payment->claim.fate == FATE_COUNTS && payment->period.first >= books->period.first &&
            payment->period.last <= books->period.last)
            add_payment(&clerk, books, payment);
    EACH (line, &payroll->lines)
        LIST_ADD(&payroll->order, line);
    LIST_SORT(&payroll->order, reading_order);
    EACH (post, &clerk.posts) {
        LIST_FREE(&post->lines);
        LIST_FREE(&post->shares);
    }
    LIST_FREE(&clerk.posts);
    map_free(&clerk.index);
}
