#include "input/log/log_rows.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/log/unread_fuel.h"

enum { MOST_REMEMBERED = 10000 };

/* A field's cell in the row in hand, and the heading to blame. */
typedef struct {
    Cell cell;
    const char *column;
} Value;

typedef struct {
    const LogMap *map;
    const TableContext *context;
    size_t file_ship;
    Spool *spool;
    CellReader cells;
    const Row *row;
    Buffer joined;
    Map meanings[LOG_FIELDS]; /* of the names and words met so far: logs repeat a few */
    Buffer typed_voyage;
    Arena voyage_arena;
    const char *voyage;
    RunningSum *sums; /* by column */
    LIST(Stock) stocks;
} LogReader;

static const char *heading_of(const LogReader *reader, size_t column)
{
    return reader->map->header.columns[column].name;
}

static const char *heading_for(const LogReader *reader, LogField field)
{
    const Feeds *feeds = &reader->map->fields[field];
    return feeds->columns.count > 0 ? heading_of(reader, feeds->columns.items[0].column)
                                    : LOG_SPEC.fields[field].key;
}

static const Feed *rule_that_holds(LogReader *reader, const Feeds *feeds)
{
    EACH (rule, &feeds->rules)
        if (condition_holds(&rule->row->condition, row_cell(reader->row, rule->column),
                            &reader->cells.numbers))
            return rule;
    return NULL;
}

static void join_cell(LogReader *reader, Cell cell)
{
    double fraction = 1;
    if (cell.kind == CELL_NUMBER && reader->joined.length > 0 &&
        plain_number_parse(cell.text, &fraction) == PARSED && fraction >= 0 && fraction < 1)
        buffer_add_text(&reader->joined, time_text(hours_to_time(24 * fraction) + MINUTE / 2).text +
                                             strlen("1970-01-01"));
    else
        buffer_add_item(&reader->joined, " ", cell.text);
}

/* A joined text lasts until the next call. */
static Value text_value(LogReader *reader, LogField field)
{
    const Feeds *feeds = &reader->map->fields[field];
    const Feed *rule = rule_that_holds(reader, feeds);
    if (rule != NULL)
        return (Value){{rule->row->value, CELL_TEXT}, heading_of(reader, rule->column)};
    Value value = {{"", CELL_TEXT}, heading_for(reader, field)};
    if (feeds->columns.count == 1) {
        value.cell = row_cell(reader->row, feeds->columns.items[0].column);
    } else if (feeds->columns.count > 1) {
        buffer_truncate(&reader->joined, 0);
        EACH (feed, &feeds->columns)
            if (row_cell(reader->row, feed->column).text[0] != '\0')
                join_cell(reader, row_cell(reader->row, feed->column));
        value.cell.text = buffer_text(&reader->joined);
    }
    EACH (feed, &feeds->fallbacks)
        if (value.cell.text[0] == '\0')
            value = (Value){row_cell(reader->row, feed->column), heading_of(reader, feed->column)};
    if (value.cell.text[0] == '\0' && feeds->constant != NULL)
        value.cell.text = feeds->constant;
    return value;
}

static bool add_column(LogReader *reader, size_t column, const Field *field, double *sum)
{
    double number = EMPTY;
    bool is_sound = cell_number(&reader->cells, row_cell(reader->row, column),
                                heading_of(reader, column), field, &number);
    if (!is_empty(number)) {
        reader->sums[column].all += number;
        reader->sums[column].recent += number;
        *sum = figure_sum(*sum, number);
    }
    return is_sound;
}

/* EMPTY if nothing gives a number. */
static bool read_number(LogReader *reader, const Feeds *feeds, LogField field, double *number)
{
    *number = EMPTY;
    const Feed *rule = rule_that_holds(reader, feeds);
    const char *constant = rule != NULL ? rule->row->value : feeds->constant;
    bool is_sound = true;
    if (rule == NULL) {
        EACH (feed, &feeds->columns)
            is_sound &= add_column(reader, feed->column, &LOG_SPEC.fields[field], number);
        EACH (feed, &feeds->fallbacks)
            if (is_sound && !(*number > 0))
                is_sound = add_column(reader, feed->column, &LOG_SPEC.fields[field], number);
    }
    if (is_empty(*number) && constant != NULL) /* checked when the layout was read */
        hours_parse(constant, &(NumberStyle){.decimal = '.'}, number);
    return is_sound;
}

