#include "job/ledger/newcomer.h"

#include "method/overlap/supersede.h"
#include "store/readings.h"
#include "store/rows.h"

enum { MOST_ENTRIES = 32 * 1024 };

void newcomer_begin(Newcomer *newcomer, Store *store, size_t ship)
{
    newcomer->ship = ship;
    newcomer->is_whole = !store_has_ever_had(store, KIND_LOG, ship);
    newcomer->entries.count = 0;
    arena_free(&newcomer->arena);
}

void newcomer_add(Newcomer *newcomer, const Entries *entries)
{
    newcomer->is_whole &= newcomer->entries.count + entries->count <= MOST_ENTRIES;
    if (!newcomer->is_whole || entries->count == 0)
        return;
    Arena *arena = &newcomer->arena;
    const Reading *reading = arena_copy(arena, entries->items[0].claim.reading, 1, sizeof *reading);
    const char *voyage = "";
    EACH (entry, entries) {
        LIST_ADD(&newcomer->entries, *entry);
        Entry *copy = LIST_LAST(&newcomer->entries);
        copy->claim.reading = reading;
        copy->claim.stored_line = entry->claim.line;
        copy->voyage = voyage = arena_text_like(arena, entry->voyage, voyage);
        copy->note = arena_text_like(arena, entry->note, "");
        copy->unread_fuel = arena_text_like(arena, entry->unread_fuel, "");
        copy->stocks.items =
            arena_copy(arena, entry->stocks.items, entry->stocks.count, sizeof(Stock));
    }
}

bool newcomer_finish(Newcomer *newcomer, Store *store)
{
    if (!newcomer->is_whole || store_has_ever_had(store, KIND_STATEMENTS, newcomer->ship))
        return false;
    const Reading *reading = NULL;
    EACH (entry, &newcomer->entries) {
        if (reading == NULL || reading->id != entry->claim.reading->id)
            reading = store_reading_in_force(store, entry->claim.reading->id, 0);
        if (reading == NULL)
            return false;
        entry->claim.reading = reading;
    }
    LIST_SORT(&newcomer->entries, claim_order);
    Claims claims = {0};
    CLAIMS_OF(&claims, &newcomer->entries);
    bool all_count = !supersede_is_needed(&claims);
    LIST_FREE(&claims);
    return all_count;
}

void newcomer_free(Newcomer *newcomer)
{
    LIST_FREE(&newcomer->entries);
    arena_free(&newcomer->arena);
    *newcomer = (Newcomer){0};
}
