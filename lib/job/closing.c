#include "job/closing.h"

#include "job/import/waiting.h"
#include "job/ledger/ledger.h"
#include "report/finding_texts.h"
#include "store/journal.h"
#include "store/seals.h"

static void survey(ClosingOutcome *outcome)
{
    const Books *books = &outcome->books;
    bool ends_year = period_ends_year(books->period);
    /* December alone may have been closed before the year's price was known. */
    bool has_new_price = month_number(books->period.last) == 12 && !books->year_price.closed &&
                         !books->year_price.provisional;
    outcome->was_closed = books_are_closed(books) && !has_new_price;
    EACH (account, &books->accounts)
        outcome->held += account_open_holds(account) != 0;
    for (Month month = books->period.last - 11; ends_year && month < books->period.first; month++) {
        bool has_savings = false;
        EACH (account, &books->earlier)
            has_savings |= account->month == month && account->savings.saving_t > 0;
        outcome->earlier_open += has_savings && books_closing(books, month)->record == 0;
    }
}

static void list_obstacles(Workspace *workspace, ClosingOutcome *outcome)
{
    Books *books = &outcome->books;
    Arena *arena = &books->arena;
    Texts pending = {0};
    EACH (account, &books->accounts)
        if (account_open_holds(account) != 0)
            LIST_ADD(&outcome->obstacles,
                     told(arena, "held: %s, %s: %s", ship_name(books->registry, account->ship),
                          month_text(account->month).text, holds_told(arena, account->holds)));
    import_list_pending(workspace, books->period, arena, &pending);
    EACH (path, &pending)
        LIST_ADD(&outcome->obstacles,
                 told(arena, "held: %s is refused or not yet imported, and may concern the period",
                      *path));
    LIST_FREE(&pending);
    if (books_are_provisional(books) && !books->year_price.closed)
        LIST_ADD(&outcome->obstacles, told(arena,
                                           "held: the price is provisional, since "
                                           "registry/prices.csv has none for standard fuel in %d",
                                           month_year(books->period.last)));
    if (books->period.last >= month_of(books->now))
        LIST_ADD(&outcome->obstacles,
                 told(arena, "held: %s is not over", month_text(books->period.last).text));
}

static const char *figure_text(Arena *arena, double figure, int decimals)
{
    return is_empty(figure) ? "none" : arena_format(arena, "%.*f", decimals, figure);
}

bool closing_close(Workspace *workspace, Period period, const char *acceptance,
                   ClosingOutcome *outcome)
{
    const char *name = arena_text(&workspace->arena, period_text(period).text);
    if (period.last > month_of(workspace->host->now))
        return error_set(
            workspace->error, ERROR_REFUSED,
            "%s has months that have not begun: close the months that are over one by one", name);
    if (!gather_books(workspace, &(BooksRequest){.period = period}, &outcome->books))
        return false;
    survey(outcome);
    if (outcome->was_closed) {
        outcome->record = books_seal(&outcome->books)->sealed_by;
        outcome->head = books_seal(&outcome->books)->link;
        return true;
    }
    list_obstacles(workspace, outcome);
    if (outcome->obstacles.count > 0 && acceptance == NULL)
        return error_set(workspace->error, ERROR_REFUSED,
                         "%s is held, and was not closed: mend the causes, or accept them with "
                         "--accept \"REASON\"",
                         name);

    Ledger ledger = {.workspace = workspace};
    if (acceptance != NULL)
        ledger_write(&ledger, (JournalRecord){
                                  .action = ACTION_ACCEPT, .subject = name, .detail = acceptance});
    /* The deed comes before its record, which puts the outcome into the chain. */
    int64_t number = store_journal_head(workspace->store, &(Digest){0}) + 1;
    ledger_close(&ledger, period, number);
    const Total *fleet = books_fleet(&outcome->books);
    Arena *arena = &workspace->arena;
    const char *silent = books_silent_ships(&outcome->books, SIZE_MAX, arena);
    JournalRecord record = ledger_write(
        &ledger, (JournalRecord){.action = ACTION_CLOSE,
                                 .subject = name,
                                 .detail = arena_format(
                                     arena,
                                     "ships %zu, saving_t %s, saving_money %s, held ship-months "
                                     "accepted %zu%s%s" FROZEN_MARK "%s",
                                     fleet->ships, figure_text(arena, fleet->savings.saving_t, 6),
                                     figure_text(arena, fleet->money, 2), outcome->held,
                                     silent[0] != '\0' ? ", sent nothing: " : "", silent,
                                     store_frozen_digest(workspace->store, number).hex)});
    ledger_free(&ledger);
    outcome->record = record.number;
    outcome->head = record.link;
    return workspace_is_sound(workspace);
}

void closing_outcome_free(ClosingOutcome *outcome)
{
    LIST_FREE(&outcome->obstacles);
    books_free(&outcome->books);
}

bool closing_reopen(Workspace *workspace, Period period, const char *reason, Movements *movements)
{
    const char *name = arena_text(&workspace->arena, period_text(period).text);
    Books books = {0};
    if (gather_books(workspace, &(BooksRequest){.period = period}, &books) &&
        books_closed_months(&books) == 0)
        error_set(workspace->error, ERROR_USAGE, "%s is not closed", name);
    if (workspace_is_sound(workspace)) {
        Ledger ledger = {.workspace = workspace};
        JournalRecord record = ledger_write(
            &ledger, (JournalRecord){.action = ACTION_REOPEN, .subject = name, .detail = reason});
        ledger_reopen(&ledger, period, record.number);
        ledger_free(&ledger);
        EACH (finding, &books.findings)
            if (finding->code == FINDING_CLOSED_DIFFERS)
                LIST_ADD(movements, (Movement){record.number, finding->ship, finding->month,
                                               finding->figures[0], finding->figures[1], 0,
                                               .after_money = finding->figures[3]});
    }
    books_free(&books);
    return workspace_is_sound(workspace);
}

bool closing_accept(Workspace *workspace, const char *ship, Period month, const char *reason,
                    Holds *holds)
{
    Books books = {0};
    if (gather_books(workspace, &(BooksRequest){month, .ship = ship}, &books)) {
        const char *name = ship_name(books.registry, books.only_ship);
        *holds = books.accounts.count == 0 ? 0 : account_open_holds(books.accounts.items);
        if (*holds == 0)
            error_set(workspace->error, ERROR_USAGE,
                      "%s is not held in %s, so there is nothing to accept", name,
                      period_text(month).text);
    }
    if (workspace_is_sound(workspace)) {
        Ledger ledger = {.workspace = workspace};
        JournalRecord record = ledger_write(
            &ledger, (JournalRecord){.action = ACTION_ACCEPT,
                                     .subject = arena_format(
                                         &workspace->arena, "%s %s", period_text(month).text,
                                         ship_name(books.registry, books.only_ship)),
                                     .detail = reason});
        ledger_accept(&ledger, &record);
        ledger_settle(&ledger);
        ledger_free(&ledger);
    }
    books_free(&books);
    return workspace_is_sound(workspace);
}