static bool read_amount(LogReader *reader, LogField field, double *number)
{
    return read_number(reader, &reader->map->fields[field], field, number);
}

/* A ship's or grade's index, or a word's place in its set. */
static bool read_meaning(LogReader *reader, LogField field, Value value, size_t *meaning)
{
    Map *known = &reader->meanings[field];
    *meaning = map_get_text(known, value.cell.text);
    if (*meaning != NOT_FOUND)
        return true;
    int word = 0;
    bool is_known = field == LOG_SHIP ? cell_ship(&reader->cells, value.cell, value.column, meaning)
                    : field == LOG_GRADE
                        ? cell_grade(&reader->cells, value.cell, value.column, meaning)
                        : cell_word(&reader->cells, value.cell, value.column,
                                    LOG_SPEC.fields[field].words, &word);
    if (field != LOG_SHIP && field != LOG_GRADE)
        *meaning = is_known ? (size_t)word : 0;
    if (is_known && known->count < MOST_REMEMBERED)
        map_put_text(known, value.cell.text, *meaning);
    return is_known;
}

/* The offset of the times that carry none: the heading's, the layout's or the workspace's. */
static Time usual_offset(const LogReader *reader, LogField field)
{
    const LogMap *map = reader->map;
    const Feeds *feeds = &map->fields[field];
    Time offset = 0;
    if (map->layout != NULL && map->layout->has_offset)
        return map->layout->utc_offset;
    const char *unit = feeds->columns.count == 1 && feeds->columns.items[0].row == NULL
                           ? map->header.columns[feeds->columns.items[0].column].unit
                           : "";
    return unit[0] != '\0' && offset_parse(unit, &offset)
               ? offset
               : reader->context->registry->settings.utc_offset;
}

typedef struct {
    bool is_given;
    bool is_clock_only;
    Time time;
} Instant;

static bool read_moment(LogReader *reader, Value value, bool needs_date, Moment *moment)
{
    if (!cell_moment(&reader->cells, value.cell, value.column, moment))
        return false;
    return moment->has_date || !needs_date ||
           fault_in_cell(reader->cells.faults, reader->cells.line, value.column, value.cell.text,
                         "is a time with no date, expected one like 2025-03-31 12:00");
}

/* A start or an end. One that is only a time of day takes its day from the `date` column. */
static bool read_instant(LogReader *reader, LogField field, bool may_be_blank, Instant *instant)
{
    *instant = (Instant){0};
    if (!feeds_exist(&reader->map->fields[field]))
        return true;
    Value value = text_value(reader, field);
    if (may_be_blank && cell_is_blank(value.cell))
        return true;
    Moment moment;
    Moment date = {0};
    if (!read_moment(reader, value, !feeds_exist(&reader->map->fields[LOG_DATE]), &moment) ||
        (!moment.has_date && !read_moment(reader, text_value(reader, LOG_DATE), true, &date)))
        return false;
    Time offset = moment.has_offset ? moment.offset : usual_offset(reader, field);
    *instant = (Instant){true, !moment.has_date,
                         (moment.has_date ? moment.day : date.day) + moment.clock - offset +
                             reader->context->registry->settings.utc_offset};
    return true;
}

static bool read_day(LogReader *reader, Claim *claim)
{
    Moment date;
    if (!read_moment(reader, text_value(reader, LOG_DATE), true, &date))
        return false;
    claim->form = FORM_DAY;
    claim->at = date.day;
    claim->until = date.day + DAY;
    return true;
}

static bool check_span(LogReader *reader, const Claim *claim)
{
    Faults *faults = reader->cells.faults;
    const char *column = heading_for(reader, LOG_END);
    if (claim->until < claim->at)
        return fault_in_row(faults, claim->line, column,
                            "found %s, expected no earlier than the start, %s",
                            time_text(claim->until).text, time_text(claim->at).text);
    if (claim->until - claim->at > LONGEST_ENTRY_DAYS * DAY)
        return fault_in_row(
            faults, claim->line, column,
            "found an entry from %s to %s, expected one of two years at most: is a year mistyped?",
            date_text(claim->at).text, date_text(claim->until).text);
    return true;
}

