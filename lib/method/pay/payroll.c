#include "method/pay/payroll.h"

#include "base/digest.h"
#include "base/text.h"
#include "method/pay/crew.h"
#include "method/pay/payees.h"
#include "method/pay/payment_status.h"

/* A bit for each month of the year. */
typedef unsigned MonthSet;

typedef struct {
    LIST(size_t) lines;
    const Bonus *bonus; /* its latest, or NULL */
    MonthSet has_bonus;
    MonthSet has_people;
    double balances[QUARTERS]; /* of all its lines together */
} Post;

/* What a line needs only while the payroll is built. */
typedef struct {
    MonthSet has_share;
    MonthSet served;
    bool has_correction;     /* for months before Q4, which a payment for Q4 may settle */
    double spread[QUARTERS]; /* from payments for a half or a year */
} LineState;

typedef struct {
    const Books *books;
    Payroll *payroll;
    Map post_index;
    LIST(Post) posts;
    Map line_index;
    Chains by_person;       /* the lines */
    LIST(LineState) states; /* by line */
} PayrollBuilder;

static MonthSet months_of(Period period)
{
    return ((1U << (unsigned)period.kind) - 1) << (unsigned)(month_number(period.first) - 1);
}

static size_t post_for(PayrollBuilder *builder, const char *key)
{
    size_t at = map_get_text(&builder->post_index, key);
    if (at < builder->posts.count)
        return at;
    map_put_text(&builder->post_index, key, builder->posts.count);
    LIST_ADD(&builder->posts, (Post){0});
    return builder->posts.count - 1;
}

static const char *line_key(PayrollBuilder *builder, const PayLine *line)
{
    return arena_format(&builder->payroll->arena, "%zu %d %s", line->post, line->is_unplaced,
                        line->key);
}

/* Made from `blank` if there is none like it yet. */
static size_t line_for(PayrollBuilder *builder, PayLine blank)
{
    Payroll *payroll = builder->payroll;
    const char *key = line_key(builder, &blank);
    size_t at = map_get_text(&builder->line_index, key);
    if (at < builder->states.count)
        return at;
    at = builder->states.count;
    map_put_text(&builder->line_index, key, at);
    LIST_ADD(&builder->posts.items[blank.post].lines, at);
    LIST_ADD(&payroll->lines, blank);
    chains_add(&builder->by_person, blank.key);
    LIST_ADD(&builder->states, (LineState){0});
    return at;
}

static void add_share(PayrollBuilder *builder, Share *share)
{
    Arena *arena = &builder->payroll->arena;
    const Bonus *bonus = share->bonus;
    size_t at = post_for(builder, post_key(arena, builder->books->registry, bonus->ship,
                                           bonus->group, bonus->position));
    share->line =
        line_for(builder, (PayLine){.level = bonus->level,
                                    .group = bonus->group,
                                    .ship = bonus->ship,
                                    .position = bonus->position,
                                    .person = "",
                                    .number = "",
                                    .key = share->person_id == NOBODY
                                               ? ""
                                               : arena_format(arena, "%zu", share->person_id),
                                    .post = at,
                                    .order = bonus->order});
    PayLine *line = &builder->payroll->lines.items[share->line];
    LineState *state = &builder->states.items[share->line];
    Post *post = &builder->posts.items[at];
    line->group = bonus->group;
    line->taken_off = money_round(line->taken_off + share->taken_off);
    line->person = share->person;
    line->number = share->number[0] != '\0' ? share->number : line->number;
    for (Month month = bonus->settled.first; month <= bonus->settled.last; month++) {
        double days = share->days[month_number(month) - 1];
        line->days += days;
        state->served |= days > 0 ? months_of(period_holding(PERIOD_MONTH, month)) : 0;
    }
    state->has_correction |= share_days(share) == 0;
    size_t quarter = quarter_of(bonus->settled.first);
    line->quarters[quarter].amount += share->amount;
    line->quarters[quarter].held_amount += share->held_amount;
    state->has_share |= months_of(bonus->settled);
    post->bonus = bonus;
    post->has_bonus |= months_of(bonus->settled);
    post->has_people |= share->person_id != NOBODY ? months_of(bonus->settled) : 0;
    post->balances[quarter] += share->amount - share->held_amount;
}

