#include "method/check/pricing.h"

#include "method/check/doubt_kinds.h"
#include "method/check/what_if.h"

/* A month's doubts are acted on when together they pass both. */
#define FLOOR_T 1.0
#define FLOOR_SHARE 0.02
/* A doubt that is worth less is not worth a ruling. */
#define LEAST_PRICE_T 0.05
#define TRIFLE_T 1.0

typedef struct {
    double saving_t;
    double bonus_t; /* when capped, it can fall by more than the saving does */
    double result_t;
    double money;
} Earning;

typedef enum { LEAST = -1, MOST = 1 } Direction;

/* A what-if for each doubt, and what the month earns with them. */
typedef struct {
    WhatIf *what_ifs;
    Earning earning;
} Scenario;

typedef struct {
    Doubts *doubts;
    Finding *list;
    size_t count;
    Arena arena;
    Finding **dearest_first; /* by their price on the log as written, which no ruling moves */
} Pricing;

static Earning earning_of(const Account *account)
{
    return (Earning){account->savings.saving_t, account->bonus_t, account->savings.result_t,
                     account->money};
}

static Earning earn(const Pricing *pricing, const WhatIf *what_ifs)
{
    MonthResult result = {0};
    what_if_account(pricing->doubts, what_ifs, &result);
    Earning earning = earning_of(&result.account);
    month_result_free(&result);
    return earning;
}

/* How many tonnes `to` is beyond `from`, in that direction. */
static double tonnes_beyond(Earning to, Earning from, Direction direction)
{
    double tonnes = fmax((int)direction * (to.saving_t - from.saving_t),
                         (int)direction * (to.bonus_t - from.bonus_t));
    return tonnes > 1e-9 ? tonnes : 0;
}

/* Of two that earn the same, the one nearer to an overburn earns less. */
static bool is_beyond(Earning a, Earning b, Direction direction, bool by_result_alone)
{
    const double steps[] = {a.saving_t - b.saving_t, a.bonus_t - b.bonus_t,
                            a.result_t - b.result_t};
    for (size_t i = by_result_alone ? 2 : 0; i < COUNT(steps); i++)
        if (fabs(steps[i]) > 1e-9)
            return (int)direction * steps[i] > 0;
    return false;
}

static Scenario scenario_copy(Pricing *pricing, Scenario scenario)
{
    scenario.what_ifs =
        arena_copy(&pricing->arena, scenario.what_ifs, pricing->count, sizeof(WhatIf));
    return scenario;
}

static size_t place_of(const Pricing *pricing, const Finding *finding)
{
    return (size_t)(finding - pricing->list);
}

/* Gives the doubt whichever of its what-ifs takes the scenario furthest, if any does. */
static void try_doubt(const Pricing *pricing, Scenario *scenario, const Finding *finding,
                      Direction direction, bool by_result_alone)
{
    const DoubtKind *kind = doubt_kind(finding->code);
    WhatIf *chosen = &scenario->what_ifs[place_of(pricing, finding)];
    if (direction == LEAST && kind->only_gains)
        return;
    for (size_t i = 0; i < MOST_WHAT_IFS && kind->what_ifs[i] != WHAT_IF_NONE; i++) {
        WhatIf before = *chosen;
        *chosen = kind->what_ifs[i];
        Earning earning = earn(pricing, scenario->what_ifs);
        if (is_beyond(earning, scenario->earning, direction, by_result_alone))
            scenario->earning = earning;
        else
            *chosen = before;
    }
}

/* Which doubts a scenario takes, as bits. Any that is confirmed is in none. */
enum { STRUCK = 1, OPEN_TRIFLES = 2, OPEN_OTHERS = 4, OPEN = OPEN_TRIFLES | OPEN_OTHERS };

static unsigned class_of(const Finding *finding)
{
    if (finding->doubt.ruling != RULING_NONE)
        return finding->doubt.ruling == RULING_STRIKE ? STRUCK : 0;
    return finding->doubt.is_trifle ? OPEN_TRIFLES : OPEN_OTHERS;
}

/* Takes the doubts of those classes together. Rows that each cost little may hide an overburn
 * between them, so a second try looks at nothing but the month's result. */
static Scenario combine(Pricing *pricing, Scenario from, Direction direction, unsigned classes)
{
    Scenario tries[2];
    for (size_t by_result = 0; by_result < COUNT(tries); by_result++) {
        tries[by_result] = scenario_copy(pricing, from);
        for (size_t i = 0; i < pricing->count; i++) {
            const Finding *finding = pricing->dearest_first[i];
            if ((class_of(finding) & classes) != 0)
                try_doubt(pricing, &tries[by_result], finding, direction, by_result == 1);
        }
    }
    bool second_goes_further = tonnes_beyond(tries[1].earning, tries[0].earning, direction) > 0 &&
                               is_beyond(tries[1].earning, tries[0].earning, direction, false);
    return tries[second_goes_further];
}