static bool read_time(LogReader *reader, Entry *entry)
{
    Claim *claim = &entry->claim;
    const Feeds *fields = reader->map->fields;
    bool has_start = feeds_exist(&fields[LOG_START]);
    bool has_hours = feeds_exist(&fields[LOG_HOURS]);
    if (!has_start && !feeds_exist(&fields[LOG_END]))
        return read_day(reader, claim);
    Instant start;
    Instant end;
    double hours = EMPTY;
    bool is_sound = read_amount(reader, LOG_HOURS, &hours);
    is_sound &= read_instant(reader, LOG_START, false, &start);
    is_sound &= read_instant(reader, LOG_END, has_start && !is_empty(hours), &end);
    if (!is_sound)
        return false;
    if (!has_start && !has_hours) {
        claim->form = FORM_REPORT;
        claim->at = claim->until = end.time;
        return true;
    }
    claim->rounded = !start.is_given || !end.is_given;
    if (claim->rounded && is_empty(hours))
        return cell_missing(&reader->cells, heading_for(reader, LOG_HOURS), "the entry's hours");
    Time span = claim->rounded ? (hours_to_time(hours) + MINUTE / 2) / MINUTE * MINUTE : 0;
    claim->at = start.is_given ? start.time : end.time - span;
    claim->until = end.is_given ? end.time : start.time + span;
    if (end.is_clock_only && start.is_clock_only && claim->until <= claim->at)
        claim->until += DAY; /* as from 20:00 to 00:00 */
    if (!is_empty(hours) &&
        llabs(hours_to_time(hours) - (claim->until - claim->at)) > ROUNDING_SLACK)
        entry->stated_h = hours;
    return check_span(reader, claim);
}

static bool add_burn(LogReader *reader, Entry *entry, size_t grade, double tonnes)
{
    uint32_t at = 0;
    while (at < entry->burns && entry->grade[at] != grade)
        at++;
    if (at == MOST_BURNS)
        return fault_in_row(reader->cells.faults, reader->cells.line, "fuel",
                            "found more than %d grades burnt in one row, which is the limit",
                            MOST_BURNS);
    entry->burns = LARGER(entry->burns, at + 1);
    entry->grade[at] = (uint16_t)grade;
    entry->fuel_t[at] += tonnes;
    return true;
}

static bool read_fuel(LogReader *reader, Entry *entry)
{
    bool is_sound = true;
    double tonnes = 0;
    EACH (fuel, &reader->map->fuels) {
        is_sound &= read_number(reader, &fuel->feeds, LOG_FUEL, &tonnes);
        size_t grade = fuel->grade;
        const char *column = fuel->feeds.columns.count > 0
                                 ? heading_of(reader, fuel->feeds.columns.items[0].column)
                                 : "fuel";
        if (tonnes > 0)
            is_sound &=
                (grade != NOT_FOUND ||
                 cell_grade(&reader->cells, (Cell){fuel->name, CELL_TEXT}, column, &grade)) &&
                add_burn(reader, entry, grade, tonnes);
    }
    size_t grade = 0;
    is_sound &= read_amount(reader, LOG_FUEL, &tonnes);
    if (tonnes > 0)
        is_sound &= read_meaning(reader, LOG_GRADE, text_value(reader, LOG_GRADE), &grade) &&
                    add_burn(reader, entry, grade, tonnes);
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
        is_sound &= read_number(reader, &stock->feeds, stock->field, &tonnes);
        if (!is_empty(tonnes) && stock->grade != NOT_FOUND &&
            (tonnes != 0 || stock->field == LOG_REMAINING))
            add_stock(reader, stock->field, stock->grade, tonnes);
    }
    for (LogField field = LOG_REMAINING; field <= LOG_BUNKERED; field++) {
        is_sound &= read_amount(reader, field, &tonnes);
        size_t grade = is_empty(tonnes)
                           ? NOT_FOUND
                           : registry_find_grade(reader->context->registry,
                                                 text_value(reader, LOG_GRADE).cell.text);
        if (grade != NOT_FOUND)
            add_stock(reader, field, grade, tonnes);
    }
    entry->stocks = (Stocks){reader->stocks.items, reader->stocks.count};
    return is_sound;
}

static const char *read_voyage(LogReader *reader)
{
    Cell cell = text_value(reader, LOG_VOYAGE).cell;
    if (!text_is(cell.text, buffer_text(&reader->typed_voyage))) {
        buffer_truncate(&reader->typed_voyage, 0);
        buffer_add_text(&reader->typed_voyage, cell.text);
        arena_free(&reader->voyage_arena);
        reader->voyage =
            cell_is_blank(cell)
                ? ""
                : text_shorten(&reader->voyage_arena, text_tidy(&reader->voyage_arena, cell.text),
                               LONGEST_NAME);
    }
    return reader->voyage;
}