/* As the payment spells it, where the registry does not. */
static PayLine blank_line(PayrollBuilder *builder, const Payment *payment)
{
    const Registry *registry = builder->books->registry;
    Arena *arena = &builder->payroll->arena;
    size_t ship = registry_find_ship(registry, payment->ship);
    PayLine blank = {.level = ship != NO_SHIP             ? LEVEL_SHIP
                              : payment->group[0] != '\0' ? LEVEL_GROUP
                                                          : LEVEL_FLEET,
                     .group = payment->group,
                     .ship = ship,
                     .position = payment->position,
                     .person = payment->person,
                     .number = payment->number,
                     .key = payment_is_named(payment) ? payee_key(arena, payment) : "",
                     .post = post_for(builder, payee_post(arena, registry, payment)),
                     .order = SIZE_MAX};
    MonthSet months = months_of(payment->period);
    bool has_bonus = (builder->posts.items[blank.post].has_bonus & months) != 0;
    EACH_IN_CHAIN (at, &builder->by_person, blank.key) {
        const PayLine *own = &builder->payroll->lines.items[at];
        if (builder->states.items[at].has_share == 0)
            continue;
        blank.person = own->person;
        blank.number = own->number;
        /* Its position is misspelt or renamed, and may well be this one. */
        if (!has_bonus && own->level == blank.level && own->ship == ship &&
            (builder->states.items[at].has_share & months) != 0) {
            blank.post = own->post;
            blank.is_unplaced = true;
        }
    }
    const Bonus *bonus = builder->posts.items[blank.post].bonus;
    if (bonus != NULL) {
        blank.group = bonus->group;
        blank.position = bonus->position;
        blank.order = bonus->order;
    }
    return blank;
}

/* A payment with no name is its post's one holder's. Where there were several, it fits nobody. */
static size_t place_unnamed(PayrollBuilder *builder, PayLine blank, MonthSet months)
{
    size_t holder = NOT_FOUND;
    EACH (at, &builder->posts.items[blank.post].lines) {
        if (builder->payroll->lines.items[*at].key[0] == '\0' ||
            (builder->states.items[*at].served & months) == 0)
            continue;
        blank.is_unplaced |= holder != NOT_FOUND;
        holder = *at;
    }
    return holder != NOT_FOUND && !blank.is_unplaced ? holder : line_for(builder, blank);
}

static Payout place(PayrollBuilder *builder, const Payment *payment)
{
    PayLine blank = blank_line(builder, payment);
    const Post *post = &builder->posts.items[blank.post];
    MonthSet months = months_of(payment->period);
    Payout payout = {*payment, .quarter = quarter_of(payment->period.last),
                     .amount = payment->amount};
    if (!payment_is_named(payment)) {
        payout.line = place_unnamed(builder, blank, months);
        return payout;
    }
    if (blank.is_unplaced) {
        payout.is_to_stranger = true;
    } else if ((post->has_people & months) != 0) {
        size_t own = map_get_text(&builder->line_index, line_key(builder, &blank));
        LineState state = own == NOT_FOUND ? (LineState){0} : builder->states.items[own];
        blank.is_unplaced = (state.has_share & months) == 0;
        payout.is_to_stranger = (state.served & months) == 0 &&
                                !(state.has_correction && period_ends_year(payment->period));
    } else if ((post->has_bonus & months) != 0) { /* the crew list does not have this post */
        blank.person = blank.number = blank.key = "";
    }
    payout.line = line_for(builder, blank);
    return payout;
}

static void pay_out(PayrollBuilder *builder, Payout payout)
{
    PayLine *line = &builder->payroll->lines.items[payout.line];
    line->quarters[payout.quarter].paid += payout.amount;
    builder->posts.items[line->post].balances[payout.quarter] -= payout.amount;
    LIST_ADD(&builder->payroll->payouts, payout);
}

/* It fills what the period's quarters lack, the earliest first, and the rest falls on the last. A
 * reversal undoes that, the latest first. */
static void spread(PayrollBuilder *builder, Payout payout)
{
    const PayLine *line = &builder->payroll->lines.items[payout.line];
    double *spread = builder->states.items[payout.line].spread;
    size_t first = quarter_of(payout.payment.period.first);
    size_t last = payout.quarter;
    double parts[QUARTERS] = {0};
    double rest = payout.amount;
    for (size_t step = 0; step <= last - first; step++) {
        size_t at = payout.amount < 0 ? last - step : first + step;
        double lack = figure_or(line->is_unplaced ? builder->posts.items[line->post].balances[at]
                                                  : pay_balance(&line->quarters[at]),
                                0);
        parts[at] = money_round(payout.amount < 0 ? fmax(rest, fmin(0, fmin(lack, -spread[at])))
                                                  : fmin(rest, fmax(0, lack)));
        rest -= parts[at];
    }
    parts[last] = money_round(parts[last] + rest);
    for (payout.quarter = first; payout.quarter <= last; payout.quarter++) {
        payout.amount = parts[payout.quarter];
        spread[payout.quarter] += payout.amount;
        if (payout.amount != 0)
            pay_out(builder, payout);
    }
}

