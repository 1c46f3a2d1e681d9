#include "input/log/log_fuel.h"

#include "input/log/unread_fuel.h"

#include <strings.h>

static bool add_burn(LogReader *reader, Entry *entry, size_t grade, double tonnes)
{
    uint32_t at = 0;
    while (at < entry->burns && entry->grade[at] != grade)
        at++;
    if (at == MOST_BURNS)
        return fault_in_row(reader->cells->faults, reader->cells->line, "fuel",
                            "found more than %d grades burnt in one row, which is the limit",
                            MOST_BURNS);
    entry->burns = LARGER(entry->burns, at + 1);
    entry->grade[at] = (uint16_t)grade;
    entry->fuel_t[at] += tonnes;
    return true;
}

/* Of several columns of grades, each goes with the column of fuel whose heading it continues. Or
 * else they pair off in the layout's order. */
static Value grade_beside(LogReader *reader, const Feed *fuel)
{
    const Feeds *fuels = &reader->map->fields[LOG_FUEL];
    const Feeds *grades = &reader->map->fields[LOG_GRADE];
    const char *heading = log_heading_of(reader, fuel->column);
    const Feed *found = NULL;
    EACH (feed, &grades->columns)
        if (found == NULL &&
            strncasecmp(log_heading_of(reader, feed->column), heading, strlen(heading)) == 0)
            found = feed;
    if (found == NULL && log_map_is_ovd(reader->map))
        return (Value){{"", CELL_TEXT}, heading};
    if (found == NULL && grades->columns.count == fuels->columns.count)
        found = &grades->columns.items[fuel - fuels->columns.items];
    return found == NULL ? log_text(reader, LOG_GRADE)
                         : (Value){row_label(reader->row, found->column),
                                   log_heading_of(reader, found->column)};
}

static void note_correction(LogReader *reader, const Feed *feed, double tonnes)
{
    const TableContext *context = reader->context;
    findings_add_row(
        context->findings,
        (Finding){.code = FINDING_NEGATIVE_FUEL,
                  .month = NO_MONTH,
                  .ship = NO_SHIP,
                  .file = context->faults->file,
                  .line = reader->row->line,
                  .figures = {tonnes},
                  .text = arena_text(context->arena, log_heading_of(reader, feed->column))},
        false);
}

static void note_corrections(LogReader *reader, const Feeds *feeds)
{
    EACH (feed, &feeds->columns) {
        double tonnes = 0;
        if (cell_parse_number(row_cell(reader->row, feed->column), &reader->cells->numbers,
                              &tonnes) == PARSED &&
            tonnes < 0)
            note_correction(reader, feed, tonnes);
    }
}

static bool read_by_grade(LogReader *reader, const GradeFeeds *fuel, Entry *entry)
{
    double tonnes = 0;
    size_t grade = fuel->grade;
    if (!log_number(reader, &fuel->feeds, LOG_FUEL, grade, &tonnes))
        return false;
    const char *column = fuel->feeds.columns.count > 0
                             ? log_heading_of(reader, fuel->feeds.columns.items[0].column)
                             : "fuel";
    return figure_or(tonnes, 0) == 0 ||
           ((grade != NOT_FOUND ||
             cell_grade(reader->cells, (Cell){fuel->name, CELL_TEXT}, column, &grade)) &&
            add_burn(reader, entry, grade, tonnes));
}

/* From `fuel_t` and `grade`. A volume needs its grade before it is converted. */
static bool read_with_grade(LogReader *reader, const Feeds *feeds, Value named, Entry *entry)
{
    double tonnes = 0;
    bool has_volume = false;
    EACH (feed, &feeds->columns)
        has_volume |= feed->conversion.is_volume;
    size_t grade =
        has_volume ? registry_find_grade(reader->context->registry, named.cell.text) : NOT_FOUND;
    return log_number(reader, feeds, LOG_FUEL, grade, &tonnes) &&
           (figure_or(tonnes, 0) == 0 || (log_meaning(reader, LOG_GRADE, named, &grade) &&
                                          add_burn(reader, entry, grade, tonnes)));
}

static bool read_burns(LogReader *reader, Entry *entry)
{
    const Feeds *mixed = &reader->map->fields[LOG_FUEL];
    bool is_ovd = log_map_is_ovd(reader->map);
    bool is_sound = true;
    EACH (fuel, &reader->map->fuels) {
        is_sound &= read_by_grade(reader, fuel, entry);
        if (is_ovd)
            note_corrections(reader, &fuel->feeds);
    }
    if (is_ovd)
        note_corrections(reader, mixed);
    if (!is_ovd && reader->map->fields[LOG_GRADE].columns.count < 2)
        return (!feeds_exist(mixed) ||
                read_with_grade(reader, mixed, log_text(reader, LOG_GRADE), entry)) &&
               is_sound;
    EACH (feed, &mixed->columns)
        is_sound &= read_with_grade(reader, &(Feeds){.columns = {feed, 1, 0}},
                                    grade_beside(reader, feed), entry);
    return is_sound;
}

static void add_stock(LogReader *reader, LogField field, size_t grade, double tonnes)
{
    Stock *found = NULL;
    EACH (stock, &reader->stocks)
        found = stock->grade == grade ? stock : found;
    if (found == NULL) {
        LIST_ADD(&reader->stocks, (Stock){grade, EMPTY, 0});
        found = LIST_LAST(&reader->stocks);
    }
    double *figure = field == LOG_REMAINING ? &found->remaining_t : &found->bunkered_t;
    *figure = figure_sum(*figure, tonnes);
}

/* A stock of a grade that the registry lacks is passed over: none of it can have been burnt. */
static bool read_stocks(LogReader *reader, Entry *entry)
{
    bool is_sound = true;
    double tonnes = 0;
    reader->stocks.count = 0;
    EACH (stock, &reader->map->stocks) {
        is_sound &= log_number(reader, &stock->feeds, stock->field, stock->grade, &tonnes);
        if (!is_empty(tonnes) && stock->grade != NOT_FOUND &&
            (tonnes != 0 || stock->field == LOG_REMAINING))
            add_stock(reader, stock->field, stock->grade, tonnes);
    }
    for (LogField field = LOG_REMAINING; field <= LOG_BUNKERED; field++) {
        size_t grade = log_has(reader, field)
                           ? registry_find_grade(reader->context->registry,
                                                 log_text(reader, LOG_GRADE).cell.text)
                           : NOT_FOUND;
        is_sound &= log_number(reader, &reader->map->fields[field], field, grade, &tonnes);
        if (grade != NOT_FOUND && !is_empty(tonnes))
            add_stock(reader, field, grade, tonnes);
    }
    entry->stocks = (Stocks){reader->stocks.items, reader->stocks.count};
    return is_sound;
}

bool log_read_fuel(LogReader *reader, Entry *entry)
{
    entry->unread_fuel = reader->map->suspects.count == 0
                             ? ""
                             : unread_fuel_in(reader->map, reader->row, reader->cells->numbers);
    bool is_sound = read_burns(reader, entry);
    return read_stocks(reader, entry) && is_sound;
}
