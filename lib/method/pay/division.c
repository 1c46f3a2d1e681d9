#include "method/pay/division.h"

#include "method/pay/earnings.h"

typedef struct {
    double exact; /* in kopecks */
    double most;
    double given;
} Portion;

static int most_owed_first(const void *left, const void *right)
{
    const Portion *a = *(Portion *const *)left;
    const Portion *b = *(Portion *const *)right;
    int order = COMPARE(round(1e6 * (b->exact - b->given)), round(1e6 * (a->exact - a->given)));
    return order != 0 ? order : COMPARE(a, b);
}

/* Whole kopecks that add up to the sum: each odd one goes to whoever is owed most. */
static void deal_out(Portion *portions, size_t count, double sum)
{
    LIST(Portion *) open = {0};
    int64_t left = llround(100 * sum);
    for (size_t i = 0; i < count; i++) {
        portions[i].given = fmin(floor(portions[i].exact + 1e-6), portions[i].most);
        left -= llround(portions[i].given);
        LIST_ADD(&open, &portions[i]);
    }
    while (left > 0 && open.count > 0) {
        LIST_KEEP(&open, each, (*each)->given < (*each)->most);
        LIST_SORT(&open, most_owed_first);
        EACH (each, &open) {
            Portion *next = *each;
            int64_t step =
                SMALLER(left, left > (int64_t)count ? llround(next->most - next->given) : 1);
            next->given += (double)step;
            left -= step;
        }
    }
    LIST_FREE(&open);
}

/* The old rules spread the whole bonus over the quarter's months by their tonnes, or by days if
 * there are none. */
static void spread_by_tonnes(const Bonus *bonus, BonusMonth *months)
{
    Period settled = bonus->settled;
    double tonnes = 0;
    double earlier_held = 0;
    for (Month month = period_first_priced(settled); month <= settled.last; month++) {
        tonnes += month < settled.first ? 0 : bonus_month(bonus, month)->tonnes;
        earlier_held += month < settled.first ? bonus_month(bonus, month)->held : 0;
    }
    double hours = hours_between(month_start(settled.first), month_start(settled.last + 1));
    for (Month month = settled.first; month <= settled.last; month++) {
        BonusMonth *own = &months[month_number(month) - 1];
        double weight = tonnes > 0 ? own->tonnes / tonnes : month_hours(month) / hours;
        own->earned = weight * bonus->amount;
        own->held = fmax(0, own->held) + weight * fmax(0, earlier_held);
    }
}

static void earn_by_days(Share *share, const BonusMonth *months)
{
    Period settled = share->bonus->settled;
    for (Month month = period_first_priced(settled); month <= settled.last; month++) {
        int at = month_number(month) - 1;
        double served = 24 * share->days[at] / month_hours(month);
        share->earned[at] = served > 0 ? served * months[at].earned : 0;
        share->held[at] = served > 0 ? served * fmax(0, months[at].held) : 0;
    }
}

static double sum_of(const double *months)
{
    double sum = 0;
    for (size_t at = 0; at < 12; at++)
        sum += months[at];
    return sum;
}

/* Nobody's quarter goes below 0, and nobody pays for another's. */
static void waive(Bonus *bonus, const Share *shares, size_t count)
{
    double due = 0;
    double held = 0;
    for (const Share *share = shares; share < shares + count; share++) {
        double earned = sum_of(share->earned);
        bonus->waived += fmax(0, -earned);
        due += fmax(0, earned);
        held += fmin(fmax(0, earned), sum_of(share->held));
    }
    if (bonus->waived == 0 || due == 0 || is_empty(bonus->amount))
        return;
    bonus->is_one_product = false;
    bonus->amount = bonus_amount(due, 100);
    bonus->held_amount = money_round(bonus->amount - bonus_amount(due - held, 100));
}

/* What is held rests on the held months, so it falls on those who served in them. */
void division_share_out(Bonus *bonus, bool has_old_rules, Share *shares, size_t count)
{
    Bonus spread = *bonus;
    if (has_old_rules)
        spread_by_tonnes(bonus, spread.months);
    double earned = 0;
    double held = 0;
    for (Share *share = shares; share < shares + count; share++) {
        earn_by_days(share, spread.months);
        earned += fmax(0, sum_of(share->earned));
        held += sum_of(share->held);
        share->amount = share->held_amount = EMPTY;
    }
    waive(bonus, shares, count);
    if (is_empty(bonus->amount))
        return;
    Portion *due = memory_new(2 * count, sizeof *due);
    Portion *kept = due + count;
    for (size_t at = 0; at < count; at++) {
        shares[at].part = earned > 0 ? fmax(0, sum_of(shares[at].earned)) / earned : 0;
        due[at].exact = 100 * bonus->amount * shares[at].part;
        due[at].most = shares[at].part > 0 ? 100 * bonus->amount + 1 : 0;
        kept[at].exact = held > 0 ? 100 * bonus->held_amount * sum_of(shares[at].held) / held : 0;
    }
    deal_out(due, count, bonus->amount);
    for (size_t at = 0; at < count; at++)
        kept[at].most = due[at].given;
    deal_out(kept, count, bonus->held_amount);
    for (size_t at = 0; at < count; at++) {
        shares[at].amount = due[at].given / 100;
        shares[at].held_amount = kept[at].given / 100;
    }
    free(due);
}
