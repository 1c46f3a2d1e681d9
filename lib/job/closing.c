#include "job/closing.h"

#include "job/import/waiting.h"
#include "job/ledger/ledger.h"
#include "job/ruling.h"
#include "method/check/obstacles.h"
#include "report/finding_texts.h"
#include "store/digests.h"
#include "store/journal.h"

static size_t count_earlier_open(const Books *books)
{
    size_t count = 0;
    for (Month month = period_first_priced(books->period); month < books->period.first; month++) {
        bool has_savings = false;
        EACH (account, &books->earlier)
            has_savings |= account->month == month && account->savings.saving_t > 0;
        count += has_savings && books_closing(books, month)->record == 0;
    }
    return count;
}

/* `ignored` are the holds that will not be there by the time of the closing. */
static void list_obstacles(const Closable *closable, const Refusals *files, Holds ignored,
                           ClosingOutcome *outcome)
{
    Books *books = &outcome->books;
    Arena *arena = &books->arena;
    EACH (account, &books->accounts)
        if ((account_open_holds(account) & ~ignored) != 0)
            LIST_ADD(&outcome->obstacles,
                     message_deferred(arena, "held: %s, %s: %s",
                                      ship_name(books->registry, account->ship),
                                      month_text(account->month).text,
                                      holds_message(arena, account->holds & ~ignored)));
    EACH (file, files)
        LIST_ADD(&outcome->obstacles,
                 message_deferred(
                     arena, "held: %s is refused or not yet imported, and may concern the period",
                     file->path));
    if (closable->is_provisional)
        LIST_ADD(&outcome->obstacles,
                 message_deferred(arena,
                                  "held: the price is provisional, since "
                                  "the table \"prices\" has none for standard fuel in %d",
                                  month_year(books->period.last)));
    if (closable->doubts_year_price)
        LIST_ADD(&outcome->obstacles,
                 message_deferred(arena,
                                  "held: the price for %d is in doubt: correct it, or confirm it "
                                  "in templates/pending.xlsx",
                                  month_year(books->period.last)));
    if (closable->doubts_payment)
        LIST_ADD(
            &outcome->obstacles,
            DEFERRED(
                "held: a payment is in doubt: confirm or strike it in templates/pending.xlsx"));
    if (closable->is_not_over)
        LIST_ADD(&outcome->obstacles, message_deferred(arena, "held: %s is not over",
                                                       month_text(books->period.last).text));
}

static Closable survey(Workspace *workspace, Holds ignored, ClosingOutcome *outcome)
{
    Books *books = &outcome->books;
    Period period = books->period;
    Refusals files = {0};
    Closable closable = closing_survey(books, period, &files);
    if (closable.is_closed)
        return closable;
    Texts paths = {0};
    import_list_pending(workspace, period, &books->arena, &paths);
    EACH (path, &paths)
        LIST_ADD(&files, (Refusal){.path = *path, .last_barred = FOR_EVER});
    closable = closing_survey(books, period, &files);
    list_obstacles(&closable, &files, ignored, outcome);
    LIST_FREE(&paths);
    LIST_FREE(&files);
    return closable;
}

/* The books are gathered anew, since the closing records the figures that it freezes. */
static bool strike_doubts(Workspace *workspace, ClosingReasons reasons, Closable *closable,
                          ClosingOutcome *outcome)
{
    Period period = closable->period;
    double before_t = closable->saving_t;
    outcome->obstacles.count = 0;
    books_free(&outcome->books);
    outcome->books = (Books){0};
    if (!ruling_strike_held(workspace, period, reasons.strike, reasons.listed) ||
        !gather_books(workspace, &(BooksRequest){.period = period}, &outcome->books))
        return false;
    *closable = closing_survey(&outcome->books, period, &(Refusals){0});
    outcome->struck_t = before_t - closable->saving_t;
    return reasons.listed == NULL || closable->doubted == 0 ||
           error_set(workspace->error, ERROR_REFUSED,
                     "the form's doubts are struck, but another that was not on it now holds %.3f "
                     "t: decide it in today's templates/pending.xlsx",
                     closable->held_t);
}

static const char *figure_text(Arena *arena, double figure, int decimals)
{
    return is_empty(figure) ? "none" : arena_format(arena, "%.*f", decimals, figure);
}

bool closing_close(Workspace *workspace, Period period, ClosingReasons reasons,
                   ClosingOutcome *outcome)
{
    const char *name = arena_text(&workspace->arena, period_text(period).text);
    if (period.last > month_of(workspace->host->now))
        return error_set(
            workspace->error, ERROR_REFUSED,
            "%s has months that have not begun: close the months that are over one by one", name);
    if (!gather_books(workspace, &(BooksRequest){.period = period}, &outcome->books))
        return false;
    Closable closable =
        survey(workspace, reasons.strike != NULL ? ~finding_hold(FINDING_HELD_PRICE) : 0, outcome);
    outcome->was_closed = closable.is_closed;
    outcome->is_barred = closable_is_barred(&closable);
    if (outcome->was_closed) {
        outcome->record = books_last_closing(&outcome->books)->finished_by;
        outcome->head = books_last_closing(&outcome->books)->link;
        return true;
    }
    if (outcome->obstacles.count > 0 && reasons.accept == NULL)
        return error_set(workspace->error, ERROR_REFUSED,
                         outcome->is_barred
                             ? N_("%s is held, and was not closed: mend the causes, or accept them "
                                  "with --accept \"REASON\"")
                             : N_("%s is held, and was not closed: confirm or strike each doubt, "
                                  "or close on the sure part with --strike \"REASON\""),
                         name);
    if (reasons.strike != NULL && !strike_doubts(workspace, reasons, &closable, outcome))
        return false;
    outcome->released_t = closable.held_t;
    outcome->earlier_open = count_earlier_open(&outcome->books);
    size_t accepted = 0;
    EACH (account, &outcome->books.accounts)
        accepted += account_open_holds(account) != 0;

    Ledger ledger = {.workspace = workspace};
    if (reasons.accept != NULL)
        ledger_write(
            &ledger,
            (JournalRecord){.action = ACTION_ACCEPT, .subject = name, .detail = reasons.accept});
    /* Freeze first, so that the journal record can include a digest of the frozen figures. */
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
                                     figure_text(arena, fleet->money, 2), accepted,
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
            if (finding->code == FINDING_CLOSED_DIFFERS &&
                finding->text == NULL) /* of its tonnes */
                LIST_ADD(movements, (Movement){.record = record.number,
                                               .ship = finding->ship,
                                               .month = finding->month,
                                               .before_t = finding->reopening.before_t,
                                               .after_t = finding->reopening.after_t,
                                               .before_money = 0,
                                               .after_money = finding->reopening.money});
    }
    books_free(&books);
    return workspace_is_sound(workspace);
}

bool closing_accept(Workspace *workspace, const char *ship, Period month, const char *reason,
                    Account *released)
{
    Books books = {0};
    if (gather_books(workspace, &(BooksRequest){month, .ship = ship}, &books)) {
        const char *name = ship_name(books.registry, books.only_ship);
        *released = books.accounts.count == 0 ? (Account){0} : books.accounts.items[0];
        if (account_open_holds(released) == 0)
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
