#include "input/log/spool.h"

#include "input/cell/input_limits.h"
#include "model/line.h"

#include <string.h>

#define MOST_HELD (4 * MIB)

/* An entry is kept as this, then its figures, its stocks, and its three texts, each with its zero.
 */
typedef struct {
    Time at;
    Time until;
    int32_t line;
    uint8_t form;
    bool rounded;
    uint16_t stocks;
} Place;

#define FIGURES_START offsetof(Entry, underway_h)
#define FIGURES_SIZE (offsetof(Entry, voyage) - FIGURES_START)

static void turn_to(Spool *spool, size_t ship, Time at)
{
    Month month = month_of(at);
    const size_t key[] = {ship, (size_t)month};
    spool->current_month = map_get(&spool->month_index, key, sizeof key);
    if (spool->current_month == NOT_FOUND) {
        map_put(&spool->month_index, key, sizeof key, spool->current_month = spool->months.count);
        LIST_ADD(&spool->months, (SpoolMonth){.ship = ship, .month = month});
    }
    spool->current_ship = map_get(&spool->ship_index, &ship, sizeof ship);
    if (spool->current_ship == NOT_FOUND) {
        map_put(&spool->ship_index, &ship, sizeof ship, spool->current_ship = spool->ships.count);
        LIST_ADD(&spool->ships, (SpoolShip){ship, at, at, at, at});
    }
    spool->current_start = month_start(month);
    spool->current_end = month_start(month + 1);
}

static void spill_all(Spool *spool)
{
    EACH (month, &spool->months) {
        if (month->held.length == 0)
            continue;
        LIST_ADD(&month->spilled, (Extent){spool->overflow.size, month->held.length});
        spill_add(&spool->overflow, month->held.bytes, month->held.length);
        buffer_free(&month->held);
    }
    spool->held_bytes = 0;
}

static void count_in_sheet(Spool *spool, size_t ship, const Entry *entry)
{
    const RowHeader *header = &entry->header;
    int number = line_sheet(header->line);
    size_t at = spool->sheets.count;
    while (at > 0 && spool->sheets.items[at - 1].sheet == number &&
           spool->sheets.items[at - 1].ship != ship)
        at--;
    if (at == 0 || spool->sheets.items[at - 1].sheet != number) {
        LIST_ADD(&spool->sheets, (SpoolSheet){.sheet = number,
                                              .ship = ship,
                                              .first = header->at,
                                              .last = header->until,
                                              .line = header->line,
                                              .has_only_spans = true});
        at = spool->sheets.count;
    }
    SpoolSheet *sheet = &spool->sheets.items[at - 1];
    sheet->first = SMALLER(sheet->first, header->at);
    sheet->last = LARGER(sheet->last, header->until);
    sheet->rows++;
    sheet->has_only_spans &= header->form == FORM_SPAN;
    sheet->miles += entry->miles;
    sheet->fuel_t += entry_natural_t(entry);
}

bool spool_add(Spool *spool, size_t ship, const Entry *entry)
{
    const RowHeader *header = &entry->header;
    if (line_sheet(header->line) != 0)
        count_in_sheet(spool, ship, entry);
    if (spool->months.count == 0)
        spool->opening = header->at;
    if (spool->months.count == 0 || spool->ships.items[spool->current_ship].ship != ship ||
        header->at < spool->current_start || header->at >= spool->current_end)
        turn_to(spool, ship, header->at);
    SpoolShip *span = &spool->ships.items[spool->current_ship];
    span->first = SMALLER(span->first, header->at);
    span->last = LARGER(span->last, header->until);
    span->closing = spool->closing = header->at;

    SpoolMonth *month = &spool->months.items[spool->current_month];
    size_t voyage_size = strlen(entry->voyage) + 1;
    size_t note_size = strlen(entry->note) + 1;
    size_t unread_size = strlen(entry->unread_fuel) + 1;
    size_t size = sizeof(Place) + FIGURES_SIZE + entry->stocks.count * sizeof(Stock) + voyage_size +
                  note_size + unread_size;
    char *to = buffer_extend(&month->held, size);
    to = mempcpy(to,
                 &(Place){header->at, header->until, header->line, (uint8_t)header->form,
                          header->rounded, (uint16_t)entry->stocks.count},
                 sizeof(Place));
    to = mempcpy(to, (const char *)entry + FIGURES_START, FIGURES_SIZE);
    EACH (stock, &entry->stocks)
        to = mempcpy(to, stock, sizeof *stock);
    to = mempcpy(mempcpy(to, entry->voyage, voyage_size), entry->note, note_size);
    memcpy(to, entry->unread_fuel, unread_size);
    spool->held_bytes += size;
    if (spool->held_bytes > MOST_HELD)
        spill_all(spool);
    return ++month->count <= MOST_MONTH_ROWS;
}

void spool_note_faulty(Spool *spool, const RowHeader *header)
{
    bool is_first = spool->faulty_count++ == 0;
    spool->faulty_first = is_first ? header->at : SMALLER(spool->faulty_first, header->at);
    spool->faulty_last = is_first ? header->until : LARGER(spool->faulty_last, header->until);
}

static int month_order(const void *left, const void *right)
{
    const SpoolMonth *a = left;
    const SpoolMonth *b = right;
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : COMPARE(a->month, b->month);
}

