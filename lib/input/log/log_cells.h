/* For lib/input/log alone: the value that a field has in the row in hand, whatever feeds it. */
#pragma once

#include "base/text.h"
#include "input/log/log_map.h"
#include "input/log/spool.h"
#include "input/table/totals.h"

/* A field's cell, and the heading to blame. */
typedef struct {
    Cell cell;
    const char *column;
} Value;

/* A report of a day's run that has only its end. */
typedef struct {
    size_t ship;
    Time at;
    double miles;
    int line;
} Noon;

typedef struct {
    const LogMap *map;
    const TableContext *context;
    size_t file_ship;
    Spool *spool;
    CellReader *cells;
    const Row *row;
    double duration_h; /* the row's, for what is given as a rate; empty if it does not say */
    Buffer joined;
    Map meanings[LOG_FIELDS]; /* of the names and words met so far: logs repeat a few */
    Buffer typed_voyage;
    Arena voyage_arena;
    const char *voyage;
    Totals totals;
    LIST(Stock) stocks;
    Time zone; /* the latest that a row gave */
    bool has_zone;
    Time last_end; /* the previous row's, as it was written */
    Time last_end_zone;
    double most_power_pct;
    bool lacks_density;
    Texts other_orders;
    Noon last_noon;
    Map events; /* OVD's, by ship, time and name, to the line that last gave each */
} LogReader;

static inline bool log_has(const LogReader *reader, LogField field)
{
    return feeds_exist(&reader->map->fields[field]);
}

const char *log_heading_of(const LogReader *reader, size_t column);
const char *log_heading_for(const LogReader *reader, LogField field);
/* A joined text lasts until the next call. */
Value log_text(LogReader *reader, LogField field);
/* As cell_is_blank, but quick for a word that log_meaning has met. */
bool log_is_blank(const LogReader *reader, LogField field, Cell cell);

/* Each of these returns false after adding a fault. */

/* In our units; empty if nothing gives a number. `grade` is for a density, or NOT_FOUND. */
bool log_number(LogReader *reader, const Feeds *feeds, LogField field, size_t grade,
                double *number);
bool log_amount(LogReader *reader, LogField field, double *number);
/* A ship's or grade's index, or a word's place in its set. */
bool log_meaning(LogReader *reader, LogField field, Value value, size_t *meaning);