static void price_alone(Pricing *pricing, Scenario from, Finding *finding)
{
    size_t place = place_of(pricing, finding);
    Scenario least = scenario_copy(pricing, from);
    Scenario most = scenario_copy(pricing, from);
    try_doubt(pricing, &least, finding, LEAST, false);
    try_doubt(pricing, &most, finding, MOST, false);
    double tonnes = tonnes_beyond(least.earning, from.earning, LEAST);
    finding->is_priced = true;
    finding->at_stake_t = tonnes;
    finding->at_stake_money = tonnes == 0 ? 0 : tonnes * from.earning.money / from.earning.saving_t;
    finding->doubt.could_gain_t = tonnes_beyond(most.earning, from.earning, MOST);
    bool shows_gain = least.what_ifs[place] == WHAT_IF_NONE || finding->doubt.could_gain_t > tonnes;
    finding->doubt.what_if = (shows_gain ? most : least).what_ifs[place];
}

static int by_price(const void *left, const void *right)
{
    const Finding *a = *(const Finding *const *)left;
    const Finding *b = *(const Finding *const *)right;
    int order = COMPARE(b->at_stake_t, a->at_stake_t);
    return order != 0 ? order : strcmp(a->doubt.id.text, b->doubt.id.text);
}

static double own_tonnes(const Finding *finding, Direction direction)
{
    return direction == LEAST ? finding->at_stake_t : finding->doubt.could_gain_t;
}

/* Leaves out the open doubts that are worth next to nothing, alone or with the others. */
static void drop_idle(const Pricing *pricing, Scenario *scenario, Direction direction)
{
    Earning whole = scenario->earning;
    for (size_t i = pricing->count; i-- > 0;) {
        const Finding *finding = pricing->dearest_first[i];
        WhatIf *chosen = &scenario->what_ifs[place_of(pricing, finding)];
        WhatIf before = *chosen;
        if (before == WHAT_IF_NONE || finding->doubt.ruling != RULING_NONE ||
            own_tonnes(finding, direction) >= LEAST_PRICE_T)
            continue;
        *chosen = WHAT_IF_NONE;
        Earning without = earn(pricing, scenario->what_ifs);
        if (tonnes_beyond(whole, without, direction) < LEAST_PRICE_T)
            scenario->earning = without;
        else
            *chosen = before;
    }
}

/* The ship's usual is judged apart from this, so the indexes stay. */
static void apply_strikes(const Pricing *pricing, Scenario struck, size_t standard_findings)
{
    MonthResult *result = pricing->doubts->result;
    Account logged = result->account;
    LIST_KEEP(&result->findings, finding,
              (size_t)(finding - result->findings.items) >= standard_findings);
    result->modes.count = 0;
    what_if_account(pricing->doubts, struck.what_ifs, result);
    result->account.power_index = logged.power_index;
    result->account.fuel_index = logged.fuel_index;
    result->account.struck_t = logged.savings.saving_t - result->account.savings.saving_t;
}

static bool passes_floor(Earning month, double tonnes)
{
    return tonnes > fmax(FLOOR_T, FLOOR_SHARE * month.saving_t);
}

static bool is_far(Earning to, Earning from, Direction direction)
{
    return passes_floor(from, tonnes_beyond(to, from, direction));
}

static bool is_whole(const Finding *finding)
{
    return doubt_kind(finding->code)->what_ifs[0] == WHAT_IF_NO_SAVING;
}

static bool is_small(const Finding *finding)
{
    return finding->doubt.ruling == RULING_NONE && !is_whole(finding) &&
           !finding_doubts_registry(finding->code) && finding->at_stake_t < TRIFLE_T &&
           finding->doubt.could_gain_t < TRIFLE_T;
}

/* What is sure without the trifles, if together they stay within the floor however the other doubts
 * are ruled on. If they do not, they are doubts like any other. */
static Scenario waive_trifles(Pricing *pricing, Scenario logged, Scenario credited, Scenario worst)
{
    bool has_trifles = false;
    EACH (finding, &pricing->doubts->list)
        has_trifles |= class_of(finding) == OPEN_TRIFLES;
    if (!has_trifles)
        return worst;
    Scenario sure = combine(pricing, logged, LEAST, STRUCK | OPEN_OTHERS);
    drop_idle(pricing, &sure, LEAST);
    if (!is_far(worst.earning, sure.earning, LEAST) &&
        !is_far(combine(pricing, credited, LEAST, OPEN_TRIFLES).earning, credited.earning, LEAST) &&
        !is_far(combine(pricing, credited, MOST, OPEN_TRIFLES).earning, credited.earning, MOST))
        return sure;
    EACH (finding, &pricing->doubts->list)
        finding->doubt.is_trifle = false;
    return worst;
}

