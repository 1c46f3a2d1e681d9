#include "job/gather/passages.h"

#include "job/ledger/rows.h"
#include "store/closings.h"
#include "store/results.h"

/* The months must have one closing, or none. */
static void add_arrivals(Workspace *workspace, Month first, Month last, Books *books)
{
    Passages passages = {0};
    for (size_t ship = 0; ship < books->registry->ships.count; ship++) {
        RowRange range = rows_within(ship, first, last);
        range.as_of = store_closing(workspace->store, first).record;
        rows_counting_passages(workspace, range, &books->arena, &passages);
        EACH (passage, &passages) {
            Month month = passage->arrived == NO_TIME ? NO_MONTH : passage_month(passage);
            if (month < first || month > last)
                continue;
            const Posting *posting = registry_posting(&books->registry->ships.items[ship], month);
            LIST_ADD(&books->passages,
                     (PassageResult){*passage, .group = posting != NULL ? posting->group : ""});
        }
    }
    LIST_FREE(&passages);
}

static int result_order(const void *left, const void *right)
{
    const Passage *a = left;
    const Passage *b = right;
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : COMPARE(a->departed, b->departed);
}

static void share_out(const Mode *mode, PassageResult *result, const PassageResult *end)
{
    for (;
         result < end && result->passage.ship == mode->ship && result->passage.departed < mode->end;
         result++) {
        double share = passage_share_of(&result->passage, mode->start, mode->end);
        result->economy_miles += share * mode->miles;
        result->saving_t += share * figure_or(mode->saving_t, 0);
    }
}

/* A statement's modes have no times, so a passage in its month has no saving that can be told. */
static void add_savings(Workspace *workspace, Month month, Books *books)
{
    Arena arena = {0};
    ShipMonths stated = {0};
    Modes modes = {0};
    int64_t closing = store_closing(workspace->store, month).record;
    store_stated_months(workspace->store, closing, month, &stated);
    store_load_modes(workspace->store, closing, month, &arena, &modes);
    PassageResults *results = &books->passages;
    PassageResult **firsts =
        arena_new(&arena, books->registry->ships.count, sizeof(PassageResult *));
    for (size_t i = results->count; i-- > 0;)
        firsts[results->items[i].passage.ship] = &results->items[i];
    bool *has_statement = arena_new(&arena, books->registry->ships.count, sizeof(bool));
    EACH (each, &stated)
        has_statement[each->ship] = true;
    EACH (result, results)
        if (has_statement[result->passage.ship] &&
            passage_share_of(&result->passage, month_start(month), month_start(month + 1)) > 0)
            result->saving_t = result->economy_miles = EMPTY;
    EACH (mode, &modes)
        if (mode->ship != NO_SHIP && firsts[mode->ship] != NULL)
            share_out(mode, firsts[mode->ship], results->items + results->count);
    LIST_FREE(&stated);
    LIST_FREE(&modes);
    arena_free(&arena);
}

void gather_passages(Workspace *workspace, Month first, Month last, Books *books)
{
    Store *store = workspace->store;
    if (!store_has_passages(store))
        return;
    for (Month start = first, month = first; month <= last; month++) {
        if (month == last ||
            store_closing(store, month + 1).record != store_closing(store, month).record) {
            add_arrivals(workspace, start, month, books);
            start = month + 1;
        }
    }
    LIST_SORT(&books->passages, result_order);
    Month earliest = books->period.last + 1;
    EACH (result, &books->passages)
        if (period_holds(books->period, passage_month(&result->passage)))
            earliest = SMALLER(earliest, month_of(result->passage.departed));
    for (Month month = earliest; month <= books->period.last; month++)
        add_savings(workspace, month, books);
}