static bool lies_within(Period inner, Period outer)
{
    return inner.first >= outer.first && inner.last <= outer.last;
}

/* The shorter periods first, since the longer are set against what those leave. */
static void add_payments(PayrollBuilder *builder, const Payments *payments)
{
    static const PeriodKind kinds[] = {PERIOD_MONTH, PERIOD_QUARTER, PERIOD_HALF, PERIOD_YEAR};
    for (size_t i = 0; i < COUNT(kinds); i++)
        EACH (payment, payments)
            if (payment->header.status == ROW_COUNTS && payment->period.kind == kinds[i] &&
                lies_within(payment->period, builder->books->period))
                (kinds[i] > PERIOD_QUARTER ? spread : pay_out)(builder, place(builder, payment));
}

static void add_parts_of_longer(PayrollBuilder *builder, const Payroll *year)
{
    Period period = builder->books->period;
    EACH (part, &year->payouts) {
        if (part->payment.period.kind <= period.kind || part->quarter < quarter_of(period.first) ||
            part->quarter > quarter_of(period.last))
            continue;
        const PayLine *placed = &year->lines.items[part->line];
        PayLine blank = blank_line(builder, &part->payment);
        Arena *arena = &builder->payroll->arena;
        blank.person = arena_text(arena, placed->person);
        blank.number = arena_text(arena, placed->number);
        blank.key = arena_text(arena, placed->key);
        blank.is_unplaced = placed->is_unplaced;
        Payout payout = *part;
        payout.line = line_for(builder, blank);
        pay_out(builder, payout);
    }
}

/* Someone in the post has had what fits nobody, so that much is kept from what they have left. */
static void withhold(Payroll *payroll, const Post *post, size_t quarter)
{
    double unplaced = 0;
    double left = 0;
    EACH (at, &post->lines) {
        const PayLine *line = &payroll->lines.items[*at];
        if (line->is_unplaced)
            unplaced += line->quarters[quarter].paid;
        else
            left += fmax(0, pay_balance(&line->quarters[quarter]));
    }
    unplaced = fmin(unplaced, left);
    EACH (at, &post->lines) {
        PayLine *line = &payroll->lines.items[*at];
        double balance = pay_balance(&line->quarters[quarter]);
        if (line->is_unplaced || !(balance > 0) || unplaced <= 0)
            continue;
        line->quarters[quarter].withheld = money_round(unplaced * fmin(1, balance / left));
        unplaced -= line->quarters[quarter].withheld;
        left -= balance;
    }
}

static void note_rows(Payroll *payroll, const Payments *payments, Period period)
{
    EACH (payment, payments) {
        if (!lies_within(payment->period, period) && !lies_within(period, payment->period))
            continue;
        payroll->history = hash_numbers(payroll->history, &payment->amount, 1);
        if (payment_was_replaced(payment) ||
            (payment->header.status == ROW_COUNTS && payment_outlives_file(payment) &&
             (!payment_has_document(payment) ||
              (payment->doubt != NULL && doubt_is_open(payment->doubt)))))
            LIST_ADD(&payroll->remarked, *payment);
    }
}

static int line_order(const void *left, const void *right)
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
                      const Payroll *year, Payroll *payroll)
{
    PayrollBuilder builder = {books, .payroll = payroll};
    crew_share_bonuses(books, people, payroll);
    EACH (share, &payroll->shares)
        add_share(&builder, share);
    add_payments(&builder, payments);
    if (year != NULL)
        add_parts_of_longer(&builder, year);
    EACH (post, &builder.posts) {
        for (size_t quarter = 0; quarter < QUARTERS; quarter++)
            withhold(payroll, post, quarter);
        LIST_FREE(&post->lines);
    }
    EACH (line, &payroll->lines) {
        line->sums = pay_line_sums(line, books->period);
        LIST_ADD(&payroll->order, line);
    }
    LIST_SORT(&payroll->order, line_order);
    note_rows(payroll, payments, books->period);
    payroll->post_count = builder.posts.count;
    LIST_FREE(&builder.posts);
    LIST_FREE(&builder.states);
    map_free(&builder.post_index);
    map_free(&builder.line_index);
    chains_free(&builder.by_person);
}