/* An empty cell is 0 hours; only a missing column leaves them to the span. */
static bool read_hours(LogReader *reader, LogField field, double *hours)
{
    bool is_sound = read_amount(reader, field, hours);
    if (feeds_exist(&reader->map->fields[field]))
        *hours = figure_or(*hours, 0);
    return is_sound;
}

/* A dated row has no span of its own, so its `hours` say how long it lasted. */
static bool read_hours_of_day(LogReader *reader, Entry *entry)
{
    double hours = EMPTY;
    if (entry->claim.form != FORM_DAY || !feeds_exist(&reader->map->fields[LOG_HOURS]))
        return true;
    if (!read_amount(reader, LOG_HOURS, &hours))
        return false;
    if (activity_is_under_way(entry->activity) && is_empty(entry->underway_h)) {
        entry->underway_h = hours;
        return !is_empty(hours) ||
               cell_missing(&reader->cells, heading_for(reader, LOG_HOURS), "the entry's hours");
    }
    if (is_empty(entry->port_h) && hours > 0)
        entry->port_h =
            fmax(0, hours - (activity_is_under_way(entry->activity) ? entry->underway_h : 0));
    return true;
}

static bool read_words(LogReader *reader, Entry *entry)
{
    size_t activity = 0;
    size_t load = LOAD_UNSTATED;
    bool is_sound = read_meaning(reader, LOG_MODE, text_value(reader, LOG_MODE), &activity);
    Value load_value = text_value(reader, LOG_LOAD);
    if (!cell_is_blank(load_value.cell))
        is_sound &= read_meaning(reader, LOG_LOAD, load_value, &load);
    entry->activity = (Activity)activity;
    entry->load = (Load)load;
    return is_sound;
}

static bool take(void *context, const Row *row)
{
    LogReader *reader = context;
    reader->row = row;
    Entry entry = {.claim.line = row->line, .stated_h = EMPTY};
    size_t ship = reader->file_ship;
    bool is_sound =
        ship != NOT_FOUND || read_meaning(reader, LOG_SHIP, text_value(reader, LOG_SHIP), &ship);
    bool is_timed = read_time(reader, &entry);
    is_sound &= is_timed;
    is_sound &= read_words(reader, &entry);
    is_sound &= read_amount(reader, LOG_CARGO, &entry.cargo_t);
    is_sound &= read_amount(reader, LOG_MILES, &entry.miles);
    is_sound &= read_amount(reader, LOG_POWER_KW, &entry.power_kw);
    is_sound &= read_amount(reader, LOG_POWER_PCT, &entry.power_pct);
    is_sound &= read_hours(reader, LOG_UNDERWAY, &entry.underway_h);
    is_sound &= read_hours(reader, LOG_PORT, &entry.port_h);
    is_sound &= read_hours_of_day(reader, &entry);
    is_sound &= read_fuel(reader, &entry);
    is_sound &= read_stocks(reader, &entry);
    if (!is_sound && is_timed)
        spool_note_faulty(reader->spool, &entry.claim);
    if (!is_sound)
        return true;
    entry.miles = figure_or(entry.miles, 0);
    entry.underway_h = activity_is_under_way(entry.activity) ? entry.underway_h : 0;
    if (entry.activity == ACTIVITY_ECONOMY && entry.underway_h != 0 &&
        entry.load == LOAD_UNSTATED && is_empty(entry.cargo_t)) {
        cell_missing(&reader->cells, heading_for(reader, LOG_LOAD),
                     "laden, half or ballast, or else cargo_t: an economy entry needs its load");
        return true;
    }
    entry.voyage = read_voyage(reader);
    entry.unread_fuel = reader->map->suspects.count == 0
                            ? ""
                            : unread_fuel_in(reader->map, row, reader->cells.numbers);
    entry.note = text_value(reader, LOG_NOTE).cell.text;
    return spool_add(reader->spool, ship, &entry) ||
           fault_in_file(reader->cells.faults, row->line, "",
                         "found more than %d rows for one ship's month, which is the limit",
                         MOST_MONTH_ROWS);
}

static bool has_number(const Row *row, const Feeds *feeds)
{
    EACH (feed, &feeds->columns)
        if (cell_is_number(row_cell(row, feed->column)))
            return true;
    return false;
}

