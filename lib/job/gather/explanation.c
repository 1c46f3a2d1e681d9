/* The rows and files behind one ship's month. */
#include "job/gather/gather.h"

#include "job/ledger/rows.h"
#include "method/overlap/timeline.h"
#include "method/standard/app10_bonus.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/parsed_versions.h"

/* `parsed` may be NULL. */
static void add_evidence(Workspace *workspace, Arena *arena, Story *story,
                         const ParsedVersion *parsed)
{
    EACH (known, &story->evidence)
        if (parsed != NULL && known->record.number == parsed->version)
            return;
    if (parsed == NULL)
        return;
    JournalRecords versions = {0};
    store_versions(workspace->store, parsed->path, arena, &versions);
    EACH (version, &versions)
        if (version->number == parsed->version)
            LIST_ADD(&story->evidence, (Evidence){*version, (int)(version - versions.items) + 1});
    LIST_FREE(&versions);
}

static void list_evidence(Workspace *workspace, Arena *arena, Story *story)
{
    EACH (stretch, &story->log) {
        const RowHeader *header = &stretch->entry->header;
        add_evidence(workspace, arena, story, header->parsed);
        if (header->line != header->stored_line)
            add_evidence(
                workspace, arena, story,
                store_parsed_version_in_force(workspace->store, header->parsed->latest_id, 0));
    }
    EACH (entry, &story->entries)
        if (entry->header.status == ROW_SUPERSEDED &&
            month_of(entry->header.at) == story->account->month)
            add_evidence(workspace, arena, story, entry->header.parsed);
    if (story->statement != NULL)
        add_evidence(workspace, arena, story, story->statement->header.parsed);
}

/* A closed month is told from the rows that were in force when it was closed. */
static void load_rows(Workspace *workspace, Books *books, Story *story)
{
    const Account *account = story->account;
    RowRange around = rows_around(account->ship, account->month, account->month,
                                  store_reach(workspace->store, account->ship));
    RowRange within = rows_within(account->ship, account->month, account->month);
    around.as_of = within.as_of = books_closing(books, account->month)->record;
    RowHeaders headers = {0};
    Timeline whole = {0};
    rows_resolve_entries(workspace, around, &books->arena, &story->entries, &headers);
    rows_resolve_statements(workspace, within, &story->statements, &headers);
    timeline_build(&story->entries, &whole);
    timeline_cut(&whole, account->month, &story->log);
    story->statement = statement_for(&story->statements, account->month);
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

bool gather_stories(Workspace *workspace, Explanation *explanation, bool with_evidence)
{
    Books *books = &explanation->books;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Account *account = books_account(books, books->only_ship, month);
        if (account == NULL)
            continue;
        const Registry *edition = books_edition(books, month);
        Story story = {account, posting_in(edition, books->registry, account),
                       .series = registry_series(edition, account->series_as_kept, month)};
        load_rows(workspace, books, &story);
        if (with_evidence)
            list_evidence(workspace, &books->arena, &story);
        Books alone = books_of_account(books, account);
        bonuses_work_out(&alone, &story.advances);
        LIST_ADD(&explanation->months, story);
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
    return gather_stories(workspace, explanation, true);
}