void spool_finish(Spool *spool)
{
    LIST_SORT(&spool->months, month_order);
}

bool spool_has(const Spool *spool, size_t ship, Month month)
{
    const size_t key[] = {ship, (size_t)month};
    return map_get(&spool->month_index, key, sizeof key) != NOT_FOUND;
}

const SpoolShip *spool_ship(const Spool *spool, size_t ship)
{
    size_t at = map_get(&spool->ship_index, &ship, sizeof ship);
    return at == NOT_FOUND ? NULL : &spool->ships.items[at];
}

/* A ship's own dates tell whether it is listed newest first; with one date, the file's do. */
static bool is_newest_first(const Spool *spool, size_t ship)
{
    const SpoolShip *span = spool_ship(spool, ship);
    return span->opening != span->closing ? span->opening > span->closing
                                          : spool->opening > spool->closing;
}

static int line_order(const void *a, const void *b)
{
    return COMPARE(*(const int *)a, *(const int *)b);
}

static int time_order(const void *left, const void *right)
{
    const RowHeader *a = left;
    const RowHeader *b = right;
    if (a->at != b->at)
        return COMPARE(a->at, b->at);
    return a->until != b->until ? COMPARE(a->until, b->until) : COMPARE(a->turn, b->turn);
}

static const char *unpack(const char *at, Entry *entry, Arena *arena)
{
    Place place;
    memcpy(&place, at, sizeof place);
    entry->header = (RowHeader){.at = place.at,
                                .until = place.until,
                                .line = place.line,
                                .form = place.form,
                                .rounded = place.rounded};
    memcpy((char *)entry + FIGURES_START, at + sizeof place, FIGURES_SIZE);
    at += sizeof place + FIGURES_SIZE;
    entry->stocks = (Stocks){arena_copy(arena, at, place.stocks, sizeof(Stock)), place.stocks};
    entry->voyage = at + place.stocks * sizeof(Stock);
    entry->note = entry->voyage + strlen(entry->voyage) + 1;
    entry->unread_fuel = entry->note + strlen(entry->note) + 1;
    entry_place(entry);
    return entry->unread_fuel + strlen(entry->unread_fuel) + 1;
}

static void carry_cargo(Spool *spool, const SpoolMonth *month, Entries *entries)
{
    if (month == spool->months.items || month[-1].ship != month->ship)
        spool->cargo_t = EMPTY;
    EACH (entry, entries) {
        entry->cargo_t = spool->cargo_t = figure_or(entry->cargo_t, spool->cargo_t);
        if (entry->activity != ACTIVITY_ECONOMY || entry->load != LOAD_UNSTATED ||
            !is_empty(entry->cargo_t))
            continue;
        entry->load = LOAD_LADEN;
        if (spool->first_line_taken_as_laden == 0)
            spool->first_line_taken_as_laden = entry->header.line;
    }
}

void spool_load(Spool *spool, const SpoolMonth *month, const ParsedVersion *parsed,
                Entries *entries)
{
    const Buffer *bytes = &month->held;
    if (month->spilled.count > 0) {
        buffer_truncate(&spool->loaded, 0);
        EACH (extent, &month->spilled)
            spill_read(&spool->overflow, extent->offset,
                       buffer_extend(&spool->loaded, extent->length), extent->length);
        buffer_add(&spool->loaded, month->held.bytes, month->held.length);
        bytes = &spool->loaded;
    }
    entries->count = 0;
    arena_free(&spool->loaded_stocks);
    bool reversed = is_newest_first(spool, month->ship);
    for (const char *at = bytes->bytes;
         error_is_clear(&spool->overflow.error) && at < bytes->bytes + bytes->length;) {
        Entry entry;
        at = unpack(at, &entry, &spool->loaded_stocks);
        entry.header.parsed = parsed;
        entry.header.turn = reversed ? -entry.header.line : entry.header.line;
        if (spool->struck_lines.count == 0 ||
            bsearch(&entry.header.line, spool->struck_lines.items, spool->struck_lines.count,
                    sizeof(int), line_order) == NULL)
            LIST_ADD(entries, entry);
    }
    LIST_SORT(entries, time_order);
    if (spool->carries_cargo)
        carry_cargo(spool, month, entries);
    EACH (entry, entries)
        entry->header.turn = entry > entries->items && entry[-1].header.at == entry->header.at
                                 ? entry[-1].header.turn + 1
                                 : 0;
}

void spool_strike(Spool *spool, int line)
{
    LIST_ADD(&spool->struck_lines, line);
    int *lines = spool->struck_lines.items;
    for (size_t i = spool->struck_lines.count - 1; i > 0 && lines[i - 1] > line; i--) {
        lines[i] = lines[i - 1];
        lines[i - 1] = line;
    }
}

void spool_free(Spool *spool)
{
    EACH (month, &spool->months) {
        LIST_FREE(&month->spilled);
        buffer_free(&month->held);
    }
    LIST_FREE(&spool->months);
    LIST_FREE(&spool->ships);
    LIST_FREE(&spool->sheets);
    LIST_FREE(&spool->struck_lines);
    map_free(&spool->month_index);
    map_free(&spool->ship_index);
    spill_free(&spool->overflow);
    buffer_free(&spool->loaded);
    arena_free(&spool->loaded_stocks);
    *spool = (Spool){0};
}
