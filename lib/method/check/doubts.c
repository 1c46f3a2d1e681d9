#include "method/check/doubts.h"

#include "method/standard/month_account.h"

/* A month is held when both are passed. */
#define MOST_AT_STAKE_T 1.0
#define MOST_AT_STAKE_SHARE 0.02

/* How much less a rereading earns. A capped bonus can fall by more than the saving does. */
typedef struct {
    double tonnes;
    double result_t; /* tells two rereadings apart while neither turns the month into an overburn */
} Loss;

enum { NOT_REREAD = -1 };

void doubts_add(Doubts *doubts, Finding finding, bool continues_run, Doubt doubt)
{
    doubt.finding = findings_add_row(&doubts->result->findings, finding, continues_run);
    LIST_ADD(&doubts->list, doubt);
}

Stretch *trial_stretch(Trial *trial, const Doubt *doubt)
{
    return &trial->log.items[doubt->stretch];
}

Entry *trial_entry(Trial *trial, const Doubt *doubt)
{
    Stretch *stretch = trial_stretch(trial, doubt);
    Entry *copy = arena_new(&trial->arena, 1, sizeof *copy);
    *copy = *stretch->entry;
    stretch->entry = copy;
    return copy;
}

/* `ways` has, for each finding, the rereading of its rows. */
static Loss try_reading(const Doubts *doubts, const int *ways)
{
    Trial trial = {.facts = *doubts->facts};
    EACH (stretch, doubts->facts->log)
        LIST_ADD(&trial.log, *stretch);
    trial.facts.log = &trial.log;
    if (trial.facts.statement != NULL) {
        trial.statement = *trial.facts.statement;
        trial.facts.statement = &trial.statement;
    }
    EACH (doubt, &doubts->list)
        if (ways[doubt->finding] != NOT_REREAD)
            doubt->ways[ways[doubt->finding]](&trial, doubt);

    MonthResult other = {0};
    month_account(&trial.facts, &other);
    const Account *credited = &doubts->result->account;
    Loss loss = {fmax(credited->savings.saving_t - other.account.savings.saving_t,
                      credited->bonus_t - other.account.bonus_t),
                 credited->savings.result_t - other.account.savings.result_t};
    loss.tonnes = fabs(loss.tonnes) > 1e-9 ? loss.tonnes : 0;
    month_result_free(&other);
    LIST_FREE(&trial.log);
    arena_free(&trial.arena);
    return loss;
}

/* Returns the worst of the finding's rereadings, or NOT_REREAD if each would earn more. */
static int price_finding(const Doubts *doubts, const Doubt *first, int *ways)
{
    int worst = NOT_REREAD;
    Loss most = {0, -INFINITY};
    for (int way = 0; way < MOST_REREADINGS && first->ways[way] != NULL; way++) {
        ways[first->finding] = way;
        Loss loss = try_reading(doubts, ways);
        if (loss.tonnes > most.tonnes ||
            (loss.tonnes == most.tonnes && !(loss.result_t <= most.result_t))) {
            most = loss;
            worst = way;
        }
    }
    ways[first->finding] = NOT_REREAD;
    finding_set_price(&doubts->result->findings.items[first->finding], &doubts->result->account,
                      most.tonnes);
    return worst;
}

static void price_all(const Doubts *doubts)
{
    Findings *findings = &doubts->result->findings;
    Account *account = &doubts->result->account;
    Arena arena = {0};
    int *alone = arena_new(&arena, findings->count, sizeof *alone);
    int *together = arena_new(&arena, findings->count, sizeof *together);
    bool *is_faint = arena_new(&arena, findings->count, sizeof *is_faint);
    for (size_t i = 0; i < findings->count; i++)
        alone[i] = together[i] = NOT_REREAD;
    EACH (doubt, &doubts->list) {
        const Finding *finding = &findings->items[doubt->finding];
        if (!finding->is_priced)
            together[doubt->finding] = price_finding(doubts, doubt, alone);
        account->at_stake_t = fmax(account->at_stake_t, finding->at_stake_t);
        is_faint[doubt->finding] = doubt->is_faint;
    }
    double most_alone_t = account->at_stake_t;
    account->at_stake_t = fmax(most_alone_t, try_reading(doubts, together).tonnes);
    if (account->at_stake_t == most_alone_t)
        LIST_KEEP(findings, finding,
                  finding->at_stake_t > 0 || !is_faint[finding - findings->items]);
    arena_free(&arena);
}

void doubts_settle(Doubts *doubts)
{
    Account *account = &doubts->result->account;
    if (doubts->list.count > 0)
        price_all(doubts);
    LIST_FREE(&doubts->list);
    if (account->at_stake_t <=
        fmax(MOST_AT_STAKE_T, MOST_AT_STAKE_SHARE * account->savings.saving_t))
        return;
    account->holds |= finding_hold(FINDING_HELD_DOUBT);
    LIST_ADD(&doubts->result->findings, held_doubt_finding(account, account->at_stake_t));
}