static bool has_time(LogReader *reader)
{
    for (LogField field = LOG_START; field <= LOG_DATE; field++) {
        Moment moment;
        Parse parse = moment_parse(text_value(reader, field).cell.text,
                                   &(DateStyle){.order = DATES_UNSTATED}, &moment);
        if (parse == PARSED || parse == AMBIGUOUS)
            return true;
    }
    return false;
}

static bool is_data(void *context, const Row *row)
{
    LogReader *reader = context;
    const LogMap *map = reader->map;
    reader->row = row;
    if (has_number(row, &map->fields[LOG_MILES]) || has_number(row, &map->fields[LOG_FUEL]) ||
        has_number(row, &map->fields[LOG_UNDERWAY]))
        return true;
    EACH (fuel, &map->fuels)
        if (has_number(row, &fuel->feeds))
            return true;
    EACH (feed, &map->fields[LOG_MODE].columns)
        if (word_find(ACTIVITY_WORDS, row_cell(row, feed->column).text) >= 0)
            return true;
    /* A dated signature has a time, but not a ship as well. */
    bool has_ship_column = map->fields[LOG_SHIP].columns.count > 0;
    return has_time(reader) &&
           (has_ship_column
                ? registry_find_ship(reader->context->registry,
                                     text_value(reader, LOG_SHIP).cell.text) != NOT_FOUND
                : map->layout != NULL);
}

static void check_totals(LogReader *reader, const Feeds *feeds)
{
    EACH (feed, &feeds->columns)
        body_check_total(&reader->cells, row_cell(reader->row, feed->column),
                         heading_of(reader, feed->column), &reader->sums[feed->column],
                         reader->context->findings);
}

static bool take_total(void *context, const Row *row)
{
    LogReader *reader = context;
    reader->row = row;
    /* A ship may be called Total something, and a note may begin with the word. */
    Value mode = text_value(reader, LOG_MODE);
    bool has_ship = reader->file_ship == NOT_FOUND &&
                    registry_find_ship(reader->context->registry,
                                       text_value(reader, LOG_SHIP).cell.text) != NOT_FOUND;
    if (has_time(reader) &&
        (has_ship || (reader->map->layout == NULL && mode.cell.text[0] != '\0')))
        return false;
    const LogField summed[] = {LOG_HOURS, LOG_MILES, LOG_UNDERWAY, LOG_PORT, LOG_FUEL};
    for (size_t i = 0; i < COUNT(summed); i++)
        check_totals(reader, &reader->map->fields[summed[i]]);
    EACH (fuel, &reader->map->fuels)
        check_totals(reader, &fuel->feeds);
    return true;
}

static void restart(void *context)
{
    LogReader *reader = context;
    spool_free(reader->spool);
    memset(reader->sums, 0, reader->map->header.width * sizeof *reader->sums);
}

static size_t width_to_hold(const Feeds *feeds, size_t width)
{
    EACH (feed, &feeds->columns)
        width = LARGER(width, feed->column + 1);
    return width;
}

/* Empty miles and fuel are 0, so a line cut short before them would pass unseen. */
static size_t needed_width(const LogMap *map)
{
    size_t width = width_to_hold(&map->fields[LOG_MILES], width_to_hold(&map->fields[LOG_FUEL], 0));
    EACH (fuel, &map->fuels)
        width = width_to_hold(&fuel->feeds, width);
    return width;
}

void log_read_rows(Source *source, const LogMap *map, size_t ship, const TableContext *context,
                   Spool *spool)
{
    DateOrder dates = map->layout != NULL && map->layout->dates != DATES_UNSTATED
                          ? map->layout->dates
                          : context->registry->settings.dates;
    LogReader reader = {
        .map = map,
        .context = context,
        .file_ship = ship,
        .spool = spool,
        .voyage = "",
        .cells = {.faults = context->faults,
                  .registry = context->registry,
                  .arena = context->arena,
                  .dates = {.order = dates}},
        .sums = arena_new(&source->arena, map->header.width, sizeof(RunningSum)),
    };
    body_note_unread(source, &map->header, map->used, context->faults->file, context->arena,
                     context->findings);
    body_read(source, &map->header,
              &(BodyReader){&reader, restart, is_data, take, take_total, needed_width(map)},
              &reader.cells, context->findings);
    spool_finish(spool);
    cell_reader_free(&reader.cells);
    for (size_t i = 0; i < LOG_FIELDS; i++)
        map_free(&reader.meanings[i]);
    LIST_FREE(&reader.stocks);
    buffer_free(&reader.joined);
    buffer_free(&reader.typed_voyage);
    arena_free(&reader.voyage_arena);
}
