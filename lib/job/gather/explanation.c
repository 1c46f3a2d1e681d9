/* The rows and files behind one ship's month. */
#include "job/gather/gather.h"

#include "job/ledger/rows.h"
#include "method/overlap/timeline.h"
#include "method/standard/app10_bonus.h"
#include "store/fleet.h"
#include "store/journal.h"
#include "store/readings.h"

static void add_evidence(Workspace *workspace, Explanation *explanation, const Reading *reading)
{
    if (reading == NULL)
        return;
    EACH (known, &explanation->evidence)
        if (known->record.number == reading->version)
            return;
    JournalRecords versions = {0};
    store_versions(workspace->store, reading->path, &explanation->books.arena, &versions);
    EACH (version, &versions)
        if (version->number == reading->version)
            LIST_ADD(&explanation->evidence,
                     (Evidence){*version, (int)(version - versions.items) + 1});
    LIST_FREE(&versions);
}

/* A closed month is told from the rows that were in force when it was closed. */
static void load_rows(Workspace *workspace, Explanation *explanation)
{
    const Account *account = explanation->account;
    RowRange around = rows_around(account->ship, account->month, account->month,
                                  store_reach(workspace->store, account->ship));
    RowRange within = rows_within(account->ship, account->month, account->month);
    around.as_of = within.as_of = books_closing(&explanation->books, account->month)->record;
    Claims claims = {0};
    Timeline whole = {0};
    rows_resolve_entries(workspace, around, &explanation->books.arena, &explanation->entries,
                         &claims);
    rows_resolve_statements(workspace, within, &explanation->statements, &claims);
    timeline_build(&explanation->entries, &whole);
    timeline_cut(&whole, account->month, &explanation->log);
    explanation->statement = statement_for(&explanation->statements, account->month);
    LIST_FREE(&whole);
    LIST_FREE(&claims);

    EACH (stretch, &explanation->log) {
        const Claim *claim = &stretch->entry->claim;
        add_evidence(workspace, explanation, claim->reading);
        if (claim->line != claim->stored_line)
            add_evidence(workspace, explanation,
                         store_reading_in_force(workspace->store, claim->reading->latest_id, 0));
    }
    EACH (entry, &explanation->entries)
        if (entry->claim.fate == FATE_SUPERSEDED && month_of(entry->claim.at) == account->month)
            add_evidence(workspace, explanation, entry->claim.reading);
    if (explanation->statement != NULL)
        add_evidence(workspace, explanation, explanation->statement->claim.reading);
}

/* The ship may have had another name in that edition, which is now an alias. */
static const Posting *posting_in(const Registry *edition, const Registry *today,
                                 const Account *account)
{
    EACH (ship, &edition->ships)
        if (registry_find_ship(today, ship->name) == account->ship)
            return registry_posting(ship, account->month);
    return NULL;
}

bool gather_explanation(Workspace *workspace, const char *ship, Period month,
                        Explanation *explanation)
{
    Books *books = &explanation->books;
    if (!gather_books(workspace, &(BooksRequest){month, ship, .with_details = true}, books))
        return false;
    if (books->accounts.count == 0)
        return error_set(workspace->error, ERROR_USAGE,
                         "%s has no account for %s: \"slowsteam findings %s\" may say why",
                         ship_name(books->registry, books->only_ship), period_text(month).text,
                         period_text(month).text);
    const Account *account = explanation->account = &books->accounts.items[0];
    const Registry *edition = books_edition(books, account->month);
    explanation->posting = posting_in(edition, books->registry, account);
    explanation->series = registry_series(edition, account->series_as_kept, account->month);
    load_rows(workspace, explanation);
    bonuses_work_out(books, &explanation->bonuses);
    return workspace_is_sound(workspace);
}
