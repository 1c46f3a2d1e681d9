#include "model/books.h"

#include "base/buffer.h"

bool books_show_modes(const Books *books)
{
    return books->period.kind == PERIOD_MONTH || books->only_ship != NO_SHIP;
}

bool books_show_missed(const Books *books)
{
    return books->period.kind == PERIOD_QUARTER || books->period.kind == PERIOD_YEAR;
}

bool books_are_provisional(const Books *books)
{
    EACH (finding, &books->findings)
        if (finding->code == FINDING_PRICE_PROVISIONAL)
            return true;
    return false;
}

bool books_are_closed(const Books *books)
{
    return books_closed_months(books) == (int)books->period.kind &&
           (!period_ends_year(books->period) || books->year_price.closed);
}

int books_closed_months(const Books *books)
{
    int count = 0;
    for (Month month = books->period.first; month <= books->period.last; month++)
        count += books_closing(books, month)->record != 0;
    return count;
}

const Closing *books_seal(const Books *books)
{
    const Closing *latest = NULL;
    for (Month month = books->period.first; month <= books->period.last; month++) {
        const Closing *closing = books_closing(books, month);
        if (closing->sealed_by > (latest == NULL ? 0 : latest->sealed_by))
            latest = closing;
    }
    return latest;
}

const char *books_silent_ships(const Books *books, size_t most, Arena *arena)
{
    Buffer names = {0};
    size_t count = 0;
    size_t last = NO_SHIP;
    EACH (finding, &books->findings) {
        if (finding->code != FINDING_SHIP_SILENT || finding->ship == last)
            continue;
        last = finding->ship;
        if (count++ <= most)
            buffer_add_item(&names, ", ", count > most ? "…" : ship_name(books->registry, last));
    }
    return buffer_finish(&names, arena);
}

void books_free(Books *books)
{
    LIST_FREE(&books->accounts);
    LIST_FREE(&books->earlier);
    LIST_FREE(&books->modes);
    LIST_FREE(&books->totals);
    LIST_FREE(&books->findings);
    LIST_FREE(&books->missed);
    LIST_FREE(&books->balances);
    arena_free(&books->arena);
}

void explanation_free(Explanation *explanation)
{
    LIST_FREE(&explanation->entries);
    LIST_FREE(&explanation->log);
    LIST_FREE(&explanation->statements);
    LIST_FREE(&explanation->evidence);
    LIST_FREE(&explanation->bonuses);
    books_free(&explanation->books);
}
