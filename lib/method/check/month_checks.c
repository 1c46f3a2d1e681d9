#include "method/check/month_checks.h"

#define LARGEST_RESULT_PCT 30.0

static void doubt_month(Doubts *doubts, FindingCode code, double figure, const char *text)
{
    Finding finding = month_finding(doubts->facts, code);
    finding.first_figure = figure;
    finding.text = text;
    doubts_add(doubts, finding, (DoubtedRow){.stretch = WHOLE_MONTH});
}

static void check_readable(Doubts *doubts, const RowHeader *header, size_t stretch)
{
    if (header->parsed->is_unreadable)
        doubts_add(doubts,
                   (Finding){.code = FINDING_HELD_UNREADABLE,
                             .month = doubts->facts->month,
                             .ship = doubts->facts->ship,
                             .file = header->parsed->path,
                             .line = header->line},
                   (DoubtedRow){stretch, .continues_run = true});
}

void month_check(Doubts *doubts)
{
    const MonthFacts *facts = doubts->facts;
    const Account *account = &doubts->result->account;
    if (account->coverage < FULL_COVERAGE && facts->statement == NULL)
        doubt_month(doubts, FINDING_HELD_COVERAGE, 100 * account->coverage, NULL);
    for (size_t i = 0; i < facts->log->count; i++) {
        const Entry *entry = facts->log->items[i].entry;
        check_readable(doubts, &entry->header, i);
        if (entry->unread_fuel[0] == '\0')
            continue;
        Finding finding = entry_finding(facts, entry, FINDING_HELD_UNREAD_FUEL);
        finding.text = entry->unread_fuel;
        doubts_add(doubts, finding, (DoubtedRow){i, .continues_run = true});
    }
    if (facts->statement != NULL)
        check_readable(doubts, &facts->statement->header, WHOLE_MONTH);
    double result_pct =
        figure_ratio(100 * account->savings.result_t, account->savings.corrected_norm_t);
    if (result_pct > LARGEST_RESULT_PCT)
        doubt_month(doubts, FINDING_HELD_LARGE_RESULT, result_pct, NULL);
    /* Either may be the copy, so both are doubted. */
    if (facts->copy_of != NO_SHIP)
        doubt_month(doubts, FINDING_COPIED_LOG, 0,
                    facts->terms.registry->ships.items[facts->copy_of].name);
}
