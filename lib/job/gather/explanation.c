/* The rows and files behind one ship's month. */
#include "job/gather/gather.h"

#include "job/ledger/rows.h"
#include "method/overlap/timeline.h"
#include "method/pay/bonuses.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/parsed_versions.h"

/* `parsed` may be NULL. */
static void add_evidence(Workspace *workspace, Arena *arena, MonthExplanation *explained,
                         const ParsedVersion *parsed)
{
    EACH (known, &explained->evidence)
        if (parsed != NULL && known->record.number == parsed->version)
            return;
    if (parsed == NULL)
        return;
    JournalRecords versions = {0};
    store_versions(workspace->store, parsed->path, arena, &versions);
    EACH (version, &versions)
        if (version->number == parsed->version)
            LIST_ADD(&explained->evidence,
                     (Evidence){*version, (int)(version - versions.items) + 1});
    LIST_FREE(&versions);
}

static void list_evidence(Workspace *workspace, Arena *arena, MonthExplanation *explained)
{
    EACH (stretch, &explained->log) {
        const RowHeader *header = &stretch->entry->header;
        add_evidence(workspace, arena, explained, header->parsed);
        if (header->line != header->stored_line)
            add_evidence(
                workspace, arena, explained,
                store_parsed_version_in_force(workspace->store, header->parsed->latest_id, 0));
    }
    EACH (entry, &explained->entries)
        if (entry->header.status == ROW_SUPERSEDED &&
            month_of(entry->header.at) == explained->account->month)
            add_evidence(workspace, arena, explained, entry->header.parsed);
    if (explained->statement != NULL)
        add_evidence(workspace, arena, explained, explained->statement->header.parsed);
    for (size_t i = 0; i < explained->account->office_mode_count; i++)
        add_evidence(workspace, arena, explained,
                     explained->account->office_modes[i].header.parsed);
}

/* A closed month is told from the rows that were in force when it was closed. */
static void load_rows(Workspace *workspace, Books *books, MonthExplanation *explained)
{
    const Account *account = explained->account;
    RowRange around = rows_around(account->ship, account->month, account->month,
                                  store_ship_extent(workspace->store, account->ship).reach);
    RowRange within = rows_within(account->ship, account->month, account->month);
    around.as_of = within.as_of = books_closing(books, account->month)->record;
    RowHeaders headers = {0};
    Timeline whole = {0};
    rows_resolve_entries(workspace, around, &books->arena, &explained->entries, &headers);
    ROWS_RESOLVE(workspace, &STATEMENT_SPEC, within, &books->arena, &explained->statements,
                 &headers);
    timeline_build(&explained->entries, &whole);
    OfficeModes modes = {0};
    rows_counting_modes(workspace, account->ship, around.as_of, &books->arena, &modes);
    timeline_set_modes(&whole, &modes, &books->arena);
    LIST_FREE(&modes);
    timeline_cut(&whole, account->month, &explained->log);
    explained->statement = statement_for(&explained->statements, account->month);
    LIST_FREE(&whole);
    LIST_FREE(&headers);
}

/* The ship may have had another name in that edition, which is now an alias. */
static const Posting *posting_in(const Registry *edition, const Registry *today,
                                 const Account *account)
{
    size_t namesake = registry_find_ship(edition, ship_name(today, account->ship));
    if (namesake != NOT_FOUND)
        return registry_posting(&edition->ships.items[namesake], account->month);
    EACH (ship, &edition->ships)
        if (registry_find_ship(today, ship->name) == account->ship)
            return registry_posting(ship, account->month);
    return NULL;
}

bool gather_month_explanations(Workspace *workspace, Explanation *explanation, bool with_evidence)
{
    Books *books = &explanation->books;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Account *account = books_account(books, books->only_ship, month);
        if (account == NULL)
            continue;
        const Registry *edition = books_edition(books, month);
        MonthExplanation explained = {account, posting_in(edition, books->registry, account),
                                      .series =
                                          registry_series(edition, account->series_as_kept, month)};
        load_rows(workspace, books, &explained);
        if (with_evidence || account->closed)
            list_evidence(workspace, &books->arena, &explained);
        Books alone = books_of_account(books, account);
        bonuses_work_out(&alone, &explained.advances);
        LIST_ADD(&explanation->months, explained);
    }
    return workspace_is_sound(workspace);
}

bool gather_explanation(Workspace *workspace, const char *ship, Period period,
                        Explanation *explanation)
{
    Books *books = &explanation->books;
    if (!gather_books(workspace, &(BooksRequest){period, ship, .with_modes = true}, books))
        return false;
    if (books_fleet(books)->ships == 0 && books_fleet(books)->earlier_t == 0)
        return error_set(workspace->error, ERROR_USAGE,
                         "%s has no account for %s: \"slowsteam findings %s\" may say why",
                         ship_name(books->registry, books->only_ship), period_text(period).text,
                         period_text(period).text);
    return gather_month_explanations(workspace, explanation, true);
}