static void hold(const Pricing *pricing, Earning worst, Earning sure)
{
    Account *account = &pricing->doubts->result->account;
    Earning credited = earning_of(account);
    account->at_stake_t = tonnes_beyond(worst, credited, LEAST);
    double doubted_t = tonnes_beyond(sure, credited, LEAST);
    bool has_whole_doubt = false;
    EACH (finding, &pricing->doubts->list)
        has_whole_doubt |= finding->doubt.ruling == RULING_NONE && is_whole(finding);
    if (doubted_t == 0 || (!has_whole_doubt && !passes_floor(credited, account->at_stake_t)))
        return;
    double kept_share = account->natural_costing && credited.money > 0
                            ? sure.money / credited.money
                            : figure_ratio(sure.bonus_t, credited.bonus_t);
    account->held_t = fmax(0, credited.saving_t - sure.saving_t);
    account->held_share = fmax(0, 1 - kept_share);
    LIST_ADD(&pricing->doubts->result->findings,
             (Finding){.code = FINDING_HELD_DOUBT,
                       .month = account->month,
                       .ship = account->ship,
                       .figures = {doubted_t, credited.saving_t},
                       .is_priced = true,
                       .at_stake_t = doubted_t,
                       .at_stake_money = doubted_t * credited.money / credited.saving_t});
}

/* Says what hangs on an open doubt. */
static void weigh(Account *account, Finding *finding, bool lowers, bool raises)
{
    lowers |= finding->at_stake_t >= LEAST_PRICE_T;
    raises |= finding->doubt.could_gain_t >= LEAST_PRICE_T;
    bool holds = lowers && (account->held_t > 0 || account->held_share > 0);
    bool could_gain = raises && account->could_gain_t > 0;
    if (is_whole(finding) || (holds && !finding->doubt.is_trifle)) {
        finding->doubt.weight = WEIGHT_HELD;
        account->holds |= finding_hold(finding->code);
    } else if (doubt_kind(finding->code)->always_asked ||
               (could_gain && !finding->doubt.is_trifle)) {
        finding->doubt.weight = WEIGHT_WORTH_ASKING;
    } else if (lowers || raises) {
        finding->doubt.weight = WEIGHT_SLIGHT;
    }
}

static Scenario strike(Pricing *pricing, Scenario logged, size_t standard_findings)
{
    Scenario struck = combine(pricing, logged, LEAST, STRUCK);
    bool changes_month =
        memcmp(struck.what_ifs, logged.what_ifs, pricing->count * sizeof(WhatIf)) != 0;
    if (changes_month)
        apply_strikes(pricing, struck, standard_findings);
    EACH (finding, &pricing->doubts->list) {
        if (finding->doubt.ruling == RULING_STRIKE)
            finding->doubt.what_if = struck.what_ifs[place_of(pricing, finding)];
        else if (changes_month)
            price_alone(pricing, struck, finding);
    }
    return struck;
}

/* Doubts overlap, so their prices do not add up. The month is therefore accounted in three ways:
 * with the struck doubts, which is what is credited; with the open ones too, at their least, which
 * is what is sure; and with the open ones at their most, which is what it could gain. */
void doubts_price(Doubts *doubts, size_t standard_findings)
{
    if (doubts->list.count == 0)
        return;
    doubts_describe(doubts);
    Account *account = &doubts->result->account;
    Pricing pricing = {doubts, doubts->list.items, doubts->list.count};
    Scenario logged = {arena_new(&pricing.arena, pricing.count, sizeof(WhatIf)),
                       earning_of(account)};
    pricing.dearest_first = arena_new(&pricing.arena, pricing.count, sizeof(Finding *));
    EACH (finding, &doubts->list) {
        price_alone(&pricing, logged, finding);
        finding->doubt.is_trifle = is_small(finding);
        pricing.dearest_first[place_of(&pricing, finding)] = finding;
    }
    list_sort(pricing.dearest_first, pricing.count, sizeof(Finding *), by_price);
    Scenario credited = strike(&pricing, logged, standard_findings);

    /* Worked out as `credited` will be once the open doubts are struck, so that the two agree. */
    Scenario worst = combine(&pricing, logged, LEAST, STRUCK | OPEN);
    drop_idle(&pricing, &worst, LEAST);
    hold(&pricing, worst.earning, waive_trifles(&pricing, logged, credited, worst).earning);

    Scenario best = combine(&pricing, credited, MOST, OPEN);
    drop_idle(&pricing, &best, MOST);
    double gain_t = tonnes_beyond(best.earning, credited.earning, MOST);
    account->could_gain_t = passes_floor(credited.earning, gain_t) ? gain_t : 0;

    bool has_rulings = doubts->facts->rulings.count > 0;
    EACH (finding, &doubts->list)
        has_rulings |= finding->doubt.ruling != RULING_NONE;
    EACH (finding, &doubts->list) {
        const DoubtKind *kind = doubt_kind(finding->code);
        size_t place = place_of(&pricing, finding);
        account->lacks_data |= kind->lacks_data;
        if (finding->doubt.ruling == RULING_NONE)
            weigh(account, finding, worst.what_ifs[place] != WHAT_IF_NONE,
                  best.what_ifs[place] != WHAT_IF_NONE);
        /* A ruling may leave another doubt idle, which the same file goes on to rule on. */
        if (finding->doubt.weight == WEIGHT_NONE && !has_rulings)
            finding->doubt.id = (DoubtId){0};
        if (finding->doubt.id.text[0] != '\0' || !kind->hidden_if_free)
            LIST_ADD(&doubts->result->findings, *finding);
    }
    arena_free(&pricing.arena);
}
