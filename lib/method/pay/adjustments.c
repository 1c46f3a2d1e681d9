#include "method/pay/adjustments.h"

/* One person's share while it is adjusted: whole, and without what is held. */
typedef struct {
    Share *share;
    double months[2][12];
    bool is_changed;
} Adjusting;

typedef LIST(Adjusting) Person;

/* The closing whose adjustments for that period count in the month. A month's own are frozen with
 * it, and the others when the whole quarter is. */
static int64_t frozen_at(const Books *books, Period adjusted, Month month, Period settled)
{
    if (adjusted.kind == PERIOD_MONTH)
        return books_pay_terms(books, month, settled).record;
    Period quarter = period_holding(PERIOD_QUARTER, month);
    int64_t record = 0;
    for (Month each = quarter.first; each <= quarter.last; each++)
        record = LARGER(record, books_pay_terms(books, each, settled).record);
    if (!period_ends_year(quarter))
        return record;
    return books->year_price.closed ? LARGER(record, books->closings[11].finished_by) : TODAY;
}

/* One for Q4 covers all that Q4 pays. An earlier factor covers its months' correction too. */
static bool covers(const Books *books, const Adjustment *adjustment, Month month, Period settled)
{
    Period period = adjustment->period;
    bool is_whole = period.first <= settled.first && period.last >= settled.last;
    return (is_whole || period_holds(period, month)) &&
           adjustment->as_of == frozen_at(books, period, is_whole ? settled.last : month, settled);
}

static double amount_of(const double *months)
{
    double sum = 0;
    for (size_t at = 0; at < 12; at++)
        sum += months[at];
    return fmax(0, sum);
}

static double factor_of(const Adjustment *adjustment, const Person *person, size_t side,
                        Period settled)
{
    Period period = adjustment->period;
    double factor = figure_or(adjustment->factor, 1);
    double sum = 0;
    EACH (post, person)
        sum += period.kind == PERIOD_MONTH ? post->months[side][month_number(period.first) - 1]
                                           : amount_of(post->months[side]);
    return period.last >= settled.first && factor * sum > adjustment->cap ? adjustment->cap / sum
                                                                          : factor;
}

static void apply(const Books *books, const Adjustment *adjustment, Person *person,
                  Payroll *payroll)
{
    Period settled = person->items->share->bonus->settled;
    const double factors[] = {factor_of(adjustment, person, 0, settled),
                              factor_of(adjustment, person, 1, settled)};
    EACH (post, person) {
        bool changes = false;
        for (Month month = period_first_priced(settled); month <= settled.last; month++) {
            int at = month_number(month) - 1;
            if (post->months[0][at] == 0 || !covers(books, adjustment, month, settled))
                continue;
            changes |= factors[0] != 1;
            post->months[0][at] *= factors[0];
            post->months[1][at] *= factors[1];
        }
        post->is_changed |= changes;
        if (changes)
            LIST_ADD(&payroll->adjusted,
                     (Adjusted){(size_t)(post->share - payroll->shares.items), adjustment});
    }
}

/* Each is rounded so that their running sum is, and so no kopeck goes over a cap. */
static void round_off(Person *person)
{
    double exact[2] = {0};
    EACH (post, person) {
        Share *share = post->share;
        if (!post->is_changed)
            continue;
        double amounts[2];
        for (size_t side = 0; side < 2; side++) {
            double before = money_round(exact[side]);
            exact[side] += amount_of(post->months[side]);
            amounts[side] = money_round(money_round(exact[side]) - before);
        }
        share->taken_off = money_round(share->amount - amounts[0]);
        share->amount = amounts[0];
        share->held_amount =
            share->held_amount > 0 ? money_round(fmax(0, amounts[0] - amounts[1])) : 0;
    }
}

/* `first` is the person's first share in its quarter. Caps come after factors, and a quarter's
 * after a month's. */
static void adjust_person(const Books *books, Share *first, Payroll *payroll, bool *is_done)
{
    Person person = {0};
    for (Share *share = first; share <= LIST_LAST(&payroll->shares); share++) {
        if (share->person_id != first->person_id || is_empty(share->amount) ||
            share->bonus->settled.first != first->bonus->settled.first)
            continue;
        is_done[share - payroll->shares.items] = true;
        LIST_ADD(&person, (Adjusting){.share = share});
        for (size_t at = 0; at < 12; at++) {
            LIST_LAST(&person)->months[0][at] = share->earned[at];
            LIST_LAST(&person)->months[1][at] = share->earned[at] - share->held[at];
        }
    }
    static const int capped[] = {0, PERIOD_MONTH, PERIOD_QUARTER};
    for (size_t turn = 0; turn < COUNT(capped) && person.count > 0; turn++) {
        EACH (adjustment, &books->adjustments) {
            bool caps = !is_empty(adjustment->cap) &&
                        adjustment->period.last >= first->bonus->settled.first;
            if (adjustment->person_id == first->person_id &&
                capped[turn] == (caps ? (int)adjustment->period.kind : 0))
                apply(books, adjustment, &person, payroll);
        }
    }
    round_off(&person);
    LIST_FREE(&person);
}

void adjustments_apply(const Books *books, Payroll *payroll)
{
    Map people = {0};
    bool *is_done = memory_new(payroll->shares.count + 1, sizeof *is_done);
    EACH (adjustment, &books->adjustments)
        if (adjustment->person_id != NOBODY)
            map_put(&people, &adjustment->person_id, sizeof(size_t), 0);
    EACH (share, &payroll->shares)
        if (!is_done[share - payroll->shares.items] &&
            map_get(&people, &share->person_id, sizeof(size_t)) != NOT_FOUND)
            adjust_person(books, share, payroll, is_done);
    free(is_done);
    map_free(&people);
}

/* A quarter's are told with its last month. */
bool adjustments_differ(const Books *books, Month month)
{
    Period settled = period_holding(PERIOD_QUARTER, month);
    uint64_t difference = 0;
    EACH (adjustment, &books->adjustments) {
        Period period = adjustment->period;
        if (!period_holds(period, month) || (period.kind != PERIOD_MONTH && month != settled.last))
            continue;
        difference += adjustment->as_of == TODAY ? adjustment->header.content : 0;
        difference -= adjustment->as_of == frozen_at(books, period, month, settled)
                          ? adjustment->header.content
                          : 0;
    }
    return difference != 0;
}

void adjustments_check(const Books *books, Findings *findings)
{
    EACH (adjustment, &books->adjustments)
        if (adjustment->as_of == TODAY && adjustment->person_id == NOBODY &&
            periods_meet(adjustment->period, books->period))
            LIST_ADD(findings,
                     (Finding){.code = FINDING_ADJUSTMENT_UNPLACED,
                               .month = SMALLER(adjustment->period.last, books->period.last),
                               .ship = NO_SHIP,
                               .file = adjustment->header.parsed->path,
                               .line = adjustment->header.line,
                               .text = ""});
}
