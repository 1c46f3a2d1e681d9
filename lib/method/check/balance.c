#include "method/check/balance.h"

#include "base/digest.h"

#define MOST_KG_PER_BUILT_KWH 0.3 /* a ship at full power, with her auxiliaries */

/* A stock belongs to the month in which its row ends. */
static Stock stock_at_end(const Stretch *stretch, size_t grade)
{
    EACH (stock, &stretch->entry->stocks)
        if (stock->grade == grade && !stretch->goes_on)
            return *stock;
    return (Stock){grade, EMPTY, 0};
}

/* `closing_t` is the stock that the log leads to so far. `was_bunkered` since it was last stated.
 */
static void take_stock(const MonthFacts *facts, const Entry *entry, double stated_t,
                       bool was_bunkered, Balance *balance, Findings *findings)
{
    const Settings *settings = &facts->terms.registry->settings;
    if (is_empty(balance->opening_t)) {
        balance->opening_t = stated_t - balance->bunkered_t + balance->consumed_t;
        return;
    }
    double expected_t = balance->closing_t;
    double residual_t = stated_t - expected_t;
    bool is_delivery = !was_bunkered && residual_t > settings->delivery_above_t;
    /* A gap explains as much as the ship could burn in it, so that a short one hides nothing. */
    double in_gap_t = MOST_KG_PER_BUILT_KWH * facts->terms.series->power_kw * balance->gap_h / 1000;
    if (!is_delivery)
        residual_t = copysign(fmax(0, fabs(residual_t) - in_gap_t), residual_t);
    Finding finding = entry_finding(
        facts, entry, is_delivery ? FINDING_DELIVERY_ASSUMED : FINDING_BALANCE_DIFFERS);
    finding.text = balance->grade;
    memcpy(finding.figures, (const double[]){stated_t, stated_t - residual_t, residual_t},
           3 * sizeof(double));
    if (is_delivery || fabs(residual_t) > settings->balance_warn_t + 1e-6)
        findings_add_row(findings, finding, false);
    *(is_delivery ? &balance->bunkered_t : &balance->residual_t) += residual_t;
}

static void balance_grade(Doubts *doubts, size_t grade)
{
    const MonthFacts *facts = doubts->facts;
    MonthResult *result = doubts->result;
    const Registry *registry = facts->terms.registry;
    Balance balance = {facts->ship, registry->grades.items[grade].name, .opening_t = EMPTY};
    EACH (previous, &facts->previous) {
        if (registry_find_grade(registry, previous->grade) != grade)
            continue;
        balance.opening_t = balance.closing_t = previous->closing_t;
        balance.gap_h = previous->gap_h;
    }
    bool was_bunkered = false;
    Time covered = month_start(facts->month);
    EACH (stretch, facts->log) {
        Stock stock = stock_at_end(stretch, grade);
        balance.gap_h += fmax(0, hours_between(covered, stretch->start));
        covered = LARGER(covered, stretch->end);
        balance.consumed_t += stretch_burnt_t(stretch, grade);
        balance.bunkered_t += stock.bunkered_t;
        balance.closing_t += stock.bunkered_t - stretch_burnt_t(stretch, grade);
        was_bunkered |= stock.bunkered_t > 0;
        if (is_empty(stock.remaining_t))
            continue;
        take_stock(facts, stretch->entry, stock.remaining_t, was_bunkered, &balance,
                   &result->findings);
        balance.closing_t = stock.remaining_t;
        balance.gap_h = 0;
        was_bunkered = false;
    }
    if (is_empty(balance.opening_t))
        return;
    balance.gap_h += hours_between(covered, month_start(facts->month + 1));
    LIST_ADD(&result->balances, balance);

    double most_t = fmax(registry->settings.balance_hold_t,
                         registry->settings.balance_hold_pct / 100 * balance.consumed_t);
    if (fabs(balance.residual_t) <= most_t + 1e-6)
        return;
    double gone_t = -balance.residual_t * registry->grades.items[grade].calorific_factor;
    /* To the kilogram, so that the order of the sum does not matter. */
    double residual_kg = round(1000 * balance.residual_t);
    doubts_add(
        doubts,
        (Finding){.code = FINDING_HELD_BALANCE,
                  .month = facts->month,
                  .ship = facts->ship,
                  .figures = {balance.residual_t, most_t},
                  .text = balance.grade},
        (DoubtedRow){WHOLE_MONTH, gone_t,
                     .subject = hash_numbers(hash_text(0, registry->grades.items[grade].first_name),
                                             &residual_kg, 1)});
}

void balance_check(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    bool has_stocks = facts->previous.count > 0;
    EACH (stretch, facts->log)
        has_stocks |= stretch->entry->stocks.count > 0;
    for (size_t grade = 0; has_stocks && grade < facts->terms.registry->grades.count; grade++)
        balance_grade(doubts, grade);
}

static int balance_order(const void *left, const void *right)
{
    const Balance *a = left;
    const Balance *b = right;
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : strcmp(a->grade, b->grade);
}

void balances_add(Balances *sums, const Balances *month)
{
    size_t known = sums->count;
    EACH (balance, month) {
        Balance *sum =
            known == 0 ? NULL : bsearch(balance, sums->items, known, sizeof *sum, balance_order);
        if (sum == NULL) {
            LIST_ADD(sums, *balance);
            continue;
        }
        sum->bunkered_t += balance->bunkered_t;
        sum->consumed_t += balance->consumed_t;
        /* A closed month may not end where the next begins. */
        sum->residual_t += balance->residual_t + balance->opening_t - sum->closing_t;
        sum->closing_t = balance->closing_t;
    }
    LIST_SORT(sums, balance_order);
}
