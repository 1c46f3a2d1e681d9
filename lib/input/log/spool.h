/* A log's entries, taken in any order and given back a ship-month at a time, in order. Its
 * memory does not grow with the log. */
#pragma once

#include "base/spill.h"
#include "model/entry.h"

typedef struct {
    size_t offset;
    size_t length;
} Extent;

typedef struct {
    size_t ship;
    Month month; /* of its entries' `at` */
    size_t count;
    LIST(Extent) spilled;
    Buffer held;
} SpoolMonth;

typedef struct {
    size_t ship;
    Time first;
    Time last;
    Time opening; /* the `at` of its first and last rows in the file's order */
    Time closing;
} SpoolShip;

/* What one of several sheets has of one ship. */
typedef struct {
    int sheet;
    size_t ship;
    Time first;
    Time last;
    int line;
    size_t rows;
    double miles;
    double fuel_t;
    bool has_only_spans;
} SpoolSheet;

/* A zeroed spool is empty. A failure of the temporary folder shows in `overflow.error`. */
typedef struct {
    LIST(SpoolMonth) months; /* by ship and month, once finished */
    LIST(SpoolShip) ships;
    Map month_index;
    Map ship_index;
    size_t current_month;
    size_t current_ship;
    Time current_start;
    Time current_end;
    Time opening;
    Time closing;
    size_t held_bytes;
    Spill overflow;
    LIST(int) struck_lines; /* rising; their entries are left out when loading */
    Buffer loaded;
    Arena loaded_stocks;
    size_t faulty_count; /* of the rows that were left out though their times could be read */
    Time faulty_first;
    Time faulty_last;
    LIST(SpoolSheet) sheets;
    bool carries_cargo; /* to the entries after it that give none, as the months are loaded in order
                         */
    double cargo_t;
    int first_line_taken_as_laden;
} Spool;

/* False if the ship's month is too full to take it. */
bool spool_add(Spool *spool, size_t ship, const Entry *entry);
void spool_note_faulty(Spool *spool, const RowHeader *header);
void spool_finish(Spool *spool);
bool spool_has(const Spool *spool, size_t ship, Month month);
/* NULL if it has none of that ship. */
const SpoolShip *spool_ship(const Spool *spool, size_t ship);
/* In `row_order_in_time`, with their turns set. Their texts last until the next load. */
void spool_load(Spool *spool, const SpoolMonth *month, const ParsedVersion *parsed,
                Entries *entries);
void spool_strike(Spool *spool, int line);
void spool_free(Spool *spool);
